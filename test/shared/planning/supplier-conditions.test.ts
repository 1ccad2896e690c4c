import { describe, expect, it } from 'vitest';
import { assessItem } from '../../../shared/planning/item/assess-item.ts';
import { projectionOf } from '../../../shared/planning/projection.ts';
import { addPeriods } from '../../../shared/time/calendar.ts';
import { CONDITIONS } from '../../reference/figures.ts';
import { meanOf, samplerOf } from '../../reference/plain-problem.ts';
import { CONTEXT, itemInput, lineOf, order, plan, weekAhead, weeks } from './one-item.ts';

const LEVEL = { demandSd: 0 };
const ALONE = { expressSupplier: 'none' };
const monthly = (firstIn) => ({ orderEvery: weeks(4), nextOrderDate: weekAhead(firstIn) });
const closedIn = (first, last) => [
  { from: weekAhead(first), to: addPeriods(weekAhead(last), 'day', 6) },
];
const under = (regular, rest = {}) => ({ suppliers: { regular }, ...rest });
const textsOf = ({ exceptions }, kind) =>
  exceptions.filter((each) => each.kind === kind).map(({ text }) => text);

describe('an order calendar', () => {
  it('has an order cover demand until the next one arrives', () => {
    const result = plan({ ...LEVEL, ...ALONE, onHand: 600 }, under(monthly(0)));
    expect(lineOf(result, 'regular')).toMatchObject({ quantity: 400, dueDate: weekAhead(6) });
    expect(result.rule).toBe(
      'Every 4 weeks, order from Ningbo to bring stock on hand and on order up to 1,000.',
    );
    expect(lineOf(result, 'regular').reason).toMatch(/Waiting until 2 Feb would cost/);
    // The stock of 300, 200, 100 and 0 that each order leaves.
    expect(result.performance.cost).toBeCloseTo(150, 6);
  });

  it('covers five weeks where a monthly ship’s next date is five weeks on', () => {
    const onThe = (nextOrderDate) =>
      under({ orderEvery: { amount: 1, unit: 'month' }, nextOrderDate });
    // Ordered on 5 January and 5 February, goods count from weeks 6 and 11.
    const result = plan({ ...LEVEL, ...ALONE, onHand: 600 }, onThe('2025-11-05'));
    expect(lineOf(result, 'regular').quantity).toBe(500);
  });

  it('suggests no order between its dates, and says what the next will be', () => {
    const result = plan({ ...LEVEL, ...ALONE, onHand: 800 }, under(monthly(2)));
    expect([result.orders, result.leftOut]).toEqual([[], []]);
    expect(result.nextOrders).toMatchObject([
      { supplier: 'Ningbo', orderDate: weekAhead(2), dueDate: weekAhead(8), quantity: 400 },
    ]);
  });

  it('keeps the projection’s orders to its dates, and bridges from the other supplier', () => {
    const { plan: result, periods } = projectionOf(
      CONTEXT,
      itemInput({ onHand: 150 }, under(monthly(1))),
    );
    expect(
      periods.flatMap(({ orders }, week) => (orders.regular > 0 ? week : [])).slice(0, 3),
    ).toEqual([1, 5, 9]);
    expect(result.orders.map(({ source }) => source)).toEqual(['express']);
  });

  it('holds a capacity against the real interval, not the rounded one', () => {
    const everyTenDays = under({
      orderEvery: { amount: 10, unit: 'day' },
      nextOrderDate: weekAhead(0),
    });
    // 120 in ten days is 84 a week, and 170 is 119.
    const short = plan({ ...ALONE, regularCapacity: 120 }, everyTenDays);
    expect(short).toMatchObject({ isOverCapacity: true, gap: 'no-bound' });
    expect(textsOf(short, 'supplier-limits')[0]).toMatch(/above the capacity of 84/);
    const enough = plan({ ...ALONE, regularCapacity: 170 }, everyTenDays);
    expect([enough.isOverCapacity, lineOf(enough, 'regular').quantity]).toEqual([false, 170]);
    expect(enough.rule).toMatch(/^Every 10 days/);
  });

  it('is no calendar at a day or less, and is refused beyond 366 periods', () => {
    const every = (amount) =>
      under({ orderEvery: { amount, unit: 'day' }, nextOrderDate: weekAhead(3) });
    expect(plan({}, every(1e-9)).orders).toEqual(plan().orders);
    expect(() => plan({}, every(7 * 367))).toThrow(/longer than 366 weeks/);
  });

  it('adds up a capacity that is for a period', () => {
    const terms = { ...ALONE, regularCapacity: 150, regularCapacityPer: 'period' };
    expect(lineOf(plan(terms, under(monthly(0))), 'regular').quantity).toBe(600);
  });

  it('costs a skipped order by the top-ups that would replace it', () => {
    // At a premium of 10 the steady rule never tops up, but the 400 can still come by air.
    const terms = { ...LEVEL, onHand: 600, expressUnitCost: 20, backorderCost: 500 };
    const result = plan(terms, under(monthly(0), { overrides: { regular: 0 } }));
    expect(result.policy).toBe('regular-only');
    expect(lineOf(result, 'regular').overrideCost).toBeGreaterThan(3000);
    // Their premium, and at most holding them for a cycle. Going without would cost 500,000.
    expect(lineOf(result, 'regular').overrideCost).toBeLessThanOrEqual(400 * (10 + 4));
  });

  it('flags a quantity that is typed off it', () => {
    const result = plan({ onHand: 800 }, under(monthly(2), { overrides: { regular: 50 } }));
    expect(textsOf(result, 'check-order')).toEqual([
      expect.stringMatching(/takes no order before 19 Jan 2026/),
    ]);
  });
});

