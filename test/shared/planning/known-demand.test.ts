import { describe, expect, it } from 'vitest';
import { assessItem } from '../../../shared/planning/item/assess-item.ts';
import { planItem } from '../../../shared/planning/plan-item.ts';
import { portfolioTotals } from '../../../shared/planning/portfolio/totals.ts';
import { projectionOf } from '../../../shared/planning/projection.ts';
import { purchasesOf } from '../../../shared/planning/suppliers/purchases.ts';
import { addPeriods } from '../../../shared/time/calendar.ts';
import { CONTEXT, itemInput, lineOf, order, plan, weekAhead } from './one-item.ts';

const both = (item) => ['regular', 'express'].map((source) => lineOf(item, source)?.quantity ?? 0);
const texts = ({ exceptions }) => exceptions.map(({ kind, text }) => `${kind}: ${text}`);
const repeated = (count, value) => Array.from({ length: count }, () => value);
const total = (values) => values.reduce((sum, value) => sum + value, 0);
const history = (demand) => ({ item: '0042', start: 0, demand: Float64Array.from(demand) });

const openOrders = [0, 1, 2, 3, 4, 5].map((ahead) =>
  order('Ningbo', 100, ahead, { orderDate: weekAhead(ahead - 6) }),
);
/** With that pipeline and no stock, exactly 100 a week by sea is right. */
const CERTAIN = { demandSd: 0 };
const FITTED = { demandMean: undefined, demandSd: undefined };
const REAL = { holdingCost: 0.05, backorderCost: 2, onHand: 130 };

const forecast = (quantities) => ({
  forecast: { period: 'week', first: CONTEXT.date, quantities },
});
const promotion = (ahead, length, uplift, note) => ({
  adjustments: [
    {
      from: weekAhead(ahead),
      to: addPeriods(weekAhead(ahead + length), 'day', -1),
      uplift,
      isPromotion: true,
      note,
    },
  ],
});
const booked = (quantity, ahead, extra) => ({
  customerOrders: [{ quantity, dueDate: weekAhead(ahead), extra }],
});

/** Plans week after week, while demand comes exactly as forecast. */
function play(settings, known, weeks) {
  let [onHand, open] = [settings.onHand, openOrders];
  const [stock, express] = [[], []];
  for (let week = 0; week < weeks; week++) {
    const date = weekAhead(week);
    const input = itemInput({ ...settings, onHand }, { known, openOrders: open });
    const { quantities, decision } = assessItem({ ...CONTEXT, date }, input);
    open = [
      ...open,
      order('Ningbo', quantities.regular, week + 6, { orderDate: date }),
      order('Monterrey', quantities.express, week + 1, { orderDate: date }),
    ];
    onHand += total(open.filter(({ dueDate }) => dueDate === date).map(({ quantity }) => quantity));
    onHand -= decision.meanAt(0);
    open = open.filter(({ dueDate }) => dueDate > date);
    stock.push(onHand);
    express.push(quantities.express);
  }
  return { stock, byAir: total(express) };
}

