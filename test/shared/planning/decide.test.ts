import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../../shared/basics/input-error.ts';
import { DISTRIBUTION_FAMILIES } from '../../../shared/demand/distributions/families.ts';
import { decide, demandReportOf } from '../../../shared/planning/item/decide.ts';
import { adviseOrders } from '../../../shared/simulation/advise-orders.ts';
import { addPeriods } from '../../../shared/time/calendar.ts';
import { counts, drawDemand, historyOf, wave } from '../demand/made-up-demand.ts';

const SLOW = { unitCost: 10, leadTime: 8 };
const FAST = { unitCost: 15, leadTime: 1 };
const TERMS = { regular: SLOW, express: FAST, holdingCost: 1, shortage: { backorderCost: 19 } };

function decisionOn(
  demand,
  { terms = {}, settings = {}, now = demand.length, period = 'week' } = {},
) {
  const { calendar, items } = historyOf([demand], period);
  const context = { calendar, date: addPeriods(calendar.first, period, now), locale: 'en-GB' };
  const input = { settings: { item: '0', ...settings }, history: items[0], openOrders: [] };
  const report = () => demandReportOf(context, input, { ...TERMS, ...terms });
  return Object.assign(decide(context, input, { ...TERMS, ...terms }), { report });
}

function ordersOf(decision, netStock = 0, arrivals = []) {
  const advice = adviseOrders(decision.ruleAt(0), decision.settingAt(0), {
    netStock,
    orders: arrivals.map((quantity, dueIn) => ({ quantity, dueIn })),
  });
  return { regular: advice.regular.quantity, express: advice.express.quantity };
}

const STEADY = drawDemand(1, 104, () => counts(20, 2));
/** Its mean is 40, and it peaks at 64 in week 10 of each year. */
const SEASONAL = drawDemand(2, 209, (week) => counts(40 * wave(week, 52.18, 10)));

describe('odd histories', () => {
  it('orders 10 a week for a constant 10 a week', () => {
    const decision = decisionOn(Array(52).fill(10));
    expect(decision.summary).toMatchObject({ mean: 10, sd: 0, method: 'Constant level' });
    expect(ordersOf(decision, 0, Array(8).fill(10))).toEqual({ regular: 10, express: 0 });
  });

  it('tops up from the fast supplier when constant demand finds the shelf empty', () => {
    expect(ordersOf(decisionOn(Array(52).fill(10))).express).toBe(20);
  });

  it('orders nothing for an item that never sold', () => {
    expect(ordersOf(decisionOn(Array(52).fill(0)))).toEqual({ regular: 0, express: 0 });
  });

  it('stocks little for a single sale long ago', () => {
    const { regular, express } = ordersOf(decisionOn(Array(104).fill(0).with(20, 3)));
    expect(regular + express).toBeLessThanOrEqual(1);
  });

  it('keeps safety stock on one period of history', () => {
    expect(decisionOn([50]).parametersAt(0).expressLevel).toBeGreaterThan(100);
  });

  it('gives finite levels and paths for any history, of any size, under any distribution', () => {
    const history = fc.array(fc.oneof(fc.constant(0), fc.nat(30), fc.constant(NaN)), {
      maxLength: 70,
    });
    const scale = fc.constantFrom(1, 0.001, 0.37, 1000, 1e9);
    const distribution = fc.constantFrom(undefined, ...DISTRIBUTION_FAMILIES);
    const period = fc.constantFrom('day', 'week', 'month');
    const property = fc.property(
      history,
      scale,
      distribution,
      period,
      (values, factor, demandLaw, period) => {
        const demand = [...values, 3].map((units) => units * factor);
        const decision = decisionOn(demand, { settings: { demandLaw }, period });
        const { forecast, histogram, distributions, methods } = decision.report();
        const figures = [
          decision.policy.cost,
          ...Object.values(decision.parametersAt(0)),
          ...decision.futuresOver(3).demand.flatMap((period) => [...period]),
          ...[...forecast, ...histogram].flatMap((row) => Object.values(row)),
          ...[...distributions, ...methods].map(({ score }) => score),
        ];
        expect(figures.filter((figure) => !Number.isFinite(figure))).toEqual([]);
      },
    );
    fc.assert(property, { numRuns: 40, seed: 1 });
  });

  it('asks for a history or a typed mean where it has neither', () => {
    expect(() => decisionOn([NaN, NaN])).toThrow(InputError);
    expect(() => decisionOn([5, 5], { now: 0 })).toThrow(/demand_mean/);
  });
});

