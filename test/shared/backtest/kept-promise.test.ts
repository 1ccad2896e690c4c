import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../../shared/basics/random.ts';
import { planItem } from '../../../shared/planning/plan-item.ts';
import { baseStockLevels } from '../../../shared/planning/portfolio/base-stock-level.ts';
import { itemsToPool, poolPortfolio } from '../../../shared/planning/portfolio/pooling.ts';
import { SafetyFeedback } from '../../../shared/planning/portfolio/safety-feedback.ts';
import { addPeriods } from '../../../shared/time/calendar.ts';
import { counts, drawDemand, historyOf, wave } from '../demand/made-up-demand.ts';
import { replayPortfolio } from './replay-portfolio.ts';

const LEAD_TIME = 2;
const TERMS = {
  regularUnitCost: 10,
  regularLeadTime: { amount: LEAD_TIME, unit: 'week' },
  holdingCost: 1,
};
const asking =
  (target) =>
  ({ item }) => ({ settings: { ...TERMS, item, ...target } });

function portfolio(size, length, distributionsOf) {
  const random = seededRandom(size);
  return Array.from({ length: size }, (_, k) =>
    drawDemand(7919 * k + 1, length, distributionsOf(random, k)),
  );
}
const smooth = (_, k) => () => counts(20 + 5 * k, 3);
/** Three weeks at three times the level, about three times a year. */
function promoted(random) {
  let left = 0;
  return () => {
    if (left <= 0 && random() < 0.06) left = 3;
    return counts(left-- > 0 ? 120 : 40, 2);
  };
}
/** The level wanders, and one sale in eight is five times the usual. */
function intermittent(random) {
  let level = 3;
  return () => {
    level *= Math.exp(0.3 * (random() - 0.5));
    return {
      family: 'zero-inflated',
      zeroProbability: 0.7,
      otherwise: counts(level * (random() < 0.125 ? 5 : 1), 2),
    };
  };
}

/** The service that the orders give, counted without the product's simulator. */
function achieved(backtests, demands, measure) {
  let [missed, total] = [0, 0];
  backtests.forEach(({ start, regularOrders }, k) => {
    const opening = Math.round(demands[k].slice(start - 26, start).reduce((a, b) => a + b) / 26);
    let stock = opening;
    demands[k].slice(start).forEach((units, t) => {
      stock += t < LEAD_TIME ? opening : regularOrders[t - LEAD_TIME];
      const unmet = units - Math.min(units, Math.max(stock, 0));
      stock -= units;
      if (t < LEAD_TIME) return;
      missed += measure === 'fillRate' ? unmet : Number(stock < 0);
      total += measure === 'fillRate' ? units : 1;
    });
  });
  return 1 - missed / total;
}

describe.each(['serviceLevel', 'fillRate'])('a typed %s of 95%%', (measure) => {
  it.each([
    ['smooth', 30, smooth],
    ['promoted', 30, promoted],
    ['intermittent', 80, intermittent],
  ])(
    'is kept on %s demand',
    async (_, size, distributionsOf) => {
      const demands = portfolio(size, 130, distributionsOf);
      const { backtests, summary } = await replayPortfolio(
        historyOf(demands),
        asking({ [measure]: 0.95 }),
      );
      const share = achieved(backtests, demands, measure);
      expect(share).toBeGreaterThan(0.935);
      expect(share).toBeLessThan(0.975);
      expect(summary.outcomes.basesurge[measure]).toBeCloseTo(share, 9);
    },
    120_000,
  );
});

it('changes no earlier order when later demand changes, whatever is pooled', async () => {
  const CHANGED_FROM = 100;
  const demands = portfolio(24, 112, (random, k) => {
    const usual = k % 3 ? promoted(random) : intermittent(random);
    return (t) =>
      k % 3 ? counts(usual().mean * wave(t, 52.18, 20 * (k % 2)) * (t < 95 ? 1 : 0.5), 2) : usual();
  });
  const promotion = { from: '2019-11-25', to: '2019-12-15', isPromotion: true };
  const inputOf = ({ item }, k) => ({
    settings: { ...TERMS, item, fillRate: 0.95, group: `group ${k % 2}` },
    known: { adjustments: [promotion] },
  });
  const changed = demands.map((each, k) =>
    each.map((units, t) => (t < CHANGED_FROM ? units : (units + 1) * (k % 4))),
  );
  const [before, after] = await Promise.all(
    [demands, changed].map((each) => replayPortfolio(historyOf(each), inputOf, { start: 88 })),
  );
  const ordersUpTo = ({ backtests }, end) =>
    backtests.map(({ regularOrders }) => regularOrders.slice(0, end - 88));
  expect(ordersUpTo(after, CHANGED_FROM + 1)).toEqual(ordersUpTo(before, CHANGED_FROM + 1));
  expect(ordersUpTo(after, CHANGED_FROM + 2)).not.toEqual(ordersUpTo(before, CHANGED_FROM + 2));
  const last = before.replay.pooled[CHANGED_FROM - 88];
  expect(last.groups.get('group 0').season.factors).not.toHaveLength(0);
  expect(last.safety).not.toEqual({});
}, 120_000);

