import { describe, expect, it } from 'vitest';
import { fitDemand, distributionOf } from '../../../shared/demand/demand-model.ts';
import { momentsOf, quantileOf } from '../../../shared/demand/distributions/distribution.ts';
import { DISTRIBUTION_FAMILIES } from '../../../shared/demand/distributions/families.ts';
import { counts, drawDemand, historyOf, pooledOf, wave } from './made-up-demand.ts';

function fit(demand, { settings = {}, period = 'week', shared = undefined, outOfStock = [] } = {}) {
  const { calendar, items } = historyOf([demand], period);
  const history = { ...items[0], outOfStock };
  return fitDemand({ calendar, now: demand.length, history, shared, settings });
}

const methodOf = (model) => model.forecast.methods[0].label;
const SEEDS = Array.from({ length: 20 }, (_, k) => 1000 * k + 7);
const shareOf = (isRight) => SEEDS.filter(isRight).length / SEEDS.length;
const STEADY = drawDemand(1, 104, () => counts(20, 3));

describe('the forecast', () => {
  it('is led by a constant level when that is true', () => {
    const leads = (seed) => methodOf(fit(drawDemand(seed, 104, () => counts(10, 2))));
    expect(shareOf((seed) => leads(seed) === 'Constant level')).toBeGreaterThanOrEqual(0.7);
  });

  it('reports weights for its methods that add up to 1', () => {
    const weights = fit(STEADY).forecast.methods.map(({ weight }) => weight);
    expect(weights.reduce((sum, weight) => sum + weight)).toBeCloseTo(1, 9);
  });

  it('carries a trend on, ever less', () => {
    const model = fit(drawDemand(1, 60, (week) => counts(100 + 10 * week)));
    const [now, soon, late] = [0, 10, 20].map((ahead) => model.momentsAt(ahead).mean);
    expect(methodOf(model)).toBe('Damped trend');
    expect(now).toBeGreaterThan(650);
    expect(soon - now).toBeGreaterThan(late - soon);
    expect(late).toBeGreaterThan(soon);
  });

  it('catches up with a shift of level within a few weeks', () => {
    const model = fit(drawDemand(1, 112, (week) => counts(week < 104 ? 20 : 60)));
    expect(model.today.mean).toBeGreaterThan(50);
  });

  it('keeps its level after one outsized sale, and counts large sales that recur', () => {
    expect(fit(STEADY.with(100, 2000)).today.mean).toBeLessThan(26);
    expect(fit(Array(26).fill([1, 1, 50, 1]).flat()).today.mean).toBeGreaterThan(12);
  });

  it.each([[[90]], [[40, 90]], [[103]]])(
    'still expects a sale every week after freak sales in %j',
    (weeks) => {
      const model = fit(STEADY.map((units, week) => (weeks.includes(week) ? 20_000 : units)));
      const distribution = distributionOf(model, model.today);
      expect(quantileOf(distribution, 0.5)).toSatisfy((median) => median >= 12 && median <= 28);
    },
  );

  it('takes the zeros before a launch for no demand history', () => {
    expect(fit([...Array(80).fill(0), 20, 22, 18, 20, 21, 19]).today.mean).toBeCloseTo(20, 0);
  });

  it('finds a yearly season in monthly data', () => {
    const model = fit(
      drawDemand(1, 48, (month) => counts(200 * wave(month, 12, 3))),
      { period: 'month' },
    );
    for (const ahead of [0, 3, 6, 9]) {
      expect(Math.abs(model.momentsAt(ahead).mean - 200 * wave(ahead, 12, 3))).toBeLessThan(25);
    }
  });

  it('finds the weekdays in daily data, closed Sundays included', () => {
    const week = [30, 20, 20, 20, 40, 10, 0];
    const model = fit(
      drawDemand(1, 140, (day) => counts(week[day % 7])),
      { period: 'day' },
    );
    week.forEach((mean, day) =>
      expect(Math.abs(model.momentsAt(day).mean - mean)).toBeLessThan(3.5),
    );
    expect(model.today.mean).toBeCloseTo(20, -0.5);
  });

  it("borrows the portfolio's season for a new item, and not for one that goes against it", () => {
    const distributionAt = (mean, peak) => (week) => counts(mean * wave(week, 52.18, peak));
    const others = SEEDS.map((seed) => drawDemand(seed, 130, distributionAt(3, 10)));
    const shared = pooledOf(historyOf(others));
    const young = [
      ...Array(100).fill(NaN),
      ...drawDemand(1, 130, distributionAt(30, 10)).slice(100),
    ];
    const model = fit(young, { shared });
    expect(methodOf(model)).toContain("the portfolio's season");
    // Week 166 is a peak, and week 140 a trough.
    expect(model.momentsAt(36).mean / model.momentsAt(10).mean).toBeGreaterThan(2.5);
    expect(methodOf(fit(drawDemand(1, 130, distributionAt(30, 36)), { shared }))).toMatch(
      /with season$/,
    );
  });

  it('finds next to no season in a portfolio that has none', () => {
    const history = historyOf(SEEDS.map((seed) => drawDemand(seed, 130, () => counts(5, 2))));
    const deviations = pooledOf(history).portfolio.season.factors.map((factor) =>
      Math.abs(factor - 1),
    );
    expect(Math.max(0, ...deviations)).toBeLessThan(0.06);
  });
});

