import betainc from '@stdlib/math-base-special-betainc';
import gammainc from '@stdlib/math-base-special-gammainc';
import { normalCdf, positivePartMoments } from './normal.ts';

/** A distribution with no extra zeros mixed in. */
export type PlainDistribution =
  | { family: 'poisson' | 'exponential'; mean: number }
  /** Its variance is above its mean. */
  | { family: 'negative-binomial'; mean: number; sd: number }
  | { family: 'binomial'; trials: number; probability: number }
  /** Values below zero count as zero, which lifts the mean where `sd` is large. */
  | { family: 'normal'; mean: number; sd: number }
  | { family: 'gamma' | 'lognormal'; mean: number; sd: number }
  /** On the whole numbers from `min` to `max` if both are whole, unless `continuous`. */
  | { family: 'uniform'; min: number; max: number; continuous?: boolean }
  /** Each of the values is as likely as any other. */
  | { family: 'empirical'; values: number[] };

/** The distribution of one period's demand, in units. Demand is never negative. */
export type Distribution =
  | PlainDistribution
  | { family: 'zero-inflated'; zeroProbability: number; otherwise: PlainDistribution };

export interface Moments {
  mean: number;
  variance: number;
}

export function varianceOf(distribution: Distribution): number {
  return momentsOf(distribution).variance;
}

export function momentsOf(distribution: Distribution): Moments {
  switch (distribution.family) {
    case 'poisson':
      return { mean: distribution.mean, variance: distribution.mean };
    case 'exponential':
      return { mean: distribution.mean, variance: distribution.mean ** 2 };
    case 'negative-binomial':
    case 'gamma':
    case 'lognormal':
      return { mean: distribution.mean, variance: distribution.sd ** 2 };
    case 'binomial': {
      const mean = distribution.trials * distribution.probability;
      return { mean, variance: mean * (1 - distribution.probability) };
    }
    case 'normal': {
      if (distribution.sd === 0) return { mean: Math.max(distribution.mean, 0), variance: 0 };
      const { mean, variance } = positivePartMoments(distribution.mean / distribution.sd);
      return { mean: mean * distribution.sd, variance: variance * distribution.sd ** 2 };
    }
    case 'uniform': {
      const width = distribution.max - distribution.min;
      const variance =
        (isWholeUnitDistribution(distribution) ? width * (width + 2) : width ** 2) / 12;
      return { mean: (distribution.min + distribution.max) / 2, variance };
    }
    case 'empirical':
      return momentsOfValues(distribution.values);
    case 'zero-inflated': {
      const { mean, variance } = momentsOf(distribution.otherwise);
      const share = 1 - distribution.zeroProbability;
      return {
        mean: share * mean,
        variance: share * (variance + distribution.zeroProbability * mean ** 2),
      };
    }
  }
}

/** Of the values as a distribution: the variance divides by their count. */
export function momentsOfValues(values: readonly number[]): Moments {
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  const squares = values.reduce((sum, value) => sum + (value - mean) ** 2, 0);
  return { mean, variance: squares / values.length };
}

/** Whether the distribution gives whole numbers only. */
export function isWholeUnitDistribution(distribution: Distribution): boolean {
  switch (distribution.family) {
    case 'poisson':
    case 'negative-binomial':
    case 'binomial':
      return true;
    case 'uniform':
      return (
        !distribution.continuous &&
        Number.isInteger(distribution.min) &&
        Number.isInteger(distribution.max)
      );
    case 'empirical':
      return distribution.values.every(Number.isInteger);
    case 'zero-inflated':
      return isWholeUnitDistribution(distribution.otherwise);
    default:
      return false;
  }
}

/** The probability of a demand of `x` or less. */
export function cdfOf(distribution: Distribution, x: number): number {
  if (x < 0) return 0;
  if (x === Infinity) return 1;
  if ('sd' in distribution && distribution.sd === 0) return x >= distribution.mean ? 1 : 0;
  if ('mean' in distribution && distribution.mean === 0 && distribution.family !== 'normal')
    return 1;
  switch (distribution.family) {
    case 'poisson':
      return poissonCdf(distribution.mean, Math.floor(x));
    case 'negative-binomial':
      return negativeBinomialCdf(distribution.mean, distribution.sd ** 2, Math.floor(x));
    case 'binomial': {
      const units = Math.floor(x);
      return units >= distribution.trials
        ? 1
        : betainc(1 - distribution.probability, distribution.trials - units, units + 1);
    }
    case 'normal':
      return normalCdf((x - distribution.mean) / distribution.sd);
    case 'exponential':
      return -Math.expm1(-x / distribution.mean);
    case 'gamma':
      return gammaCdf(
        (distribution.mean / distribution.sd) ** 2,
        (x * distribution.mean) / distribution.sd ** 2,
      );
    case 'lognormal': {
      const logVariance = Math.log1p((distribution.sd / distribution.mean) ** 2);
      return normalCdf(
        (Math.log(x / distribution.mean) + logVariance / 2) / Math.sqrt(logVariance),
      );
    }
    case 'uniform': {
      if (x >= distribution.max) return 1;
      const share = isWholeUnitDistribution(distribution)
        ? (Math.floor(x) - distribution.min + 1) / (distribution.max - distribution.min + 1)
        : (x - distribution.min) / (distribution.max - distribution.min);
      return Math.max(share, 0);
    }
    case 'empirical':
      return (
        distribution.values.reduce((count, value) => count + Number(value <= x), 0) /
        distribution.values.length
      );
    case 'zero-inflated':
      return (
        distribution.zeroProbability +
        (1 - distribution.zeroProbability) * cdfOf(distribution.otherwise, x)
      );
  }
}

/** The least demand whose cdf reaches `probability`, which must be below 1. */
export function quantileOf(distribution: Distribution, probability: number): number {
  if (cdfOf(distribution, 0) >= probability) return 0;
  const whole = isWholeUnitDistribution(distribution);
  const { mean, variance } = momentsOf(distribution);
  // Cantelli's inequality: no distribution has its quantile above this.
  let high = Math.ceil(mean + Math.sqrt((variance * probability) / (1 - probability)));
  let low = 0;
  // A very skewed distribution has quantiles too close to 0 for a double.
  while (high - low > Math.max(whole ? 1 : mean * 1e-15, high * 1e-12)) {
    const middle = whole ? Math.floor((low + high) / 2) : (low + high) / 2;
    if (cdfOf(distribution, middle) >= probability) high = middle;
    else low = middle;
  }
  return high;
}

function poissonCdf(mean: number, units: number): number {
  return 1 - gammaCdf(units + 1, mean);
}

/**
 * For a scale of 1. The library's function is up to 0.01 off at a shape of 1,000, so large shapes
 * use the cube root, which is nearly normal (Wilson and Hilferty).
 */
function gammaCdf(shape: number, x: number): number {
  if (shape <= 250) return gammainc(x, shape);
  return normalCdf((Math.cbrt(x / shape) - 1 + 1 / (9 * shape)) * 3 * Math.sqrt(shape));
}

function negativeBinomialCdf(mean: number, variance: number, units: number): number {
  if (variance <= mean * (1 + 1e-9)) return poissonCdf(mean, units);
  return betainc(mean / variance, mean ** 2 / (variance - mean), units + 1);
}
