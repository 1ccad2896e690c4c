import { cdfOf, type Distribution, type Moments } from '../../demand/distributions/distribution.ts';
import type { ServicePromise } from '../item/service-promise.ts';

/** Moments are rounded to powers of this, so that thousands of periods share a few hundred searches. */
const GRAIN = Math.log(1.08);
/** Whole units with a smaller mean and variance than these are counted one by one. */
const COUNTED = { mean: 15, variance: 300 };
const BISECTIONS = 12;

/**
 * Gives about the lowest order-up-to level at which one supplier keeps a promise, for the demand
 * that it covers. Items with the same promise can share one, and so its searches.
 */
export function baseStockLevels(
  promise: ServicePromise,
): (demand: Moments, wholeUnits: boolean) => number {
  const [counted, scaled] = [0, 0].map(() => new Map<number, number>());
  return ({ mean, variance }, wholeUnits) => {
    if (mean < 1e-4 || variance <= 0) return mean;
    const isCount = wholeUnits && mean < COUNTED.mean && variance < COUNTED.variance;
    // The gamma distribution scales, so one search serves every mean.
    const size = isCount ? Math.round(Math.log(mean) / GRAIN) : 0;
    const ratio = isCount ? Math.max(variance / mean, 1) : variance / mean ** 2;
    const dispersion = Math.round(Math.log(ratio) / GRAIN);
    const [found, key] = [isCount ? counted : scaled, 1024 * dispersion + size];
    let level = found.get(key);
    if (level === undefined) {
      level = search(promise, Math.exp(size * GRAIN), Math.exp(dispersion * GRAIN), isCount);
      found.set(key, level);
    }
    if (isCount) return level;
    return wholeUnits ? Math.ceil(level * mean) : level * mean;
  };
}

function search(
  { measure, share, cover }: ServicePromise,
  mean: number,
  dispersion: number,
  isCount: boolean,
): number {
  const withMean = (units: number): Distribution => ({
    family: isCount ? 'negative-binomial' : 'gamma',
    mean: units,
    sd: Math.sqrt(units * dispersion),
  });
  /** E(D − level)⁺, through the size-biased distribution, which is of the same family. */
  function shortfall(units: number, level: number): number {
    if (units === 0) return 0;
    const shift = Number(isCount);
    const above = 1 - cdfOf(withMean(units + dispersion - shift), level - shift);
    return units * above - level * (1 - cdfOf(withMean(units), level));
  }
  const served = (level: number): number =>
    measure === 'serviceLevel'
      ? cdfOf(withMean(mean), level)
      : 1 - ((shortfall(mean, level) - shortfall(mean * (1 - 1 / cover), level)) * cover) / mean;

  let [low, high] = [isCount ? -1 : 0, Math.ceil(mean)];
  while (served(high) < share) [low, high] = [high, 2 * high];
  for (let step = 0; step < BISECTIONS && (!isCount || high - low > 1); step++) {
    const middle = isCount ? (low + high) >> 1 : (low + high) / 2;
    if (served(middle) < share) low = middle;
    else high = middle;
  }
  return high;
}