describe('following the forecast', () => {
  it('leaves the solved levels as they are for a typed, steady demand', () => {
    const decision = decisionOn(STEADY, { settings: { demandMean: 37, demandSd: 9 } });
    expect(decision.parametersAt(0)).toEqual(decision.policy.parameters);
  });

  it.each([
    ['as they are called', {}],
    ['with their roles swapped', { regular: FAST, express: SLOW }],
  ])("follows each supplier's own lead time, %s", (_, suppliers) => {
    const decision = decisionOn(SEASONAL, { terms: { ...suppliers, policy: 'dual-index' } });
    const peakOf = (level) => {
      const levels = Array.from({ length: 26 }, (_, ahead) => decision.parametersAt(ahead)[level]);
      return levels.indexOf(Math.max(...levels));
    };
    expect(peakOf('regularLevel')).toBeLessThan(peakOf('expressLevel'));
    // 9 weeks around the peak hold about 560 units, and 9 weeks around the trough about 155.
    expect(decision.parametersAt(6).regularLevel).toBeGreaterThan(490);
    expect(decision.parametersAt(32).regularLevel).toBeLessThan(220);
  });

  it('raises a pinned standing order a lead time before the season, in whole packs', () => {
    const terms = { policy: 'tailored-base-surge', regular: { ...SLOW, multiple: 6 } };
    const decision = decisionOn(SEASONAL, { terms });
    const [high, low] = [2, 28].map((ahead) => decision.parametersAt(ahead).standingOrder);
    expect(high).toBeGreaterThanOrEqual(48);
    expect(low).toBeLessThanOrEqual(18);
    expect([high % 6, low % 6]).toEqual([0, 0]);
  });

  it('never rounds a standing order up past the forecast', () => {
    const slow = drawDemand(2, 209, (week) => counts(2.5 * wave(week, 52.18, 10, 0.9)));
    const decision = decisionOn(slow, { terms: { policy: 'tailored-base-surge' } });
    const excess = (ahead) =>
      decision.parametersAt(ahead).standingOrder - decision.meanAt(ahead + 8);
    expect(
      Math.max(...Array.from({ length: 52 }, (_, ahead) => excess(ahead))),
    ).toBeLessThanOrEqual(0);
  });

  it.each([undefined, 'tailored-base-surge'])('stops ordering for a dead item (%s)', (policy) => {
    const decision = decisionOn([...STEADY, ...Array(20).fill(0)], { terms: { policy } });
    expect(ordersOf(decision, 5)).toEqual({ regular: 0, express: 0 });
  });

  it('holds more safety stock on a short history than on a long one like it', () => {
    const levelAfter = (weeks) => {
      const demand = Array.from({ length: weeks }, (_, week) => [80, 120, 100, 110, 90][week % 5]);
      return decisionOn(demand, { terms: { express: undefined } }).parametersAt(0).regularLevel;
    };
    expect(levelAfter(5) - 900).toBeGreaterThan(1.5 * (levelAfter(150) - 900));
  });

  it('forecasts the same whatever the prices and lead times', () => {
    const terms = { express: { unitCost: 40, leadTime: 3 }, shortage: { backorderCost: 3 } };
    expect(decisionOn(SEASONAL, { terms }).summary).toEqual(decisionOn(SEASONAL).summary);
  });

  it('uses only earlier periods when the date lies inside the history', () => {
    const [inside, cut] = [decisionOn(SEASONAL, { now: 150 }), decisionOn(SEASONAL.slice(0, 150))];
    expect(inside.report()).toEqual(cut.report());
  });

  it('carries the season on when the date lies after the history', () => {
    const later = decisionOn(SEASONAL, { now: SEASONAL.length + 20 });
    expect(later.meanAt(0)).toBe(decisionOn(SEASONAL).meanAt(20));
  });
});

describe('terms', () => {
  it('meets a fill-rate target', () => {
    const { policy } = decisionOn(STEADY, {
      terms: { shortage: { fillRate: 0.99, isLost: false } },
    });
    expect(policy.fillRate).toBeGreaterThanOrEqual(0.99);
    expect(policy.fillRate).toBeLessThan(0.995);
  });

  it('gives up a pin that needs a supplier the item lacks', () => {
    const terms = { express: undefined, policy: 'dual-index' };
    expect(decisionOn(STEADY, { terms }).policy.name).toBe('regular-only');
  });

  it('orders fractions once the history has shown one, or when told to', () => {
    const isWhole = (demand, options) => decisionOn(demand, options).problem.demand.wholeUnits;
    expect(isWhole([...STEADY, 2.5], { now: STEADY.length })).toBe(true);
    expect(isWhole([...STEADY, 2.5])).toBe(false);
    expect(isWhole([...STEADY, 2.5], { terms: { divisible: false } })).toBe(true);
    expect(isWhole(STEADY, { terms: { divisible: true } })).toBe(false);
  });
});

it('does not buy fast for a peak that the slow supplier can still meet', () => {
  // September, with 10 a month until 200 in November and December.
  const demand = drawDemand(3, 56, (month) => counts(month % 12 < 10 ? 10 : 200));
  const [single, dual] = ['single-index', 'dual-index'].map((policy) => {
    const terms = { policy, regular: { ...SLOW, leadTime: 2 } };
    return ordersOf(decisionOn(demand, { terms, period: 'month' }), 15, [10, 10]);
  });
  // With lead times one period apart, the two policies are one.
  expect(single).toEqual(dual);
  expect(single.express).toBe(0);
  expect(single.regular).toBeGreaterThan(150);
});

it('keeps a supplier at its capacity while a low season is still well above it', () => {
  const terms = { policy: 'tailored-base-surge', regular: { ...SLOW, capacity: 8 } };
  const decision = decisionOn(SEASONAL, { terms });
  // Week 36 is the trough, at 16 a week.
  expect(decision.meanAt(35)).toBeLessThan(22);
  expect(decision.parametersAt(35 - SLOW.leadTime).standingOrder).toBe(8);
});
