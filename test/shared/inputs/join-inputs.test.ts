import { expect, it } from 'vitest';
import { formatFor } from '../../../shared/basics/format.ts';
import { joinInputs } from '../../../shared/inputs/join-inputs.ts';

const history = (item) => ({ item, start: 0, demand: Float64Array.of(1), total: 1 });
const order = (item) => ({ item, source: 'regular', quantity: 5, dueDate: '2026-01-05' });
const DEFAULTS = { item: '*', serviceLevel: 0.95, onHand: 3 };

function join(codes, items, openOrders = [], orderFaults = []) {
  const fileNames = { history: 'sales.csv', items: 'items.csv', openOrders: 'orders.csv' };
  const tables = { histories: codes.map(history), items, openOrders, orderFaults, fileNames };
  return joinInputs(tables, formatFor('en-GB'));
}

it('fills empty cells from the defaults, but not with an alternative to one that is set', () => {
  const items = [DEFAULTS, { item: '__proto__', backorderCost: 9 }, { item: 'new', onHand: 0 }];
  const { inputs, warnings } = join(['__proto__', 'B'], items, [order('B'), order('lost')]);
  expect(inputs.map(({ settings }) => settings)).toEqual([
    { item: '__proto__', backorderCost: 9, onHand: 3 },
    { item: 'B', serviceLevel: 0.95, onHand: 3 },
    { item: 'new', serviceLevel: 0.95, onHand: 0 },
  ]);
  expect(inputs.map(({ openOrders }) => openOrders.length)).toEqual([0, 1, 0]);
  expect(warnings).toEqual([
    expect.stringMatching(/not in items.csv.*: B\.$/),
    expect.stringMatching(/^In orders.csv.*: lost\.$/),
  ]);
});

it('does not plan an item on the defaults when its row has only lost its leading zeros', () => {
  const { inputs } = join(['0042', 'ab'], [DEFAULTS, { item: '42', onHand: 900 }], [order('AB')]);
  expect(inputs[0].settings.faults.row).toContain('items.csv has “42”');
  expect(inputs[1].settings.faults.openOrders).toContain('orders.csv has “AB”');
});

it('keeps 42 and 0042 apart when the history has both', () => {
  const { inputs } = join(['0042', '42'], [DEFAULTS, { item: '42' }]);
  expect(inputs.map(({ settings }) => settings.faults)).toEqual([undefined, undefined]);
});

it('marks an item with no row and no defaults, and one with an unreadable order', () => {
  const { inputs } = join(
    ['A', 'B'],
    [{ item: 'B' }],
    [],
    [{ item: 'B', reason: 'Row 2 has no date.' }],
  );
  expect(inputs[0].settings.faults.row).toContain('items.csv has no row for it');
  expect(inputs[1].settings.faults).toEqual({ openOrders: 'Row 2 has no date.' });
});

it('says that it leaves out a history of the item *', () => {
  const { inputs, warnings } = join(['*', 'A'], [DEFAULTS]);
  expect(inputs.map(({ settings }) => settings.item)).toEqual(['A']);
  expect(warnings).toEqual([expect.stringContaining('The item * in sales.csv is left out')]);
});
