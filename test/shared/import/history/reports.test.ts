import { describe, expect, it } from 'vitest';
import { historyOf, questionOf } from '../read-text.ts';

// Reports and ledgers as ERP systems print them, in which not every figure is demand.

describe('totals in disguise', () => {
  it("leaves out a month's total among its weeks", async () => {
    const { totals } = await historyOf(
      'Item,Date,Qty\nA,2024-01-22,1\nA,2024-01-29,2\nA,Jan 2024 Total,3\nA,2024-02-05,4',
    );
    expect(totals).toEqual({ A: 7 });
  });

  it('stops at a whole month among weeks', async () => {
    const text = 'Item,2024-01-22,2024-01-29,Jan 2024,2024-02-05\nA,1,2,3,4';
    const { message, answers } = await questionOf('history', text);
    expect(message).toContain('"Jan 2024" is a whole month among days or weeks');
    expect((await historyOf(text, answers[0].mapping)).demand).toEqual({ A: [1, 2, 4] });
  });

  it.each([
    ['above', 'Tyres,11,22,3\nA,1,2,3\nB,10,20,0\nC,40,1,1'],
    ['below', 'C,40,1,1\nA,1,2,3\nB,10,20,0\nTyres,11,22,3'],
  ])('points out a group %s the items that it sums', async (_, rows) => {
    const { said } = await historyOf(`Row Labels,Jan-24,Feb-24,Mar-24\n${rows}`);
    expect(said).toContain('look like subtotals: "Tyres".');
  });

  it.each([
    ['its total alone', 'C,22,11,3\nA,1,2,3\nB,10,20,0'],
    ['one sale', 'C,0,24,0\nA,0,12,0\nB,0,12,0'],
    ['one like item', 'C,5,5,5\nA,0,0,0\nB,5,5,5'],
  ])('takes no item for a subtotal by %s', async (_, rows) => {
    expect((await historyOf(`Item,Jan-24,Feb-24,Mar-24\n${rows}`)).said).toBe('');
  });

  it('refuses a second table below the first', async () => {
    const text = 'Item,202301,202302\nA,1,2\n\nItem,202303,202304\nA,3,4';
    expect((await questionOf('history', text)).message).toContain('row 4: a second table');
  });
});

describe('lines of several kinds', () => {
  const ofKinds = (header: string, ...lines: [string, number][]) =>
    [`Item,Date,${header},Qty`, ...lines.map((line) => `A,2024-01-01,${line}`)].join('\n');

  it.each([
    ['Sale', 'Purchase'],
    ['Issue', 'Goods receipt'],
    ['Qty', 'Value'],
  ])('asks before adding %s and %s', async (demand, other) => {
    const text = ofKinds('Type', [demand, 5], [other, 100]);
    const { answers } = await questionOf('history', text);
    expect((await historyOf(text, answers[0].mapping)).totals).toEqual({ A: 5 });
  });

  it.each([2, -2])('takes off a credit note of %i', async (units) => {
    const text = ofKinds('Document type', ['Invoice', 5], ['Credit note', units]);
    expect((await historyOf(text)).totals).toEqual({ A: 3 });
  });

  it('points out cancelled lines, and leaves them out when told to', async () => {
    const text = ofKinds('Status', ['Shipped', 5], ['Cancelled', 100], ['Returned', 1]);
    expect(await historyOf(text)).toMatchObject({
      totals: { A: 106 },
      said: expect.stringContaining('Cancelled lines count as demand, with 100 units: row 3.'),
    });
    expect((await historyOf(text, { cancelled: 'omit' })).totals).toEqual({ A: 6 });
  });

  it.each([
    ['receipts', 12, 11],
    ['returns', 1, 10],
  ])("tells a ledger's %s by their size", async (_, unitsIn, demand) => {
    const text = ofKinds('Movement', ['601', -5], ['601', -6], ['101', unitsIn]);
    expect(await historyOf(text, { demandSign: 'negative' })).toMatchObject({
      demand: { A: [demand] },
      totals: { A: demand },
    });
  });

  it('points out an item that is counted in two units', async () => {
    expect((await historyOf(ofKinds('UOM', ['EA', 5], ['CS', 2]))).said).toContain(
      'both "EA" and "CS"',
    );
  });
});

it('points out codes that differ only by leading zeros', async () => {
  const { said } = await historyOf('Item,Date,Qty\n0042,2024-01-01,1\n42,2024-01-08,1');
  expect(said).toContain('"0042" and "42" are separate items');
});

it('takes no column of remarks for the item', async () => {
  const { totals } = await historyOf('Date,Sales,Remarks\n2024-01-01,4,checked\n2024-01-08,5,');
  expect(totals).toEqual({ '(all)': 9 });
});

it('reads codes that look like periods as items, with the dates on their right', async () => {
  const { demand } = await historyOf('R03,R06,R09,Date\n1,2,3,2024-01-01\n4,5,6,2024-01-08');
  expect(demand).toEqual({ R03: [1, 4], R06: [2, 5], R09: [3, 6] });
});
