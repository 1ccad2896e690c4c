import { describe, expect, it } from 'vitest';
import { extendHistory } from '../../../../shared/import/history/extend-history.ts';
import { addPeriods } from '../../../../shared/time/calendar.ts';
import { historyOf, readText } from '../read-text.ts';

const week = (index) => addPeriods('2025-01-06', 'week', index);
const weeks = (count) => [...Array(count).keys()];
const lines = (item, indexes) => indexes.map((index) => `${item},${week(index)},10\n`).join('');
const HEADER = 'item,date,quantity\n';

describe('lines far beyond the rest', () => {
  const file = HEADER + lines('A', weeks(20)) + lines('A', [32]) + lines('B', [40]);

  it('are left out and named, unless they are to be kept', async () => {
    const { calendar, totals, said } = await historyOf(file);
    expect([calendar.periodCount, totals]).toEqual([20, { A: 200, B: 0 }]);
    expect(said).toMatch(
      /left out: rows 22 and 23 \(20 units of A and B\).*Import Customer Orders/,
    );
    const { preview } = await readText('history', file, {}, { standalone: true });
    expect(preview.notes[0].text).toContain('--customer-orders');
    expect((await historyOf(file, { futureLines: 'keep' })).calendar.periodCount).toBe(41);
  });

  it("are left out of one week's file of many items", async () => {
    const many = weeks(50).map((item) => lines(`I${item}`, [0]));
    expect((await historyOf(HEADER + many.join('') + lines('I0', [20]))).calendar.periodCount).toBe(
      1,
    );
  });

  it('need only skip a week where every other week has many', async () => {
    const many = weeks(20)
      .map((item) => lines(`I${item}`, weeks(6)))
      .join('');
    expect((await historyOf(HEADER + many + lines('I0', [7]))).calendar.periodCount).toBe(6);
    expect((await historyOf(HEADER + many + lines('I0', [6]))).calendar.periodCount).toBe(7);
  });

  it.each([
    ['a slow item', lines('A', [0, 1, 5, 6, 12, 13, 15, 22, 23, 30, 31, 33, 50]), 51],
    ['a short history', lines('A', [0, 1, 2, 3, 20]), 21],
    ['a holiday', lines('A', [...weeks(30), 32]), 33],
    ['trade that resumes', lines('A', [...weeks(30), 40, 41]), 42],
    [
      'a whole week after a gap',
      weeks(9)
        .map((item) => lines(`I${item}`, [...weeks(120), 130]))
        .join(''),
      131,
    ],
  ])('are not found in %s', async (_, rows, periodCount) => {
    expect((await historyOf(HEADER + rows)).calendar.periodCount).toBe(periodCount);
  });
});

describe('days out of stock', () => {
  const monthly = (header, ...rows) =>
    `item,year,month,quantity,${header}\n${rows.map((row, at) => `A,2025,${at + 3},${row}`).join('\n')}`;

  it.each([
    ['Days out of stock', '0', '15', '28', '30', ''],
    ['stockout_days', '0', '15', '28', '30', '0'],
    ['Days in stock', '31', '15', '3', '0', '31'],
  ])('under %s scale sales up, or mark their period', async (header, ...days) => {
    const sales = ['100', '51', '9', '', '100'];
    const read = await historyOf(
      monthly(header, ...sales.map((units, at) => `${units},${days[at]}`)),
    );
    expect(read.items).toMatchObject([{ outOfStock: [2, 3], total: 260 }]);
    expect(read.demand.A).toEqual([100, 102, 9, 0, 100]);
    expect(read.said).toMatch(
      /1 month with a stock-out .* adds 51 units[^]*2 months had stock on too few days/,
    );
  });

  it('take five days in stock for a whole week, where no week has more', async () => {
    const rows = ['50,5', '40,4', '50,5'].map((row, at) => `A,${week(at)},${row}`);
    expect((await historyOf(`item,date,qty,days in stock\n${rows.join('\n')}`)).demand.A).toEqual([
      50, 50, 50,
    ]);
  });

  it("are not read from a stock's age, or from a typing error", async () => {
    const age = await historyOf(monthly('Days in stock', '10,12', '10,25', '10,8', '10,19'));
    expect(age.demand.A).toEqual([10, 10, 10, 10]);
    expect(age.said).toContain('do not seem to count days');
    const typo = await historyOf(monthly('Days out of stock', '10,150', '10,15', '10,0'));
    expect(typo.demand.A).toEqual([10, 20, 10]);
    expect(typo.said).toContain('not a number from 0 to 31: row 2');
  });

  it('stay when the history is extended', async () => {
    const old = await historyOf(monthly('Days out of stock', '10,0', '10,15', '0,31'));
    const { history } = extendHistory(old, await historyOf('item,month,qty\nA,2025-06,7'));
    expect(history.items[0]).toMatchObject({
      demand: Float64Array.of(10, 20, 0, 7),
      outOfStock: [2],
    });
  });
});
