import { describe, expect, it } from 'vitest';
import { formatFor } from '../../../shared/basics/format.ts';
import { seededRandom } from '../../../shared/basics/random.ts';
import { distributionOf, fitDemand, totalMoments } from '../../../shared/demand/demand-model.ts';
import { gridOfDistribution } from '../../../shared/demand/discretise.ts';
import { momentsOfValues } from '../../../shared/demand/distributions/distribution.ts';
import { normalQuantile } from '../../../shared/demand/distributions/normal.ts';
import { futuresOf } from '../../../shared/demand/futures.ts';
import { poolDemand } from '../../../shared/demand/pooling/pool-demand.ts';
import { warningsOf } from '../../../shared/demand/warnings/warnings.ts';
import { addPeriods } from '../../../shared/time/calendar.ts';
import { counts, drawDemand, historyOf, pooledOf, wave } from './made-up-demand.ts';

function fit(demand, more = {}) {
  const { calendar, items } = historyOf([demand]);
  return fitDemand({ calendar, now: demand.length, history: items[0], settings: {}, ...more });
}
const weekly = (seed, length, meanAt) => drawDemand(seed, length, (t) => counts(meanAt(t), 3));
const zeros = (length) => Array(length).fill(0);
const day = (days) => addPeriods('2018-01-01', 'day', days);
const weeks = (from, to) => ({ from: day(7 * from), to: day(7 * to + 6) });
const warned = (model) => warningsOf(model, historyOf([[]]).calendar, formatFor('en-GB'));
const SEEDS = [11, 2023, 40_507, 600_011, 7_000_003];

describe('runs', () => {
  /** A mean of 200, a standard deviation of 30, and that first-order autocorrelation. */
  function autoregressive(correlation, seed = 5) {
    const random = seededRandom(seed);
    let error = 0;
    return Array.from({ length: 300 }, () => {
      error = correlation * error + 30 * Math.sqrt(1 - correlation ** 2) * normalQuantile(random());
      return Math.round(200 + error);
    });
  }

  it.each([0.6, -0.7])('give lead-time demand the variance of an autoregression of %s', (phi) => {
    const variances = SEEDS.map(
      (seed) => totalMoments(fit(autoregressive(phi, seed)), 0, 4).variance,
    );
    // The error j periods from the end counts (1 − φ^j) / (1 − φ) times.
    const weights = [1, 2, 3, 4].map((j) => ((1 - phi ** j) / (1 - phi)) ** 2);
    const exact = 30 * Math.sqrt((1 - phi ** 2) * weights.reduce((a, b) => a + b));
    expect(Math.sqrt(momentsOfValues(variances).mean) / exact).toSatisfy(
      (ratio) => ratio > 0.85 && ratio < 1.25,
    );
  });

  it('carry the last error into the next periods, and let it fade', () => {
    const model = fit([...autoregressive(0.6), 270]);
    const above = (ahead) => model.momentsAt(ahead).mean - model.today.mean;
    expect(above(0)).toBeGreaterThan(20);
    expect(above(1) / above(0)).toBeCloseTo(model.carryOver, 1);
    expect(Math.abs(above(12))).toBeLessThan(5);
  });

  it('are in the futures as they are in the moments', () => {
    const model = fit(autoregressive(0.6));
    const typical = gridOfDistribution(distributionOf(model, model.today), true);
    const { demand } = futuresOf(model, typical, 9);
    const totals = Array.from(demand[0], (_, k) => demand.reduce((sum, row) => sum + row[k], 0));
    const [seen, wanted] = [momentsOfValues(totals), totalMoments(model, 0, 9)];
    expect(seen.mean / wanted.mean).toBeCloseTo(1, 2);
    expect(Math.sqrt(seen.variance / wanted.variance)).toBeCloseTo(1, 1);
  });

  it('are seldom found in independent demand', () => {
    const found = Array.from({ length: 40 }, (_, k) => fit(weekly(977 * k + 1, 104, () => 50)));
    expect(found.filter(({ carryOver }) => Math.abs(carryOver) > 0.1).length).toBeLessThan(4);
  });
});