it("replays neither today's customer orders nor a figure before it was typed", async () => {
  const history = historyOf(portfolio(1, 60, smooth));
  const week = (index) => addPeriods('2018-01-01', 'week', index);
  const ordersWith = async (known) =>
    (
      await replayPortfolio(history, ({ item }) => ({
        settings: { ...TERMS, item, backorderCost: 19 },
        known,
      }))
    ).backtests[0].regularOrders;
  const edit = { from: week(50), to: addPeriods(week(50), 'day', 6), quantity: 900 };
  const plain = await ordersWith(undefined);
  expect(await ordersWith({ customerOrders: [{ dueDate: week(50), quantity: 900 }] })).toEqual(
    plain,
  );
  const lateEdit = await ordersWith({ adjustments: [{ ...edit, madeOn: week(49) }] });
  expect(lateEdit.slice(0, 49 - 30)).toEqual(plain.slice(0, 49 - 30));
  const earlyEdit = await ordersWith({ adjustments: [{ ...edit, madeOn: week(40) }] });
  expect(earlyEdit[48 - 30]).toBeGreaterThan(800);
});

describe("a plan's safety term", () => {
  function planned(demands, target) {
    const { calendar, items } = historyOf(demands);
    const inputs = items.map((history) => ({
      history,
      openOrders: [],
      settings: { ...TERMS, item: history.item, onHand: 0, ...target },
    }));
    const context = {
      calendar,
      date: addPeriods(calendar.first, 'week', calendar.periodCount),
      locale: 'en',
    };
    const pooled = poolPortfolio(context, inputs);
    return { context, inputs, pooled, plan: planItem({ ...context, pooled }, inputs[0]) };
  }

  it('adds its stock to the level and the order', () => {
    const { context, inputs, pooled, plan } = planned(portfolio(30, 104, promoted), {
      fillRate: 0.95,
    });
    const without = planItem({ ...context, pooled: { ...pooled, safety: {} } }, inputs[0]);
    expect(plan.floor.forTarget).toBeGreaterThan(10);
    expect(plan.parameters.regularLevel - without.parameters.regularLevel).toBe(
      plan.floor.forTarget,
    );
    expect(plan.orders[0].quantity - without.orders[0].quantity).toBe(plan.floor.forTarget);
  });

  it('stays small where the model is right', () => {
    const { safety } = planned(portfolio(60, 104, smooth), { serviceLevel: 0.95 }).pooled;
    expect(Math.abs(safety['serviceLevel regular'] ?? 0)).toBeLessThan(0.3);
  });

  it.each([
    ['a shortage cost', 30, { backorderCost: 19 }],
    ['a typed mean', 30, { fillRate: 0.95, demandMean: 50 }],
    ['four items', 4, { fillRate: 0.95 }],
  ])('is none for %s', (_, size, target) => {
    expect(planned(portfolio(size, 104, promoted), target).pooled.safety).toEqual({});
  });

  it('does not depend on the order of the items', () => {
    const { context, inputs, pooled } = planned(portfolio(30, 104, promoted), { fillRate: 0.95 });
    expect(poolPortfolio(context, inputs.toReversed())).toEqual(pooled);
  });
});

it.each([
  ['as allowed', 4, 0],
  ['far more often', 20, 4],
  ['never', 0, -1],
])('moves the term of items that are short %s', (_, short, term) => {
  const feedback = new SafetyFeedback('week', 0.95);
  const promise = { measure: 'serviceLevel', share: 0.95, cover: 2, safetyClass: 'a' };
  const period = Array.from({ length: 100 }, (_, k) => ({
    ...promise,
    demand: 1,
    unmet: 0,
    isShort: k < short,
  }));
  for (let week = 0; week < 30; week++) feedback.learn(period);
  expect(feedback.terms.a ?? 0).toBe(term);
});

it('takes no stock from intermittent items after a calm spell', () => {
  const feedback = new SafetyFeedback('week', 0.95);
  const served = {
    measure: 'fillRate',
    share: 0.95,
    cover: 2,
    demand: 1,
    unmet: 0,
    isShort: false,
  };
  const period = ['regular', 'intermittent'].flatMap((kind) =>
    Array(100).fill({ ...served, safetyClass: `fillRate ${kind}` }),
  );
  for (let week = 0; week < 30; week++) feedback.learn(period);
  expect(feedback.terms).toEqual({ 'fillRate regular': -1 });
});

it('finds the base-stock levels of a table', () => {
  const level = (measure, moments, whole) =>
    baseStockLevels({ measure, share: 0.95, cover: 1 })(moments, whole);
  // For a Poisson mean of 1, P(D ≤ 2) = 0.920 and P(D ≤ 3) = 0.981; E(D − 2)⁺ = 0.104 and E(D − 3)⁺ = 0.023.
  expect(level('serviceLevel', { mean: 1, variance: 1 }, true)).toBe(3);
  expect(level('fillRate', { mean: 1, variance: 1 }, true)).toBe(3);
  // The exponential distribution misses exp(−level / mean) by either measure.
  for (const measure of ['serviceLevel', 'fillRate'])
    expect(level(measure, { mean: 100, variance: 10_000 }, false)).toBeCloseTo(
      100 * Math.log(20),
      0,
    );
});

it('pools a bounded number of items, and some of every group', () => {
  const items = Array.from({ length: 9000 }, (_, k) => ({
    history: {},
    settings: { item: `P${k}`, group: k < 20 ? 'Few' : 'Many' },
  }));
  const pooled = itemsToPool(items, (item) => item);
  expect(pooled.length).toBeLessThanOrEqual(4020);
  expect(pooled.filter(({ settings }) => settings.group === 'Few')).toHaveLength(20);
});
