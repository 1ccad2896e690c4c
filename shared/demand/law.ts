import betainc from '@stdlib/math-base-special-betainc';
import gammainc from '@stdlib/math-base-special-gammainc';
import { normalCdf, positivePartMoments } from './normal.ts';

/** A law with no extra zeros mixed in. */
export type PlainLaw =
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

/** The law of one period's demand, in units. Demand is never negative. */
export type DemandLaw =
  PlainLaw | { family: 'zero-inflated'; zeroProbability: number; otherwise: PlainLaw };

export interface Moments {
  mean: number;
  variance: number;
}

export function varianceOf(law: DemandLaw): number {
  return momentsOf(law).variance;
}

export function momentsOf(law: DemandLaw): Moments {
  switch (law.family) {
    case 'poisson':
      return { mean: law.mean, variance: law.mean };
    case 'exponential':
      return { mean: law.mean, variance: law.mean ** 2 };
    case 'negative-binomial':
    case 'gamma':
    case 'lognormal':
      return { mean: law.mean, variance: law.sd ** 2 };
    case 'binomial': {
      const mean = law.trials * law.probability;
      return { mean, variance: mean * (1 - law.probability) };
    }
    case 'normal': {
      if (law.sd === 0) return { mean: Math.max(law.mean, 0), variance: 0 };
      const { mean, variance } = positivePartMoments(law.mean / law.sd);
      return { mean: mean * law.sd, variance: variance * law.sd ** 2 };
    }
    case 'uniform': {
      const width = law.max - law.min;
      const variance = (isWholeUnitLaw(law) ? width * (width + 2) : width ** 2) / 12;
      return { mean: (law.min + law.max) / 2, variance };
    }
    case 'empirical':
      return momentsOfValues(law.values);
    case 'zero-inflated': {
      const { mean, variance } = momentsOf(law.otherwise);
      const share = 1 - law.zeroProbability;
      return { mean: share * mean, variance: share * (variance + law.zeroProbability * mean ** 2) };
    }
  }
}

/** Of the values as a law: the variance divides by their count. */
export function momentsOfValues(values: readonly number[]): Moments {
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  const squares = values.reduce((sum, value) => sum + (value - mean) ** 2, 0);
  return { mean, variance: squares / values.length };
}

/** Whether the law gives whole numbers only. */
export function isWholeUnitLaw(law: DemandLaw): boolean {
  switch (law.family) {
    case 'poisson':
    case 'negative-binomial':
    case 'binomial':
      return true;
    case 'uniform':
      return !law.continuous && Number.isInteger(law.min) && Number.isInteger(law.max);
    case 'empirical':
      return law.values.every(Number.isInteger);
    case 'zero-inflated':
      return isWholeUnitLaw(law.otherwise);
    default:
      return false;
  }
}

/** The probability of a demand of `x` or less. */
export function cdfOf(law: DemandLaw, x: number): number {
  if (x < 0) return 0;
  if (x === Infinity) return 1;
  if ('sd' in law && law.sd === 0) return x >= law.mean ? 1 : 0;
  if ('mean' in law && law.mean === 0 && law.family !== 'normal') return 1;
  switch (law.family) {
    case 'poisson':
      return poissonCdf(law.mean, Math.floor(x));
    case 'negative-binomial':
      return negativeBinomialCdf(law.mean, law.sd ** 2, Math.floor(x));
    case 'binomial': {
      const units = Math.floor(x);
      return units >= law.trials ? 1 : betainc(1 - law.probability, law.trials - units, units + 1);
    }
    case 'normal':
      return normalCdf((x - law.mean) / law.sd);
    case 'exponential':
      return -Math.expm1(-x / law.mean);
    case 'gamma':
      return gammaCdf((law.mean / law.sd) ** 2, (x * law.mean) / law.sd ** 2);
    case 'lognormal': {
      const logVariance = Math.log1p((law.sd / law.mean) ** 2);
      return normalCdf((Math.log(x / law.mean) + logVariance / 2) / Math.sqrt(logVariance));
    }
    case 'uniform': {
      if (x >= law.max) return 1;
      const share = isWholeUnitLaw(law)
        ? (Math.floor(x) - law.min + 1) / (law.max - law.min + 1)
        : (x - law.min) / (law.max - law.min);
      return Math.max(share, 0);
    }
    case 'empirical':
      return law.values.reduce((count, value) => count + Number(value <= x), 0) / law.values.length;
    case 'zero-inflated':
      return law.zeroProbability + (1 - law.zeroProbability) * cdfOf(law.otherwise, x);
  }
}

/** The least demand whose cdf reaches `probability`, which must be below 1. */
export function quantileOf(law: DemandLaw, probability: number): number {
  if (cdfOf(law, 0) >= probability) return 0;
  const whole = isWholeUnitLaw(law);
  const { mean, variance } = momentsOf(law);
  // Cantelli's inequality: no law has its quantile above this.
  let high = Math.ceil(mean + Math.sqrt((variance * probability) / (1 - probability)));
  let low = 0;
  // A very skewed law has quantiles too close to 0 for a double.
  while (high - low > Math.max(whole ? 1 : mean * 1e-15, high * 1e-12)) {
    const middle = whole ? Math.floor((low + high) / 2) : (low + high) / 2;
    if (cdfOf(law, middle) >= probability) high = middle;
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
