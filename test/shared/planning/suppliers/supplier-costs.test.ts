import { describe, expect, it } from 'vitest';
import { formatFor } from '../../../../shared/basics/format.ts';
import {
  chanceOfAnyOrder,
  orderChance,
} from '../../../../shared/planning/suppliers/order-chance.ts';
import { costTiles, intervalAdvice } from '../../../../shared/planning/suppliers/page-wording.ts';
import { changedSupply } from '../../../../shared/planning/suppliers/steady-item.ts';
import { supplierCosts } from '../../../../shared/planning/suppliers/supplier-costs.ts';

const format = formatFor('en-US', 'USD');

/** One item that costs 100 a week, 10 more for each week between orders, and `lateCost` for lateness. */
function costsOf({
  orderEvery = 1,
  orderCost = 0,
  lateCost = 0,
  standardError = 0,
  count = 1,
  chance = 1,
  presentInterval = orderEvery,
}) {
  const costUnder = (change) => ({
    cost: 100 + 10 * (change.orderEvery ?? orderEvery) + (change.punctual ? 0 : lateCost),
    standardError,
    orderChance: chance,
  });
  const regular = { orderEvery, delayPmf: lateCost ? [0.5, 0.5] : undefined };
  const item = { problem: { regular }, source: 'regular', planned: costUnder({}) };
  return supplierCosts(
    { items: [{ item, count }], costsUnder: async (change) => [costUnder(change)] },
    {
      period: 'week',
      orderCost,
      presentInterval,
      itemsCost: 52 * count * item.planned.cost,
      itemCount: count,
      uncostedCount: 0,
    },
  );
}

describe('the order interval', () => {
  it('is the economic one, and the choices go two beyond it', async () => {
    // 10k + 360/k is least at k = 6.
    const { orderInterval } = await costsOf({ orderCost: 360 });
    expect(orderInterval.recommended).toBe(6);
    expect(orderInterval.choices.map(({ orderEvery }) => orderEvery)).toEqual([
      1, 2, 3, 4, 6, 8, 13,
    ]);
    expect(orderInterval.choices[3]).toEqual({
      orderEvery: 4,
      purchaseOrders: 13,
      ordersCost: 4680,
      itemsCost: 7280,
      yearlyCost: 11_960,
    });
    expect(intervalAdvice(orderInterval, 'week', format)).toBe(
      'Order every 6 weeks: that saves about $13,000 a year against every week.',
    );
  });

  it('stays as it is where the saving is within the noise', async () => {
    // Every 2 weeks saves 1 a week.
    const recommended = async (standardError) =>
      (await costsOf({ orderCost: 22, standardError })).orderInterval.recommended;
    expect([await recommended(0), await recommended(1)]).toEqual([2, 1]);
  });

  it('includes an unusual present interval, and counts a month as twelve orders', async () => {
    const unusual = await costsOf({ orderEvery: 5 });
    expect(unusual.orderInterval.choices.map(({ orderEvery }) => orderEvery)).toEqual([
      1, 2, 3, 4, 5, 6,
    ]);
    expect(unusual.orderInterval.recommended).toBeUndefined();
    const monthly = await costsOf({ orderEvery: 4, presentInterval: 52 / 12 });
    expect(monthly.orderInterval.choices[3].purchaseOrders).toBeCloseTo(12);
  });

  it('pays for no order on a date on which nothing is ordered', async () => {
    const { orderInterval } = await costsOf({ orderCost: 100, chance: 0.5, count: 2 });
    expect(orderInterval.choices[0].purchaseOrders).toBe(39);
  });
});

describe('what a supplier’s conditions cost', () => {
  it('is the cost with each less the cost without it, scaled up to all items', async () => {
    const costs = await costsOf({ orderEvery: 4, lateCost: 5, count: 3 });
    expect(costs.lateness).toEqual({ amount: 3 * 5 * 52, isMeasurable: true });
    expect(costs.calendar).toEqual({ amount: 3 * 30 * 52, isMeasurable: true });
    expect(costTiles(costs, 'week', format).map(({ value }) => value)).toEqual(['$780', '$4,680']);
  });

  it('gives no figure for noise, of either sign', async () => {
    for (const lateCost of [2, -2]) {
      const costs = await costsOf({ lateCost, standardError: 1 });
      expect(costs.lateness).toEqual({ amount: lateCost * 52, isMeasurable: false });
      expect(costTiles(costs, 'week', format)).toMatchObject([{ note: 'too small to measure' }]);
    }
  });

  it('is nothing for a supplier without any', async () => {
    expect(await costsOf({})).toEqual({ itemCount: 1, sampledCount: 1, uncostedCount: 0 });
  });
});

describe('other terms', () => {
  const supply = { unitCost: 1, leadTime: 3, orderEvery: 4, capacity: 400, delayPmf: [0.5, 0.5] };

  it('scale a capacity with the interval, to no less than one lot', () => {
    const capacity = (terms, orderEvery) =>
      changedSupply({ ...supply, ...terms }, { orderEvery }, true).capacity;
    expect([capacity({}, 1), capacity({}, 6)]).toEqual([100, 600]);
    expect([capacity({ minOrder: 250 }, 1), capacity({ multiple: 40 }, 1)]).toEqual([250, 120]);
  });

  it('take lateness away and leave the calendar', () => {
    expect(changedSupply(supply, { punctual: true }, true)).toEqual({
      ...supply,
      delayPmf: undefined,
    });
  });
});

describe('the chance of an order', () => {
  it('is that of any sale since the last order date', () => {
    const poisson = { mean: 0.25, sd: 0.5 };
    expect(orderChance(poisson, 1, { orderEvery: 4 }, 1)).toBeCloseTo(1 - Math.exp(-1));
    // Geometric demand with a mean of 1 has a variance of 2, and is 0 half of the time.
    expect(orderChance({ mean: 1, sd: Math.SQRT2 }, 1, {}, 1)).toBeCloseTo(0.5);
  });

  it('falls where a minimum order or an economic order quantity lasts a while', () => {
    const steady = { mean: 50, sd: 0 };
    expect(orderChance(steady, 1, { minOrder: 400, orderEvery: 2 }, 1)).toBe(0.25);
    expect(orderChance(steady, 1, { orderCost: 625 }, 1)).toBe(0.2);
    expect(orderChance(steady, 0, {}, 1)).toBe(0);
  });

  it('adds up over items', () => {
    expect(chanceOfAnyOrder([{ orderChance: 0.5, count: 2 }, { orderChance: 0.2 }])).toBeCloseTo(
      0.8,
    );
  });
});
