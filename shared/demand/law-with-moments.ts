import { COUNT_FAMILIES, type LawFamily } from './law-families.ts';
import { momentsOfValues, type DemandLaw, type Moments, type PlainLaw } from './law.ts';
import { positivePartMoments } from './normal.ts';

/** What a law takes from the history besides its mean and variance. */
export interface LawShape {
  family: LawFamily;
  wholeUnits: boolean;
  /** The share of periods without demand, for a zero-inflated law. */
  zeroShare: number;
  /** The variance of the sales over their squared mean, for the same law. */
  saleVariation: number;
  /** Past demand brought to today's level, for the empirical law. */
  sample: number[];
}

/** All that a law takes from a sample besides its moments. */
export function shapeOf(sample: number[], wholeUnits: boolean): Omit<LawShape, 'family'> {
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

/** The law of that family with that mean, and as near to that variance as the family allows. */
export function lawWithMoments(shape: LawShape, { mean, variance }: Moments): DemandLaw {
  if (mean === 0 || variance === 0) return { family: 'empirical', values: [mean] };
  switch (shape.family) {
    case 'poisson':
      return { family: 'poisson', mean };
    case 'negative-binomial':
      return countLaw({ mean, variance });
    case 'binomial': {
      if (variance >= mean) return { family: 'poisson', mean };
      const trials = Math.max(Math.ceil(mean), Math.round(mean ** 2 / (mean - variance)));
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

/** The nearest variance that a law of the family can have with that mean. */
export function varianceWithin(family: LawFamily, { mean, variance }: Moments): number {
  if (family === 'poisson' || mean === 0) return mean;
  if (family === 'negative-binomial') return Math.max(variance, mean);
  return family === 'binomial' ? Math.min(variance, mean) : variance;
}

/** Of the three laws of counts, the one that can have these moments. Any other family is kept. */
export function familyFor(family: LawFamily, { mean, variance }: Moments): LawFamily {
  if (!COUNT_FAMILIES.includes(family)) return family;
  if (Math.abs(variance - mean) <= 1e-9 * mean) return 'poisson';
  return variance > mean ? 'negative-binomial' : 'binomial';
}

function countLaw({ mean, variance }: Moments): PlainLaw {
  if (variance <= mean) return { family: 'poisson', mean };
  return { family: 'negative-binomial', mean, sd: Math.sqrt(variance) };
}

/** A period has a sale or none, and the sizes of the sales follow a law of their own. */
function zeroInflated(shape: LawShape, { mean, variance }: Moments): DemandLaw {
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
  const sizes: LawShape = { ...shape, family: 'binomial' };
  if (!wholeUnits) sizes.family = 'gamma';
  else if (sizeVariance > size) sizes.family = 'negative-binomial';
  const otherwise = lawWithMoments(sizes, { mean: size, variance: sizeVariance }) as PlainLaw;
  return { family: 'zero-inflated', zeroProbability, otherwise };
}

/** The normal law that has these moments once its negative values are counted as zero. */
function censoredNormal({ mean, variance }: Moments): PlainLaw {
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
function stretch({ sample }: LawShape, { mean, variance }: Moments): number[] {
  const seen = momentsOfValues(sample);
  if (!(seen.variance > 0)) return [mean];
  const ratio = Math.sqrt(variance / seen.variance);
  const moved = sample.map((units) => Math.max(0, mean + (units - seen.mean) * ratio));
  const correction = mean / momentsOfValues(moved).mean;
  return moved.map((units) => units * correction);
}
