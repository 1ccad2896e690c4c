import { expect, it } from 'vitest';
import { formatFor } from '../../../shared/basics/format.ts';
import { joinInputs } from '../../../shared/inputs/join-inputs.ts';
import { combinedHistory } from '../../../shared/inputs/successors.ts';

const history = (item, start, units, outOfStock = undefined) => ({
  item,
  start,
  demand: Float64Array.from(units),
  outOfStock,
  total: units.reduce((sum, each) => sum + (each || 0), 0),
});

function join(items, more = {}) {
  const tables = {
    histories: [],
    items,
    openOrders: [],
    orderFaults: [],
    supply: { suppliers: [], receipts: [], date: '2026-01-05', period: 'week' },
    fileNames: { history: 'sales.csv', items: 'items.csv' },
    ...more,
  };
  const { inputs } = joinInputs(tables, formatFor('en-GB'));
  return Object.fromEntries(inputs.map((input) => [input.settings.item, input]));
}

it('gives the last of a chain the history, stock and orders of all before it, once', () => {
  const order = { quantity: 5, dueDate: '2026-02-02' };
  const past = { from: '2025-03-03', to: '2025-03-09', isPromotion: true };
  const { A, B, C, D } = join(
    [
      { item: 'D', onHand: 1, replaces: 'B; C', regularSupplier: 'Porto' },
      { item: 'A', onHand: 10, expressSupplier: 'Lyon' },
      { item: 'B', onHand: 100, replaces: 'A' },
      { item: 'C', onHand: -4 },
    ],
    {
      histories: [history('A', 0, [5, 4]), history('B', 1, [2, 6]), history('D', 4, [7])],
      openOrders: [{ item: 'A', source: 'Lyon', ...order }],
      customerOrders: [{ item: 'C', ...order }],
      adjustments: [
        { ...past, items: ['A', 'B'] },
        { from: '2026-03-02', to: '2026-03-08', isPromotion: true, items: ['A'] },
      ],
    },
  );
  expect(D.history).toEqual(history('D', 0, [5, 6, 6, NaN, 7]));
  expect(D.settings).toMatchObject({ onHand: 107 });
  expect(D.openOrders).toEqual([{ item: 'D', source: 'express', ...order }]);
  expect(D.known).toEqual({ adjustments: [past], customerOrders: [order] });
  expect([D.replacedBy, D.settings.discontinued]).toEqual([undefined, undefined]);
  for (const old of [A, B, C]) {
    expect(old).toMatchObject({
      replacedBy: 'D',
      openOrders: [],
      settings: { discontinued: true, onHand: 0 },
    });
    expect(old.known?.customerOrders ?? []).toEqual([]);
  }
});

it('counts a stock-out only where neither item sold', () => {
  const parts = [history('new', 2, [8, 0]), history('old', 0, [9, 1, 0, 0], [1, 2, 3])];
  expect(combinedHistory('new', parts)).toEqual(history('new', 0, [9, 1, 8, 0], [1, 3]));
});

it('finds a predecessor at the same site, and takes none from the defaults', () => {
  const joined = join([
    { item: '*', replaces: '1|old' },
    { item: '1|old' },
    { item: '2|old' },
    { item: '2|new', replaces: 'old' },
  ]);
  expect(Object.values(joined).map(({ replacedBy }) => replacedBy)).toEqual([
    undefined,
    '2|new',
    undefined,
  ]);
});

it.each([
  [{ A: 'A' }, ['A'], 'goes round in a loop'],
  [{ A: 'B', B: 'C', C: 'A' }, ['A', 'B', 'C'], 'goes round in a loop'],
  [{ B: 'Z' }, ['B'], 'It replaces “Z”, which is in neither'],
  [{ B: 'Z', C: 'B' }, ['B', 'C'], 'It replaces “Z”, which is in neither'],
  [{ B: 'A', C: 'A' }, ['A', 'B', 'C'], 'Both “B” and “C” replace “A”'],
])('refuses the items of %j', (cells, faulty, fault) => {
  const joined = join(['A', 'B', 'C', 'D'].map((item) => ({ item, replaces: cells[item] })));
  const faults = Object.values(joined).flatMap(({ settings: { item, faults } }) =>
    faults ? [[item, faults.replaces]] : [],
  );
  expect(faults).toEqual(faulty.map((item) => [item, expect.stringContaining(fault)]));
});

it("does not plan a successor whose predecessor's stock cannot be read", () => {
  const { B } = join([
    { item: 'A', faults: { onHand: 'Row 2 is wrong.' } },
    { item: 'B', replaces: 'A' },
  ]);
  expect(B.settings.faults.replaces).toBe(
    'It takes over from “A”, which needs fixing first. Row 2 is wrong.',
  );
});
