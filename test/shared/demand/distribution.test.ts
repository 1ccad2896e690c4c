import { describe, expect, it } from 'vitest';
import {
  cdfOf,
  momentsOf,
  quantileOf,
  type Distribution,
} from '../../../shared/demand/distributions/distribution.ts';
import { distributionSchema } from '../../../shared/demand/distributions/schema.ts';

const DISTRIBUTIONS: Distribution[] = [
  { family: 'poisson', mean: 5 },
  { family: 'exponential', mean: 3 },
  { family: 'negative-binomial', mean: 4, sd: 3 },
  { family: 'binomial', trials: 12, probability: 0.3 },
  { family: 'normal', mean: 2, sd: 3 },
  { family: 'gamma', mean: 6, sd: 2 },
  { family: 'lognormal', mean: 6, sd: 2 },
  { family: 'uniform', min: 0, max: 4 },
  { family: 'uniform', min: 1, max: 4, continuous: true },
  { family: 'empirical', values: [0, 1, 1, 7] },
  { family: 'zero-inflated', zeroProbability: 0.7, otherwise: { family: 'poisson', mean: 9 } },
];

describe.each(DISTRIBUTIONS)('the $family distribution', (distribution) => {
  it('has the moments that its cdf integrates to', () => {
    const step = 1 / 32;
    let [mean, square] = [0, 0];
    for (let x = step / 2; x < 80; x += step) {
      const above = 1 - cdfOf(distribution, x);
      mean += above * step;
      square += 2 * x * above * step;
    }
    expect(momentsOf(distribution).mean).toBeCloseTo(mean, 3);
    expect(momentsOf(distribution).variance).toBeCloseTo(square - mean ** 2, 2);
  });

  it.each([0.05, 0.5, 0.95])('has its %s quantile where its cdf first gets there', (share) => {
    const quantile = quantileOf(distribution, share);
    expect(cdfOf(distribution, quantile)).toBeGreaterThanOrEqual(share);
    expect(cdfOf(distribution, quantile - 1e-6)).toBeLessThan(share);
  });

  it('can be written in a file', () => {
    expect(distributionSchema.parse(distribution)).toEqual(distribution);
  });
});

it('refuses a negative binomial with less spread than a Poisson distribution', () => {
  const { error } = distributionSchema.safeParse({ family: 'negative-binomial', mean: 9, sd: 2 });
  expect(error?.issues[0].message).toContain('use binomial');
});

it('finds a quantile that is too close to 0 for a double', () => {
  expect(quantileOf({ family: 'gamma', mean: 0.001, sd: 1 }, 0.05)).toBeCloseTo(0, 12);
});

it.each([40, 250, 1000, 20_000])(
  'sums the terms of a Poisson distribution with a mean of %s',
  (mean) => {
    let [logTerm, sum, worst] = [-mean, 0, 0];
    for (let units = 0; units < 2 * mean; units++) {
      sum += Math.exp(logTerm);
      logTerm += Math.log(mean / (units + 1));
      worst = Math.max(worst, Math.abs(cdfOf({ family: 'poisson', mean }, units) - sum));
    }
    expect(worst).toBeLessThan(3e-5);
  },
);
