import { expect, it } from 'vitest';
import {
  momentsOf,
  momentsOfValues,
  quantileOf,
} from '../../../shared/demand/distributions/distribution.ts';
import {
  distributionWithMoments,
  shapeOf,
} from '../../../shared/demand/distributions/with-moments.ts';

const zeroInflated = (sample, moments = momentsOfValues(sample)) =>
  distributionWithMoments({ ...shapeOf(sample, true), family: 'zero-inflated' }, moments);

const SAMPLE = [0, 0, 3, 6, 9, 11, 14, 20];

it('gives a zero-inflated distribution the zeros of its sample', () => {
  expect(zeroInflated(SAMPLE).zeroProbability).toBe(0.25);
  expect(quantileOf(zeroInflated([0, 0, 0, 12]), 0.999)).toBe(12);
});

it('keeps the sizes of sales apart where the variance has no room for all those zeros', () => {
  const distribution = zeroInflated(SAMPLE, { mean: 8, variance: 16 });
  expect(momentsOf(distribution).mean).toBeCloseTo(8, 9);
  expect(momentsOf(distribution).variance).toBeCloseTo(16, 9);
  expect(quantileOf(distribution, 0.99)).toBeGreaterThan(8 + 2 * 4);
});

it('keeps the variance of counts that hardly vary around a whole number', () => {
  const shape = { ...shapeOf([2], true), family: 'binomial' };
  const { mean, variance } = momentsOf(distributionWithMoments(shape, { mean: 2, variance: 0.36 }));
  expect([mean, variance]).toEqual([2, expect.closeTo(0.36, 9)]);
});
