import { describe, expect, it } from 'vitest';
import { gridOfDistribution, gridOfPmf } from '../../../shared/demand/discretise.ts';
import {
  cdfOf,
  momentsOf,
  type Distribution,
} from '../../../shared/demand/distributions/distribution.ts';
import { gridMean, gridSd } from '../../../shared/demand/grid.ts';
import { solve } from '../../../shared/policy/solve.ts';
import { expectWithin, problemOf } from '../policy/helpers.ts';

const DISTRIBUTIONS: Distribution[] = [
  { family: 'poisson', mean: 0.05 },
  { family: 'poisson', mean: 1e6 },
  { family: 'negative-binomial', mean: 900, sd: 500 },
  { family: 'gamma', mean: 100, sd: 200 },
  { family: 'normal', mean: 1e9, sd: 2e8 },
  { family: 'uniform', min: 0, max: 2000 },
  { family: 'empirical', values: [0, 0, 130, 700, 701, 2500] },
  {
    family: 'zero-inflated',
    zeroProbability: 0.999,
    otherwise: { family: 'negative-binomial', mean: 7, sd: 140 },
  },
];

describe('gridOfDistribution', () => {
  it.each(DISTRIBUTIONS)(
    'keeps the mean and the spread of %j in a bounded number of cells',
    (distribution) => {
      const { mean, variance } = momentsOf(distribution);
      for (const wholeUnits of [true, false]) {
        const grid = gridOfDistribution(distribution, wholeUnits);
        expectWithin(gridMean(grid), mean, 1e-4);
        expectWithin(gridSd(grid), Math.sqrt(variance), 0.005);
        expect(grid.pmf.length).toBeLessThan(4200);
        expect(grid.origin).toBeGreaterThanOrEqual(0);
      }
      const { step, origin } = gridOfDistribution(distribution, true);
      expect([step % 1, origin % 1]).toEqual([0, 0]);
    },
  );

  it('is the distribution itself for small counts', () => {
    const { pmf, step, origin } = gridOfDistribution({ family: 'poisson', mean: 2 }, true);
    expect([step, origin]).toEqual([1, 0]);
    expect(pmf[3]).toBeCloseTo((Math.exp(-2) * 8) / 6, 9);
  });

  it('shares a steady fraction between the whole units around it', () => {
    const grid = gridOfDistribution({ family: 'normal', mean: 2.25, sd: 0 }, true);
    expect(grid).toEqual({
      pmf: Float64Array.of(0.75, 0.25),
      step: 1,
      origin: 2,
      wholeUnits: true,
    });
  });

  it.each<Distribution>([
    { family: 'gamma', mean: 5000, sd: 1500 },
    { family: 'exponential', mean: 1000 },
    { family: 'uniform', min: 0, max: 1, continuous: true },
  ])(
    'is so fine that halving its step moves costs by under half a percent for %j',
    (distribution) => {
      for (const unitCost of [10.5, 210]) {
        const problem = problemOf(distribution, { express: { unitCost, leadTime: 0 } }, false);
        const { origin, pmf } = problem.demand;
        const step = problem.demand.step / 2;
        const below = (cell: number) => cdfOf(distribution, origin + (cell - 0.5) * step);
        const finer = new Float64Array(2 * pmf.length).map(
          (_, cell) => below(cell + 1) - below(cell),
        );
        const [usual, halved] = [problem.demand, { ...problem.demand, step, pmf: finer }].map(
          (demand) =>
            solve(
              { ...problem, demand },
              { policies: ['regular-only', 'tailored-base-surge'], bound: false },
            ).policies,
        );
        usual.forEach(({ cost }, k) => expectWithin(cost, halved[k].cost, 0.005));
      }
    },
  );
});

describe('gridOfPmf', () => {
  it('drops empty ends and scales to 1', () => {
    expect(gridOfPmf([0, 0, 1, 0, 3, 0])).toEqual({
      pmf: Float64Array.of(0.25, 0, 0.75),
      step: 1,
      origin: 2,
      wholeUnits: true,
    });
  });

  it('keeps single units for 256 entries, and the mean of a far longer list', () => {
    expect(gridOfPmf(new Array(256).fill(1)).step).toBe(1);
    const long = gridOfPmf(new Array(100_001).fill(1));
    expect(long.pmf.length).toBeLessThan(300);
    expect(gridMean(long)).toBeCloseTo(50_000, 4);
  });
});