describe.each(SEEDS)('a rise (seed %d)', (seed) => {
  const promoted = (length) => weekly(seed, length, (t) => (t >= 46 && t < 49 ? 500 : 100));

  it.each([50, 52, 60])('that has ended leaves no trace by week %d', (length) => {
    const { today } = fit(promoted(length));
    expect(Math.abs(today.mean - 100)).toBeLessThan(14);
    expect(Math.sqrt(today.variance)).toBeLessThan(25);
  });

  it('is followed the more the longer it lasts, and in full after seven weeks', () => {
    const levels = [1, 3, 5, 8].map(
      (length) => fit(weekly(seed, 52 + length, (t) => (t < 52 ? 100 : 300))).today.mean,
    );
    expect(levels).toEqual(levels.toSorted((a, b) => a - b));
    expect(levels[0]).toBeLessThan(125);
    expect(levels[3]).toBeGreaterThan(270);
  });

  it('that recurs is counted in the mean, but not followed', () => {
    // One week in six sells four times as much, so the mean is 150.
    const { today } = fit(weekly(seed, 125, (t) => (t % 12 > 1 && t % 12 < 4 ? 400 : 100)));
    expect(Math.abs(today.mean - 150)).toBeLessThan(20);
  });
});

it('says that a promotion has ended', () => {
  const model = fit(weekly(1, 52, (t) => (t >= 46 && t < 49 ? 500 : 100)));
  expect(warned(model)).toEqual([
    { kind: 'outliers', text: expect.stringMatching(/3 weeks from 19 Nov 2018.*has ended/) },
  ]);
});

describe('zeros', () => {
  it('before a few like sales are the time before a launch', () => {
    expect(fit([...zeros(48), 230, 220, 243, 260]).today.mean).toBeGreaterThan(220);
  });

  it.each([[[2, 1, 3]], [[40, 3, 170]]])('before a burst of %j are a slow mover', (burst) => {
    expect(fit([...zeros(48), ...burst]).observations.first).toBe(0);
  });

  it('for half a year after steady sales are a stop', () => {
    const model = fit([...weekly(1, 40, () => 100), ...zeros(26)]);
    expect(model.momentsAt(0)).toEqual({ mean: 0, variance: 0 });
    expect(warned(model)[0].text).toContain('no more demand is expected');
  });

  it.each([
    [
      'has paused as long before',
      [...weekly(1, 20, () => 100), ...zeros(16), ...weekly(2, 20, () => 100)],
    ],
    [
      'seldom sells',
      Array(8)
        .fill([3, ...zeros(7)])
        .flat(),
    ],
  ])('are a rest for an item that %s', (_, before) => {
    expect(fit([...before, ...zeros(16)]).today.mean).toBeGreaterThan(0);
  });

  it('before a launch are left out with its ramp-up', () => {
    expect(fit([...zeros(48), 20, 45, 70, 90, 110]).today.mean).toBeGreaterThan(88);
  });

  it('for a few weeks lower the forecast, and add no safety stock', () => {
    const before = weekly(1, 52, () => 60);
    const [selling, paused] = [before, [...before, ...zeros(5)]].map((demand) =>
      totalMoments(fit(demand), 0, 7),
    );
    expect(paused.mean).toBeLessThan(0.7 * selling.mean);
    expect(paused.mean + 2 * Math.sqrt(paused.variance)).toBeLessThan(selling.mean);
  });

  it('leave one large sale a small part of itself', () => {
    expect(fit([...zeros(100), 500, ...zeros(3)]).today.mean).toBeLessThan(4);
  });

  it('leave two sales little more than the smaller', () => {
    const { today } = fit([...zeros(40), 6, ...zeros(6), 468, ...zeros(4)]);
    expect(today.mean).toBeLessThan(2);
  });
});

describe('marked promotions', () => {
  const isPromoted = (t) => [20, 21, 50, 51].includes(t);
  const demand = Array.from({ length: 52 }, (_, t) => (isPromoted(t) ? 140 : 100));
  const past = [weeks(20, 21), weeks(50, 51)].map((span) => ({ ...span, isPromotion: true }));

  it('are left out of the baseline, and give the uplift of the next', () => {
    const adjustments = [...past, { ...weeks(55, 55), isPromotion: true }];
    const model = fit(demand, { known: { adjustments } });
    expect(model.today).toEqual({ mean: 100, variance: 0 });
    expect(model.promotionUplift).toBeCloseTo(0.4, 2);
    expect([2, 3, 4].map((ahead) => Math.round(model.momentsAt(ahead).mean))).toEqual([
      100, 140, 100,
    ]);
  });

  it('show no uplift before their periods have passed', () => {
    expect(fit(demand, { known: { adjustments: past }, now: 20 }).promotionUplift).toBeUndefined();
  });

  it('include the spikes that an own forecast foresaw', () => {
    const spiky = weekly(1, 52, (t) => (isPromoted(t + 5) ? 500 : 100));
    const quantities = spiky.map((_, t) => (isPromoted(t + 5) ? 450 : null));
    const known = { forecast: { period: 'week', first: day(0), quantities } };
    expect(Math.sqrt(fit(spiky).today.variance)).toBeGreaterThan(60);
    expect(Math.sqrt(fit(spiky, { known }).today.variance)).toBeLessThan(22);
  });
});

