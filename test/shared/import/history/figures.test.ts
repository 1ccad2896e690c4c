import { describe, expect, it } from 'vitest';
import { addPeriods } from '../../../../shared/time/calendar.ts';
import { historyOf, questionOf } from '../read-text.ts';

const week = (index: number) => addPeriods('2024-01-01', 'week', index);
const ofCells = (...cells: string[]) =>
  `item;date;qty\n${cells.map((cell, index) => `A;${week(index)};${cell}`).join('\n')}`;

describe('quantities', () => {
  it.each([
    [['1,234.5', '1,000'], 2234.5],
    [['1.234,5', '1.000'], 2234.5],
    [['1 234,5', "1'000", '1\u202f000'], 3234.5],
    [['1,234', '0,500'], 1.734],
    [['1,234', '1,000,000'], 1_001_234],
    [['1,23,456'], 123_456],
    [['100', '(12)', '12-', '−6', '+1'], 71],
    [['1e3', '12 pcs', ' 7 ', '-', '１２'], 1031],
  ])('sums %j to %d', async (cells, total) => {
    expect((await historyOf(ofCells(...cells))).totals.A).toBe(total);
  });

  it('decides the decimal mark from the last line of a long file', async () => {
    const lines = [...Array(3000).fill('A;2024-01-01;1.000'), 'A;2024-01-08;0,5'];
    expect((await historyOf(`item;date;qty\n${lines.join('\n')}`)).totals.A).toBe(3_000_000.5);
  });

  it('asks what 1.234 is where nothing settles it', async () => {
    const text = ofCells('980', '1.234');
    const { message, answers } = await questionOf('history', text);
    expect(message).toContain('row 3: "1.234" may be 1.234 (decimals) or 1234 (thousands)');
    expect((await historyOf(text, answers[1].mapping)).totals.A).toBe(2214);
  });

  it('nets returns within their period, and keeps them in the total', async () => {
    const text = 'item,date,qty\nA,2024-01-01,5\nA,2024-01-01,-2\nA,2024-01-08,-4\nA,2024-01-15,1';
    expect(await historyOf(text)).toMatchObject({ demand: { A: [3, 0, 1] }, totals: { A: 0 } });
    expect(await historyOf(text, { returns: 'ignore' })).toMatchObject({
      demand: { A: [5, 0, 1] },
      totals: { A: 0 },
    });
  });

  it('asks about a ledger whose issues are negative', async () => {
    const text = ofCells('5-', '7-', '1-', '2-');
    expect(
      (await historyOf(text, (await questionOf('history', text)).answers[0].mapping)).demand.A,
    ).toEqual([5, 7, 1, 2]);
  });

  it('sums repeated lines, or keeps the last', async () => {
    const text = 'item,date,qty\nA,2024-01-01,5\nA,2024-01-08,1\nA,2024-01-01,2';
    expect(await historyOf(text)).toMatchObject({
      demand: { A: [7, 1] },
      said: expect.stringContaining('summed: row 4'),
    });
    expect((await historyOf(text, { duplicates: 'last' })).demand.A).toEqual([2, 1]);
  });

  it('keeps codes that differ by case apart, or merges them', async () => {
    const text = 'item,date,qty\nab,2024-01-01,5\nAB,2024-01-01,1';
    expect(await historyOf(text)).toMatchObject({
      totals: { ab: 5, AB: 1 },
      said: expect.stringContaining('"ab" and "AB"'),
    });
    expect((await historyOf(text, { letterCase: 'merge' })).totals).toEqual({ ab: 6 });
  });
});

describe("an item's life", () => {
  const wide = `Item,${[0, 1, 2, 3, 4].map(week)}\nA,0,1,0,0,2\nLate,,,3,0,4\nEnded,5,,6,,\nUnsure,NA,7,NA,8,NA`;

  it('has zero in its gaps, and nothing before its start or after its end', async () => {
    const { demand, items } = await historyOf(wide);
    expect(demand).toMatchObject({ Late: [3, 0, 4], Ended: [5, 0, 6], Unsure: [7, NaN, 8] });
    expect(items.map(({ start }) => start)).toEqual([0, 2, 0, 1]);
  });

  it('follows the choices for gaps and ends', async () => {
    expect((await historyOf(wide, { gaps: 'unknown', afterLast: 'zero' })).demand.Ended).toEqual([
      5,
      NaN,
      6,
      0,
      0,
    ]);
  });

  it('runs to the end of a file that does not write its zeros', async () => {
    const { demand } = await historyOf(
      `item,date,qty\nA,${week(0)},1\nA,${week(3)},1\nB,${week(1)},2`,
    );
    expect(demand).toEqual({ A: [1, 0, 0, 1], B: [2, 0, 0] });
  });
});

describe('rows that cannot be counted', () => {
  it('stops at text in a quantity, and leaves it out only when told to', async () => {
    const text = ofCells('5', 'ten', '7', '#REF!');
    expect((await questionOf('history', text)).message).toBe(
      'file.csv, row 3, column "qty": "ten" is not a quantity. Write a number, or empty the cell. In all, 2 rows cannot be read: rows 3 and 5.',
    );
    expect(await historyOf(text, { unreadable: 'skip' })).toMatchObject({
      totals: { A: 12 },
      said: expect.stringContaining('rows 3 and 5'),
    });
  });

  it.each([
    ['the first row', 'item,date,qty\nA,2024-01-01,ten\nA,2024-01-08,5', 'row 2'],
    ['the only row', 'item,date,qty\nA,2024-01-01,ten', 'row 2'],
    [
      'a row of text inside the table',
      'item,date,qty\nA,2024-01-01,1\nA,soon,many\nA,2024-01-15,5',
      'row 3',
    ],
    [
      'a cell of a wide table',
      'item,2024-01-01,2024-01-08\nA,1,x\nB,2,3',
      'row 2, column "2024-01-08"',
    ],
    [
      'a header among dates',
      'item,2024-01-01,2024-01-08,2024-13-15,2024-01-22\nA,1,2,3,4',
      'column "2024-13-15"',
    ],
    [
      'an unquoted thousands comma',
      'item,date,qty\nA,2024-01-01,900\nA,2024-01-08,1,200\nA,2024-01-15,5',
      'row 3: It has 4 cells',
    ],
    [
      'unquoted decimal commas throughout',
      'item,date,qty\nA,2024-01-01,9,5\nA,2024-01-08,1,25',
      'row 2: It has 4 cells',
    ],
  ])('stops at %s', async (_, text, place) => {
    expect((await questionOf('history', text)).message).toContain(place);
  });

  it('says how much stood on lines with no date or no item', async () => {
    const { totals, said } = await historyOf(
      'item,date,qty\nA,2024-01-01,5\nA,NA,30\n,2024-01-08,4\nA,2024-01-08,1',
    );
    expect(totals).toEqual({ A: 6 });
    expect(said).toContain('no date are left out, with 30 units: row 3');
    expect(said).toContain('no item code are left out, with 4 units: row 4');
  });

  it('asks before summing regions with their total', async () => {
    const text =
      'item,region,date,qty\nA,North,2024-01-01,1\nA,South,2024-01-01,2\nA,Total,2024-01-01,3';
    const { answers } = await questionOf('history', text);
    expect((await historyOf(text, answers[0].mapping)).totals).toEqual({ A: 3 });
  });

  it.each([
    ['', 'is empty'],
    ['item,date,qty', 'has no line with an item, a date and a figure'],
  ])('refuses %j', async (text, words) => {
    expect((await questionOf('history', text)).message).toContain(words);
  });
});
