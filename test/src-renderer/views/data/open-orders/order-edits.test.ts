import { describe, expect, it } from 'vitest';
import { entriesOfBlock } from '../../../../../src-renderer/views/data/grid/sheet.ts';
import { ordersOfEntries } from '../../../../../src-renderer/views/data/open-orders/order-edits.ts';

const stored = { id: 7, item: 'A', source: 'regular', quantity: 10, dueDate: '2026-01-05' };
const KEYS = ['item', 'source', 'quantity', 'dueDate'];

function enter(block, keys, { rows = [], draft = {}, locale = 'en-GB' } = {}) {
  return ordersOfEntries(entriesOfBlock(block, rows, keys), {
    locale,
    suppliers: ['Ningbo'],
    draft,
  });
}

describe('cells entered into the open orders', () => {
  it.each([
    ['en-GB', '2026-04-03'],
    ['en-US', '2026-03-04'],
  ])('read 3/4/2026 as %s does', (locale, dueDate) => {
    const { orders } = enter([['3/4/2026']], ['dueDate'], { rows: [stored], locale });
    expect(orders).toEqual([{ ...stored, dueDate }]);
  });

  it('keep a new order as a draft until it is complete', () => {
    const begun = enter([['B', 'ningbo', '1,200']], KEYS);
    expect(begun).toEqual({
      orders: [],
      draft: { item: 'B', source: 'Ningbo', quantity: 1200 },
      refusals: [],
    });
    const finished = enter([['2026-02-01']], ['dueDate'], { draft: begun.draft });
    expect(finished.orders).toEqual([{ ...begun.draft, dueDate: '2026-02-01' }]);
    expect(finished.draft).toEqual({});
  });

  it('refuse several incomplete orders rather than drop any', () => {
    const { orders, refusals } = enter(
      [
        ['B', 'regular', '5'],
        ['C', 'express', '6'],
      ],
      KEYS,
    );
    expect(orders).toEqual([]);
    expect(refusals.map(({ entry, key }) => [entry, key])).toEqual([
      [0, 'dueDate'],
      [1, 'dueDate'],
    ]);
  });

  it.each([
    ['source', 'Ningbu', 'not one of your suppliers'],
    ['quantity', '-5', 'cannot be negative'],
    ['quantity', '', 'needs its quantity'],
    ['dueDate', '31/02/2026', 'not a date'],
  ])('refuse the %s "%s"', (key, text, cause) => {
    const { orders, refusals } = enter([[text]], [key], { rows: [stored] });
    expect(orders).toEqual([]);
    expect(refusals).toEqual([{ entry: 0, key, message: expect.stringContaining(cause) }]);
  });
});