describe('a closure', () => {
  it('is built for by the last order before it, which says so', () => {
    const result = plan({ ...LEVEL, ...ALONE, onHand: 600 }, under({ closed: closedIn(1, 3) }));
    expect(lineOf(result, 'regular').quantity).toBe(400);
    expect(lineOf(result, 'regular').reason).toMatch(
      /Ningbo is closed from 12 Jan to 1 Feb, so this order builds stock ahead of that: the next is not due before 16 Mar/,
    );
    expect(result.rule).toMatch(/for this one order/);
  });

  it('is built for earlier where it pauses production', () => {
    const regular = { closed: closedIn(2, 4), productionTime: weeks(2) };
    expect(
      lineOf(plan({ ...LEVEL, ...ALONE, onHand: 600 }, under(regular)), 'regular').quantity,
    ).toBe(400);
    const shipped = { closed: closedIn(2, 4) };
    expect(
      lineOf(plan({ ...LEVEL, ...ALONE, onHand: 600 }, under(shipped)), 'regular').quantity,
    ).toBe(100);
  });

  it('is built for over several orders under a capacity', () => {
    // Weeks 6 to 10 need 500 from three orders of at most 180.
    const result = plan(
      { ...LEVEL, ...ALONE, onHand: 600, regularCapacity: 180 },
      under({ closed: closedIn(3, 4) }),
    );
    expect(lineOf(result, 'regular').quantity).toBe(140);
    expect(lineOf(result, 'regular').reason).toMatch(/builds stock ahead of that/);
  });

  it('is built for from far ahead under a tight capacity', () => {
    // Three closed weeks need 300, from 20 to spare in each of the 15 orders before.
    const terms = { ...LEVEL, ...ALONE, onHand: 600, regularCapacity: 120 };
    const quantity = (closed) => lineOf(plan(terms, under({ closed })), 'regular').quantity;
    expect([quantity(closedIn(15, 17)), quantity(closedIn(16, 18))]).toEqual([120, 100]);
  });

  it('is refused where it leaves no order within reach', () => {
    expect(() => plan({}, under({ closed: closedIn(0, 4000) }))).toThrow(
      /too far off to plan. Check that supplier's closures/,
    );
  });

  it('gets no order while it lasts', () => {
    const result = plan({ onHand: 0 }, under({ closed: closedIn(-1, 1) }));
    expect(result.orders.map(({ source }) => source)).toEqual(['express']);
    expect(result.nextOrders).toMatchObject([
      { orderDate: weekAhead(2), closure: closedIn(-1, 1)[0] },
    ]);
  });
});

describe('a late supplier', () => {
  const overdue = (weeksAgo, delayPmf) =>
    plan(
      { ...LEVEL, onHand: 100 },
      under({ delayPmf }, { openOrders: [order('regular', 600, -weeksAgo)] }),
    );

  it('has its delay covered', () => {
    const result = plan({ ...LEVEL, ...ALONE, onHand: 800 }, under({ delayPmf: [0, 0, 1] }));
    expect(lineOf(result, 'regular')).toMatchObject({ quantity: 100, dueDate: weekAhead(6) });
  });

  it('is not expected to bring an overdue order now', () => {
    expect(lineOf(overdue(1, undefined), 'express')).toBeUndefined();
    // An order that is late at all is four weeks late, so this one comes in week 3.
    const result = overdue(1, [0.7, 0, 0, 0, 0.3]);
    expect(lineOf(result, 'express').quantity).toBe(100);
    expect(textsOf(result, 'overdue')).toEqual([
      expect.stringMatching(/probably come in or before the week of 26 Jan/),
    ]);
  });

  it('is expected next period with an order that is later than any before, which is flagged', () => {
    const input = itemInput(
      {},
      under({ delayPmf: [0.7, 0.3] }, { openOrders: [order('regular', 600, -3)] }),
    );
    const { plan: result, periods } = projectionOf(CONTEXT, input);
    expect(periods.slice(0, 2).map(({ arriving }) => arriving.regular)).toEqual([0, 600]);
    expect(textsOf(result, 'overdue')).toEqual([
      expect.stringMatching(/later than Ningbo is known to be/),
    ]);
  });
});