describe('an own forecast', () => {
  it('is bought by sea a lead time ahead, and named in the reason', () => {
    const item = plan(CERTAIN, { openOrders, known: promotion(6, 2, 7, 'Spring sale') });
    expect(both(item)).toEqual([800, 0]);
    expect(lineOf(item, 'regular').reason).toContain(
      'It includes 700 for the promotion of 16 Feb to 1 Mar (Spring sale).',
    );
    expect(texts(item)).toEqual([]);
  });

  it('goes unmentioned in an order that it does not move', () => {
    const item = plan(CERTAIN, { openOrders, known: promotion(9, 2, 7) });
    expect(both(item)).toEqual([100, 0]);
    expect(lineOf(item, 'regular').reason).not.toContain('promotion');
  });

  it('lowers an order too', () => {
    const item = plan(CERTAIN, { openOrders, known: forecast([...repeated(6, null), 30]) });
    expect(both(item)).toEqual([30, 0]);
    expect(lineOf(item, 'regular').reason).toContain('your forecast, which lowers demand by 70.');
  });

  it.each([
    ['the recommended policy', {}],
    ['a standing order', { policy: 'tailored-base-surge' }],
    ['an order limit', { policy: 'capped-dual-index' }],
    ['lost sales', { backorderCost: undefined, lostSaleCost: 6 }],
  ])('meets a promotion by sea and leaves no pile, under %s', (_, settings) => {
    const { stock, byAir } = play({ ...REAL, ...settings }, promotion(8, 2, 7), 18);
    expect(Math.min(...stock)).toBeGreaterThan(0);
    expect(byAir).toBeLessThan(0.1 * 1400);
    expect(stock.at(-1)).toBeLessThan(250);
  });

  it('builds for a promotion beyond the usual horizon where a capacity needs that', () => {
    // The 1,000 extra units take 20 weeks of the spare 50, and holding them costs half the premium.
    const settings = { ...REAL, regularCapacity: 150 };
    const known = promotion(26, 2, 5);
    const { stock, byAir } = play(settings, known, 30);
    expect(stock[25]).toBeGreaterThan(850);
    expect(byAir).toBeLessThan(150);
    expect(texts(plan({ ...settings, onHand: 900 }, { openOrders, known }))).toEqual([]);
  });

  it.each([40, 90])('ends with little stock before %i weeks of zeros', (zeros) => {
    const known = forecast([...repeated(10, null), 60, 30, ...repeated(zeros, 0)]);
    const { stock } = play(REAL, known, 14);
    expect(Math.abs(stock.at(-1))).toBeLessThan(70);
  });

  it('buys neither a whole minimum order nor an early top-up for the last weeks of a phase-out', () => {
    const known = forecast([...repeated(8, null), 60, 30, ...repeated(90, 0)]);
    expect(both(plan({ ...REAL, regularMinOrder: 1500 }, { openOrders, known }))).toEqual([0, 0]);
  });

  it('is not cut for a slow mover, whose own level is doubted', () => {
    const slow = history(Array.from({ length: 52 }, (_, week) => (week % 5 ? 0 : 1 + (week % 3))));
    const known = forecast([...repeated(6, null), 300]);
    const [regular, express] = both(
      plan({ ...REAL, ...FITTED, onHand: 5 }, { history: slow, known }),
    );
    expect(regular).toBeGreaterThan(295);
    expect(regular).toBeLessThan(360);
    expect(express).toBe(0);
  });

  it('gives the level where it is far from the history throughout', () => {
    const known = forecast(repeated(30, 1000));
    const item = plan(FITTED, { history: history(repeated(52, 10)), known });
    expect(item.demand.mean).toBe(1000);
    expect(item.yearly.purchases).toBe(1000 * 10 * 52);
  });

  it.each([
    ['no history', undefined],
    ['a history without sales', history(repeated(52, 0))],
  ])('launches an item with %s, which then carries on', (_, past) => {
    const known = forecast([...repeated(6, null), 200, 200, 150]);
    const input = itemInput({ ...REAL, ...FITTED, onHand: 0 }, { history: past, known });
    const { plan: item, periods } = projectionOf(CONTEXT, input);
    expect(periods.slice(4, 12).map(({ demand }) => demand)).toEqual([
      0, 0, 200, 200, 150, 150, 150, 150,
    ]);
    expect(item.demand).toMatchObject({ mean: 150, method: 'Own forecast', warnings: [] });
    // 200, and about two standard deviations of √(200 + 60²).
    expect(both(item)).toEqual([expect.closeTo(330, -2), 0]);
    expect(texts(item)).toEqual([]);
  });

  it('does not carry on a lone figure, which may be one order', () => {
    const known = forecast([...repeated(6, null), 200]);
    const { periods } = projectionOf(CONTEXT, itemInput({ ...REAL, ...FITTED }, { known }));
    expect(periods.slice(5, 9).map(({ demand }) => demand)).toEqual([0, 200, 0, 0]);
  });

  it('is no forecast for a new item once it has passed, and nor is an uplift', () => {
    const uplifted = itemInput(FITTED, { known: promotion(6, 2, 1) });
    expect(planItem(CONTEXT, uplifted).reason).toContain('no demand history');
    const known = { forecast: { period: 'week', first: weekAhead(-4), quantities: [50, 50] } };
    expect(planItem(CONTEXT, itemInput(FITTED, { known })).reason).toContain('no demand history');
  });
});

