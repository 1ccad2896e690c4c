import {
  momentsOfValues,
  type Distribution,
  type Moments,
  type PlainDistribution,
} from './distribution.ts';
import { COUNT_FAMILIES, type DistributionFamily } from './families.ts';
import { positivePartMoments } from './normal.ts';

/** What a distribution takes from the history besides its mean and variance. */
export interface DistributionShape {
  family: DistributionFamily;
  wholeUnits: boolean;
  /** The share of periods without demand, for a zero-inflated distribution. */
  zeroShare: number;
  /** The variance of the sales over their squared mean, for the same distribution. */
  saleVariation: number;
  /** Past demand brought to today's level, for the empirical distribution. */
  sample: number[];
}

/** All that a distribution takes from a sample besides its moments. */
export function shapeOf(sample: number[], wholeUnits: boolean): Omit<DistributionShape, 'family'> {
  const sales = sample.filter((units) => units > 0);
  const { mean, variance } = momentsOfValues(sales);
  return {
    sample,
    wholeUnits,
    zeroShare: inTwentieths((sample.length - sales.length) / (sample.length || 1)),
    saleVariation: sales.length > 0 ? variance / mean ** 2 : 0,
  };
}

/** So that one more period seldom poses a new problem to solve. */
function inTwentieths(share: number): number {
  return Math.round(share * 20) / 20;
}

/** The distribution of that family with that mean, and as near to that variance as the family allows. */
export function distributionWithMoments(
  shape: DistributionShape,
  { mean, variance }: Moments,
): Distribution {
  if (mean === 0 || variance === 0) return { family: 'empirical', values: [mean] };
  switch (shape.family) {
    case 'poisson':
      return { family: 'poisson', mean };
    case 'negative-binomial':
      return countDistribution({ mean, variance });
    case 'binomial': {
      if (variance >= mean) return { family: 'poisson', mean };
      const trials = Math.max(Math.ceil(mean), Math.round(mean ** 2 / (mean - variance)));
      // Trials that all succeed would leave demand that varies with no variance at all.
      if (trials === mean) return { family: 'gamma', mean, sd: Math.sqrt(variance) };
      return { family: 'binomial', trials, probability: mean / trials };
    }
    case 'zero-inflated':
      return zeroInflated(shape, { mean, variance });
    case 'normal':
      return censoredNormal({ mean, variance });
    case 'gamma':
    case 'lognormal':
      return { family: shape.family, mean, sd: Math.sqrt(variance) };
    case 'empirical':
      return { family: 'empirical', values: stretch(shape, { mean, variance }) };
  }
}

/** The nearest variance that a distribution of the family can have with that mean. */
export function varianceWithin(family: DistributionFamily, { mean, variance }: Moments): number {
  if (family === 'poisson' || mean === 0) return mean;
  if (family === 'negative-binomial') return Math.max(variance, mean);
  return family === 'binomial' ? Math.min(variance, mean) : variance;
}

/** Of the three distributions of counts, the one that can have these moments. Any other family is kept. */
export function familyFor(
  family: DistributionFamily,
  { mean, variance }: Moments,
): DistributionFamily {
  if (!COUNT_FAMILIES.includes(family)) return family;
  if (Math.abs(variance - mean) <= 1e-9 * mean) return 'poisson';
  return variance > mean ? 'negative-binomial' : 'binomial';
}

function countDistribution({ mean, variance }: Moments): PlainDistribution {
  if (variance <= mean) return { family: 'poisson', mean };
  return { family: 'negative-binomial', mean, sd: Math.sqrt(variance) };
}

/** A period has a sale or none, and the sizes of the sales follow a distribution of their own. */
function zeroInflated(shape: DistributionShape, { mean, variance }: Moments): Distribution {
  const { zeroShare, saleVariation, wholeUnits } = shape;
  // Zeros may take only the variance that the sizes leave, or every sale would get the same size.
  const mostZeros = (variation: number): number => 1 - (1 + variation) / (1 + variance / mean ** 2);
  const zeroProbability = Math.min(
    zeroShare,
    Math.max(0, inTwentieths(mostZeros(saleVariation))),
    mostZeros(0),
  );
  const size = mean / (1 - zeroProbability);
  const sizeVariance = Math.max(0, variance / (1 - zeroProbability) - zeroProbability * size ** 2);
  const sizes: DistributionShape = { ...shape, family: 'binomial' };
  if (!wholeUnits) sizes.family = 'gamma';
  else if (sizeVariance > size) sizes.family = 'negative-binomial';
  const otherwise = distributionWithMoments(sizes, {
    mean: size,
    variance: sizeVariance,
  }) as PlainDistribution;
  return { family: 'zero-inflated', zeroProbability, otherwise };
}

/** The normal distribution that has these moments once its negative values are counted as zero. */
function censoredNormal({ mean, variance }: Moments): PlainDistribution {
  const variation = variance / mean ** 2;
  if (variation < 1 / 36) return { family: 'normal', mean, sd: Math.sqrt(variance) };
  let [low, high] = [-6, 6];
  while (high - low > 1e-6) {
    const part = positivePartMoments((low + high) / 2);
    if (part.variance / part.mean ** 2 > variation) low = (low + high) / 2;
    else high = (low + high) / 2;
  }
  const sd = mean / positivePartMoments(low).mean;
  return { family: 'normal', mean: low * sd, sd };
}

/** The sample, moved and stretched to these moments as far as it can be without going below 0. */
function stretch({ sample }: DistributionShape, { mean, variance }: Moments): number[] {
  const seen = momentsOfValues(sample);
  if (!(seen.variance > 0)) return [mean];
  const ratio = Math.sqrt(variance / seen.variance);
  const moved = sample.map((units) => Math.max(0, mean + (units - seen.mean) * ratio));
  const correction = mean / momentsOfValues(moved).mean;
  return moved.map((units) => units * correction);
}
