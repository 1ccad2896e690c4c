import { expect, it } from 'vitest';
import { lawWithMoments, shapeOf } from '../../../shared/demand/law-with-moments.ts';
import { momentsOf, momentsOfValues, quantileOf } from '../../../shared/demand/law.ts';

const zeroInflated = (sample, moments = momentsOfValues(sample)) =>
  lawWithMoments({ ...shapeOf(sample, true), family: 'zero-inflated' }, moments);

const SAMPLE = [0, 0, 3, 6, 9, 11, 14, 20];

it('gives a zero-inflated law the zeros of its sample', () => {
  expect(zeroInflated(SAMPLE).zeroProbability).toBe(0.25);
  expect(quantileOf(zeroInflated([0, 0, 0, 12]), 0.999)).toBe(12);
});

it('keeps the sizes of sales apart where the variance has no room for all those zeros', () => {
  const law = zeroInflated(SAMPLE, { mean: 8, variance: 16 });
  expect(momentsOf(law).mean).toBeCloseTo(8, 9);
  expect(momentsOf(law).variance).toBeCloseTo(16, 9);
  expect(quantileOf(law, 0.99)).toBeGreaterThan(8 + 2 * 4);
});
