import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sourceNamed } from '../../../shared/inputs/suppliers.ts';
import { reconcileOrders } from '../../../shared/scenario/reconcile.ts';
import { addPeriods } from '../../../shared/time/calendar.ts';

/** Day 0 is the plan date on which orders are placed. */
const day = (number) => addPeriods('2026-01-05', 'day', number);
const line = (quantity, due, more = {}) => ({
  item: 'bolt',
  source: 'Ningbo',
  quantity,
  dueDate: day(due),
  ...more,
});
const placed = (quantity, due, more = {}) =>
  line(quantity, due, { source: 'regular', orderDate: day(0), placed: 'no-file-yet', ...more });

function reconcile(existing, fresh, { today = 7, mode = 'replace' } = {}) {
  let id = 100;
  const settings = { regularSupplier: 'Ningbo', expressSupplier: 'Monterrey' };
  const { orders, fates } = reconcileOrders(
    existing.map((order, place) => ({ ...order, id: place + 1 })),
    fresh,
    {
      mode,
      dates: { planDate: day(today), thisPeriod: day(today) },
      periodDays: 7,
      nextId: () => id++,
      sourceOf: ({ source }) => sourceNamed(source, settings),
    },
  );
  return { orders, fates, quantities: orders.map(({ quantity }) => quantity) };
}

describe('an order placed here counts once when the file has it', () => {
  it.each([
    ['as it was', [line(120, 28)], 'found'],
    ['under the supplier’s full name', [line(120, 28, { source: 'Ningbo Metal Ltd' })], 'found'],
    ['ordered the Friday before', [line(120, 28, { orderDate: day(-3) })], 'found'],
    ['ordered a whole week ahead', [line(120, 28, { orderDate: day(-7) })], 'found'],
    ['two months late', [line(120, 90)], 'found'],
    ['rounded up and a few days off', [line(125, 25)], 'found-changed'],
    ['in two deliveries', [line(70, 28), line(50, 60)], 'found'],
  ])('%s', (_name, fresh, fate) => {
    const { orders, fates, quantities } = reconcile([placed(120, 28)], fresh, { today: 0 });
    expect(quantities).toEqual(fresh.map(({ quantity }) => quantity));
    expect(fates).toEqual([fate]);
    // It still uses up this period's standing order.
    for (const order of orders) {
      expect(order).toMatchObject({
        orderDate: day(0),
        source: expect.stringMatching(/^(regular|Ningbo)$/),
      });
    }
    expect(new Set(orders.map(({ id }) => id)).size).toBe(orders.length);
  });

  it('merged with a second one', () => {
    const { quantities, fates } = reconcile([placed(120, 28), placed(30, 28)], [line(150, 28)]);
    expect([quantities, fates]).toEqual([[150], ['found', 'found']]);
  });
});

describe('an order placed here is kept when the file has only', () => {
  it.each([
    ['nothing', [], []],
    ['the other supplier’s order', [], [line(120, 28, { source: 'Monterrey' })]],
    [
      'earlier weeks’ standing orders',
      [line(120, 14), line(120, 21)],
      [line(120, 14), line(120, 21)],
    ],
    ['last week’s standing order, delayed a little', [line(120, 21)], [line(120, 23)]],
    ['an older order with the same due date', [], [line(120, 28, { orderDate: day(-14) })]],
    [
      'last week’s order, delayed to its date',
      [line(120, 21, { orderDate: day(-7) })],
      [line(120, 28, { orderDate: day(-7) })],
    ],
    [
      'a known order, delayed to its date',
      [line(120, 21, { reference: 'PO-1' })],
      [line(120, 28, { reference: 'PO-1' })],
    ],
    ['a quite different order', [], [line(300, 8)]],
  ])('%s', (_name, known, fresh) => {
    const { orders, fates } = reconcile([...known, placed(120, 28)], fresh);
    expect(fates).toEqual(['missing']);
    expect(orders).toHaveLength(fresh.length + 1);
    expect(orders.at(-1)).toMatchObject({ quantity: 120, dueDate: day(28), placed: 'not-in-file' });
  });
});

it('takes an order that was due and is not in the file as received', () => {
  expect(reconcile([placed(40, 7)], [])).toMatchObject({ orders: [], fates: ['received'] });
});

it('keeps an order due at once until its period is over', () => {
  expect(reconcile([placed(40, 0)], [], { today: 0 }).fates).toEqual(['missing']);
});

it('keeps a late order that the file still has', () => {
  expect(reconcile([placed(40, 7)], [line(40, 7)], { today: 14 }).quantities).toEqual([40]);
});

it('closes an order that an earlier file had, unless it is of this very period', () => {
  const confirmed = placed(120, 28, { placed: 'in-file' });
  expect(reconcile([confirmed, line(5, 3)], []).fates).toEqual(['closed', 'closed']);
  expect(reconcile([confirmed], [], { today: 0 }).fates).toEqual(['missing']);
});

it('in extending, adds new lines, updates known ones and drops none', () => {
  const existing = [
    line(10, 7),
    line(20, 14, { reference: 'PO-2' }),
    line(30, 21),
    placed(120, 28),
  ];
  const fresh = [line(10, 7), line(25, 16, { reference: 'PO-2' }), line(30, 35), line(120, 29)];
  expect(reconcile(existing, fresh, { mode: 'extend' }).quantities).toEqual([10, 25, 30, 120, 30]);
});

it('agrees with the true orders week after week, though the ERP moves dates and lags', () => {
  const weekly = fc.record({
    quantity: fc.constantFrom(120, 120, 80, 200),
    slip: fc.integer({ min: -3, max: 3 }),
    enteredLate: fc.boolean(),
  });
  const property = fc.property(fc.array(weekly, { minLength: 12, maxLength: 12 }), (weeks) => {
    let orders = [];
    for (const [now, { quantity }] of weeks.entries()) {
      const today = 7 * now;
      const open = weeks
        .slice(0, now)
        .map((order, week) => ({ ...order, week, due: 7 * week + 28 + order.slip }))
        .filter(({ due }) => due > today);
      const inErp = open.filter(({ week, enteredLate }) => !enteredLate || week < now - 1);
      const result = reconcile(
        orders,
        inErp.map((order) => line(order.quantity, order.due)),
        { today },
      );

      expect(result.quantities.toSorted()).toEqual(open.map((order) => order.quantity).toSorted());
      orders = [...result.orders, placed(quantity, today + 28, { orderDate: day(today) })];
    }
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