describe('booked customer orders', () => {
  it.each([
    ['part of the forecast', booked(60, 6), 100],
    ['a floor on it', booked(450, 6), 450],
    ['on top, where extra', booked(60, 6, true), 160],
  ])('are %s', (_, known, regular) => {
    expect(both(plan(CERTAIN, { openOrders, known }))).toEqual([regular, 0]);
  });

  it('have the moments of max(demand, booked), and are exact in the futures', () => {
    const poisson = { demandMean: 2, demandSd: undefined, demandLaw: 'poisson' };
    const { decision } = assessItem(CONTEXT, itemInput(poisson, { known: booked(2, 3) }));
    // Demands of 0 and 1, with chances e⁻² and 2e⁻², become 2.
    const mean = 2 + 4 * Math.exp(-2);
    expect(decision.demandOver(3, 1)).toEqual({
      mean: expect.closeTo(mean, 6),
      variance: expect.closeTo(6 + 10 * Math.exp(-2) - mean ** 2, 6),
    });
    const units = decision.futuresOver(5).demand[3];
    expect(Math.min(...units)).toBe(2);
    expect(total(units) / units.length).toBeCloseTo(mean, 1);
  });

  it('add no variance, and move no later demand', () => {
    const rising = history(
      Array.from({ length: 52 }, (_, k) => 80 + 40 * (k > 30) + ((k * 7) % 23)),
    );
    const [plain, extra] = [undefined, booked(5000, 2, true)].map(
      (known) => assessItem(CONTEXT, itemInput(FITTED, { history: rising, known })).decision,
    );
    expect(extra.demandOver(0, 7).mean).toBeCloseTo(plain.demandOver(0, 7).mean + 5000);
    expect(extra.demandOver(0, 7).variance / plain.demandOver(0, 7).variance).toBeCloseTo(1, 2);
    expect(extra.futuresOver(8).demand[7]).toEqual(plain.futuresOver(8).demand[7]);
  });

  it('are owed now once overdue, but not twice', () => {
    const known = booked(300, -1);
    const ordered = (onHand) => total(both(plan({ ...CERTAIN, onHand }, { openOrders, known })));
    expect([300, 0, -200, -350].map(ordered)).toEqual([100, 400, 400, 450]);
    expect(plan({ onHand: 20 }, { known }).onHand).toBe(20);
  });

  it('are bought for an item that has no other demand', () => {
    const item = plan(FITTED, { known: booked(500, 6) });
    expect(both(item)).toEqual([500, 0]);
    expect(lineOf(item, 'regular').reason).toContain('booked customer orders of 500');
  });

  it('are named in a shortage, and explain stock that is held for them', () => {
    expect(texts(plan(CERTAIN, { openOrders, known: booked(900, 0) }))[0]).toContain(
      'Booked customer orders for 900 are due in that time.',
    );
    expect(texts(plan({ onHand: 5000 }, { known: booked(4000, 40) }))).toEqual([]);
    expect(texts(plan({ onHand: 5000 }))[0]).toContain('excess-stock');
  });
});

describe('a discontinued item', () => {
  const ENDED = { ...CERTAIN, discontinued: true, onHand: 250, minStock: 40 };

  it('runs down with no order and no alarm', () => {
    const { plan: item, periods } = projectionOf(CONTEXT, itemInput(ENDED));
    expect(item).toMatchObject({ orders: [], exceptions: [], parameters: {} });
    expect(item.rule).toBe('It is discontinued, so order nothing.');
    expect(periods.slice(0, 4).map(({ stock }) => stock[2])).toEqual([150, 50, 0, 0]);
    expect(total(periods.map(({ orders }) => orders.regular + orders.express))).toBe(0);
  });

  it('counts in no total', () => {
    const [other, ended] = [plan(), plan(ENDED)];
    const { yearly, serviceLevel, fillRate, stockValue } = portfolioTotals([other]);
    expect(portfolioTotals([other, ended])).toMatchObject({
      yearly,
      serviceLevel,
      fillRate,
      stockValue,
    });
    expect(purchasesOf(ended)).toEqual([]);
  });

  it('flags what will not sell', () => {
    expect(texts(plan({ ...ENDED, onHand: 5000 }, { openOrders }))).toEqual([
      'excess-stock: It is discontinued, and 400 of the 5,600 on hand and on order will not sell within a year. Ask to cancel 400 of its open orders.',
    ]);
  });

  it('flags customer orders that it cannot meet, until a last order is typed', () => {
    const known = booked(400, 3);
    expect(texts(plan(ENDED, { known }))[0]).toContain(
      'stock falls 150 short of what customers have ordered, from the week of 26 Jan',
    );
    expect(texts(plan(ENDED, { known, overrides: { express: 150 } }))[0]).toContain('Keep 400');
    const covered = plan(ENDED, { known, overrides: { express: 450 } });
    expect([both(covered), texts(covered)]).toEqual([[0, 450], []]);
  });

  it('leaves its demand to a successor', () => {
    const item = plan(FITTED, { history: history(repeated(52, 100)), replacedBy: '0043' });
    expect(item).toMatchObject({ orders: [], exceptions: [], demand: { mean: 0 } });
    expect(item.rule).toBe('It is replaced by 0043, so order nothing.');
  });

  it('says that it needs no order where its terms are missing', () => {
    const input = itemInput({ ...ENDED, regularUnitCost: undefined });
    expect(planItem(CONTEXT, input).reason).toMatch(/^It is discontinued, so it needs no order\./);
  });
});
