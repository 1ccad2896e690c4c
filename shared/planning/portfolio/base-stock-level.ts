import { cdfOf, type Distribution, type Moments } from '../../demand/distributions/distribution.ts';
import type { ServicePromise } from '../item/service-promise.ts';

/** Moments are rounded to powers of this, so that thousands of periods share a few hundred searches. */
const GRAIN = Math.log(1.08);
/** Whole units with a smaller mean and variance than these are counted one by one. */
const COUNTED = { mean: 15, variance: 300 };
const BISECTIONS = 12;
const KEPT = 50_000;
const found = new Map<string, number>();

/** About the lowest order-up-to level at which one supplier keeps a promise, given the demand that it covers. */
export function baseStockLevel(
  promise: ServicePromise,
  { mean, variance }: Moments,
  wholeUnits: boolean,
): number {
  if (mean < 1e-4 || variance <= 0) return mean;
  const isCount = wholeUnits && mean < COUNTED.mean && variance < COUNTED.variance;
  // The gamma distribution scales, so one search serves every mean.
  const [size, dispersion] = (
    isCount ? [mean, Math.max(variance / mean, 1)] : [1, variance / mean ** 2]
  ).map((figure) => Math.round(Math.log(figure) / GRAIN));
  const periods = promise.measure === 'fillRate' ? promise.cover : 0;
  const key = `${promise.share} ${periods} ${isCount} ${size} ${dispersion}`;
  if (found.size > KEPT) found.clear();
  const level =
    found.get(key) ??
    search(promise, Math.exp(size * GRAIN), Math.exp(dispersion * GRAIN), isCount);
  found.set(key, level);
  if (isCount) return level;
  return wholeUnits ? Math.ceil(level * mean) : level * mean;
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