describe('pooling', () => {
  const portfolio = (length, factorAt, size = 60) =>
    Array.from({ length: size }, (_, k) =>
      weekly(131 * k + 5, length, (t) => 100 * factorAt(t, k)),
    );
  const levelsOf = (demands) => {
    const shared = pooledOf(historyOf(demands));
    return demands.map((demand) => fit(demand, { shared }).today.mean);
  };
  const meanOf = (values) => momentsOfValues(values).mean;

  it.each([0.75, 1.3])('follows most of a move of all items to %s within three weeks', (factor) => {
    const demands = portfolio(55, (t) => (t < 52 ? 1 : factor));
    const followed = (meanOf(levelsOf(demands)) / 100 - 1) / (factor - 1);
    expect(followed).toSatisfy((share) => share > 0.75 && share < 1.05);
    const shared = pooledOf(historyOf(demands));
    expect(warned(fit(demands[0], { shared }))[0].text).toContain('together around 31 Dec 2018');
  });

  it('takes little of a fortnight at three times the level to last', () => {
    const demands = portfolio(45, (t) => (t < 43 ? 1 : 3));
    expect(meanOf(levelsOf(demands))).toBeLessThan(190);
  });

  it('finds the rate at which slow movers die out, and lets as many futures die', () => {
    // A quarter of the items end when the last half year begins, which is 1.1% a week.
    const demands = Array.from({ length: 400 }, (_, k) =>
      drawDemand(131 * k + 5, 78, (t) => counts(k % 4 === 3 && t >= 52 ? 0 : 0.7)),
    );
    const shared = pooledOf(historyOf(demands));
    expect(shared.portfolio.dyingRate).toBeCloseTo(-Math.log(0.75) / 26, 2.7);
    expect(pooledOf(historyOf(demands), 52).portfolio.dyingRate).toBe(0);
    const model = fit(demands[0], { shared });
    const typical = gridOfDistribution(distributionOf(model, model.today), true);
    const late = futuresOf(model, typical, 52).demand.slice(26);
    const silent = late[0].filter((_, future) => late.every((units) => units[future] === 0));
    expect(silent.length / 256).toBeCloseTo(0.25, 1);
  });

  it('leaves alone an item that has not moved with the others', () => {
    const demands = portfolio(58, (t, k) => (t < 52 || k === 0 ? 1 : 0.6));
    expect(levelsOf(demands)[0]).toBeGreaterThan(92);
  });

  it.each([
    ['no shift', () => 1],
    ['a holiday that has passed', (t) => (t === 50 || t === 51 ? 0.6 : 1)],
    ['one large item that drops', (t, k) => (k > 0 ? 1 : t < 50 ? 200 : 20)],
  ])('finds none in %s', (_, factorAt) => {
    expect(pooledOf(historyOf(portfolio(54, factorAt))).portfolio.shifts).toEqual([]);
  });

  function inGroups(demands, k) {
    const { calendar, items } = historyOf(demands);
    const members = items.map((history, place) => ({ history, group: place < 15 ? 'a' : 'b' }));
    const { portfolio: all, groups } = poolDemand(calendar, members);
    return { portfolio: all, group: groups.get(k < 15 ? 'a' : 'b') };
  }

  it("keeps a group's shift within it", () => {
    const demands = portfolio(55, (t, k) => (t >= 52 && k < 15 ? 0.7 : 1), 120);
    const [inside, outside] = [0, 15].map((from) => {
      const shared = inGroups(demands, from);
      return meanOf(demands.slice(from, from + 15).map((each) => fit(each, { shared }).today.mean));
    });
    expect(Math.abs(inside - 70)).toBeLessThan(5);
    expect(Math.abs(outside - 100)).toBeLessThan(4);
  });

  it("lends a new item its group's season, where the portfolio's goes the other way", () => {
    const seasonAt = (t, k) => wave(t, 52.18, k < 15 ? 13 : 39);
    const shared = inGroups(portfolio(156, seasonAt), 0);
    const young = weekly(9, 156, (t) => 100 * seasonAt(t, 0)).fill(NaN, 0, 136);
    const model = fit(young, { shared });
    expect(model.forecast.season).toBe('group');
    // The true mean is 160 at the peak, and 40 half a year later.
    expect(model.momentsAt(13).mean).toSatisfy((mean) => mean > 140 && mean < 180);
    expect(model.momentsAt(39).mean).toSatisfy((mean) => mean > 30 && mean < 60);
  });
});