describe('an order cost', () => {
  const terms = { ...LEVEL, ...ALONE, regularOrderCost: 1250 };

  it('gives the economic order quantity at the reorder point, and no order above it', () => {
    // √(2 × 1,250 × 100 ÷ 1) = 500
    const due = plan({ ...terms, onHand: 600 });
    expect(lineOf(due, 'regular').quantity).toBe(500);
    expect(due.rule).toMatch(
      /when stock on hand and on order is 6\d\d or less, to bring it up to 1,100/,
    );
    expect(plan({ ...terms, onHand: 800 }).orders).toEqual([]);
  });
});

describe('planning again once the orders are placed', () => {
  it.each([
    ['a Thursday calendar', {}, { orderEvery: weeks(4), nextOrderDate: '2026-01-08' }],
    ['paused production', {}, { closed: closedIn(1, 2), productionTime: weeks(3) }],
    ['a late monthly ship', {}, { ...monthly(0), delayPmf: [0.3, 0.3, 0.2, 0.2] }],
    ['order costs', { regularOrderCost: 500, expressOrderCost: 50, expressUnitCost: 15 }, {}],
    [
      'days for receiving',
      { regularLeadTime: { amount: 40, unit: 'day' }, receivingTime: { amount: 4, unit: 'day' } },
      {},
    ],
  ])('asks for nothing more under %s', (_, settings, regular) => {
    const { orders } = plan({ onHand: 120, ...settings }, under(regular));
    expect(orders).toHaveLength(2);
    const openOrders = orders.map((line) => ({ ...line, item: '0042' }));
    expect(plan({ onHand: 120, ...settings }, under(regular, { openOrders }))).toMatchObject({
      orders: [],
      leftOut: [],
    });
  });

  it('knows a late supplier’s order without its order date', () => {
    const late = { delayPmf: [0.5, 0.3, 0.2] };
    const suppliers = { regular: { ...monthly(0), ...late }, express: late };
    const { orders } = plan({ onHand: 120 }, { suppliers });
    const openOrders = orders.map((line) => ({ ...line, item: '0042', orderDate: undefined }));
    expect([orders.length, plan({ onHand: 120 }, { suppliers, openOrders }).orders]).toEqual([
      2,
      [],
    ]);
  });
});

describe('following the plan week after week', () => {
  /** The long-run cost of the plan's orders, in a warehouse that shares no code with it. */
  function costOfFollowing({ demand, regular, express, ...costs }, weekCount) {
    const { orderEvery = 1, delayPmf } = regular;
    const settings = {
      demandMean: Math.round(meanOf(demand.pmf)),
      demandSd: undefined,
      demandLaw: 'poisson',
      regularUnitCost: 10,
      regularLeadTime: weeks(regular.leadTime),
      expressUnitCost: 10 + express.unitCost,
      expressLeadTime: weeks(express.leadTime),
      ...costs,
    };
    const [sell, delay] = [samplerOf(demand.pmf, 1), samplerOf(delayPmf ?? [1], 2)];
    const decided = new Map();
    let [onHand, open, total] = [0, [], 0];
    for (let week = 0; week < weekCount; week++) {
      const openOrders = open.map(({ source, quantity, due }) =>
        order(source, quantity, due - week),
      );
      const calendar = {
        orderEvery: weeks(orderEvery),
        nextOrderDate: weekAhead(-week % orderEvery),
        delayPmf,
      };
      const input = itemInput({ ...settings, onHand }, under(calendar, { openOrders }));
      const key = JSON.stringify([onHand, openOrders, week % orderEvery]);
      if (!decided.has(key)) decided.set(key, assessItem(CONTEXT, input).quantities);
      const lateBy = delay();
      for (const [source, quantity] of Object.entries(decided.get(key))) {
        const due = week + { regular, express }[source].leadTime;
        if (quantity > 0)
          open.push({ source, quantity, due, comes: due + (source === 'regular' ? lateBy : 0) });
        if (source === 'express') total += express.unitCost * quantity;
      }
      for (const { comes, quantity } of open) if (comes === week) onHand += quantity;
      open = open.filter(({ comes }) => comes > week);
      onHand -= sell();
      total += onHand > 0 ? onHand : -onHand * costs.backorderCost;
    }
    return total / weekCount;
  }

  it.each([0, 2, 4])('costs about the optimum of reference problem %i', (row) => {
    const { problem, best } = CONDITIONS[row];
    expect(Math.abs(costOfFollowing(problem, 100_000) / best - 1)).toBeLessThan(0.025);
  });
});