describe('the ranking of distributions', () => {
  it.each([
    ['poisson', counts(4)],
    ['negative-binomial', counts(4, 3)],
    ['binomial', { family: 'binomial', trials: 8, probability: 0.6 }],
    ['zero-inflated', { family: 'zero-inflated', zeroProbability: 0.6, otherwise: counts(12) }],
    ['lognormal', { family: 'lognormal', mean: 500, sd: 400 }],
  ])('mostly recognises a %s distribution', (family, distribution) => {
    const best = (seed) => fit(drawDemand(seed, 156, () => distribution)).distributions[0].family;
    expect(shareOf((seed) => best(seed) === family)).toBeGreaterThanOrEqual(0.6);
  });

  it.each(DISTRIBUTION_FAMILIES)(
    'gives a pinned %s distribution the moments of the model',
    (demandLaw) => {
      const model = fit(STEADY, { settings: { demandLaw } });
      const { mean, variance } = momentsOf(distributionOf(model, model.today));
      expect(model.shape.family).toBe(demandLaw);
      expect(mean).toBeCloseTo(model.today.mean, 4);
      expect(variance / model.today.variance).toBeCloseTo(1, 1);
    },
  );
});

describe("the planner's settings", () => {
  const TENS = Array(30).fill(10);

  it('leaves out excluded periods, stock-outs and what lies before the window', () => {
    const exact = { mean: 10, variance: 0 };
    const excludedPeriods = ['2018-01-15'];
    expect(fit(TENS.with(2, 900), { settings: { excludedPeriods } }).today).toEqual(exact);
    expect(fit(TENS.with(29, 0), { outOfStock: [29] }).today).toEqual(exact);
    expect(fit([70, 90, ...TENS], { settings: { historyWindow: 30 } }).today).toEqual(exact);
  });

  it('uses a typed mean and spread in place of the history', () => {
    const model = fit(STEADY, { settings: { demandMean: 7, demandSd: 2 } });
    expect(model.momentsAt(9)).toEqual({ mean: 7, variance: 4 });
  });

  it('guesses a spread for a typed mean where the history shows none to scale', () => {
    expect(fit([0, 0, 0, 0, 0], { settings: { demandMean: 100 } }).today.variance).toBe(1000);
  });

  it.each([0.5, 2])(
    'multiplies the spread by a variability of %s, even of a Poisson distribution',
    (variability) => {
      const model = fit(STEADY, { settings: { variability, demandLaw: 'poisson' } });
      const { mean, variance } = momentsOf(distributionOf(model, model.today));
      expect(Math.sqrt(variance / mean)).toBeCloseTo(variability, 1);
    },
  );

  it('expects no demand of an item whose records stopped half a year before the others', () => {
    expect(fit([...TENS, ...Array(25).fill(NaN)]).today.mean).toBe(10);
    expect(fit([...TENS, ...Array(26).fill(NaN)]).today.mean).toBe(0);
  });
});
