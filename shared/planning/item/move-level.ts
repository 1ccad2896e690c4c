import { clamp } from '../../basics/numbers.ts';
import {
  cdfOf,
  quantileOf,
  type Distribution,
  type Moments,
} from '../../demand/distributions/distribution.ts';

/** From the lead time's demand that a level was solved for, to the demand that is forecast. */
export interface Move {
  from: Moments;
  to: Moments;
  /** The quantile of that demand at which theory puts such a level, roughly. */
  likelyShare: number;
  wholeUnits: boolean;
}

/** Quantiles are not compared further out than this, where the two distributions are only guesses. */
const TAIL = 0.001;
/** A distribution of counts stands in for demand whose variance is at least this share of its mean. */
const NEARLY_POISSON = 0.8;

/** Moves a level by as much as its own quantile moves. The same demand leaves it where it is. */
export function moveLevel(level: number, { from, to, likelyShare, wholeUnits }: Move): number {
  if (to.mean === 0) return 0;
  if (isSame(from.mean, to.mean) && isSame(from.variance, to.variance)) return level;

  const counts =
    wholeUnits && [from, to].every(({ mean, variance }) => variance > NEARLY_POISSON * mean);
  const [before, after] = [from, to].map(({ mean, variance }): Distribution => ({
    family: counts ? 'negative-binomial' : 'gamma',
    mean,
    sd: Math.sqrt(counts ? Math.max(mean, variance) : variance),
  }));
  // A whole level is the quantile for a range of shares: take the likeliest of them.
  const [below, above] = !wholeUnits ? [0, 0] : counts ? [1, 0] : [0.5, 0.5];
  const lowest = cdfOf(before, level - below) + 1e-9;
  const highest = cdfOf(before, level + above) - 1e-9;
  const own = from.variance === 0 ? likelyShare : clamp(likelyShare, lowest, highest);
  const share = clamp(own, TAIL, 1 - TAIL);
  const quantile = (distribution: Distribution): number => {
    const units = quantileOf(distribution, share);
    return wholeUnits ? Math.round(units) : units;
  };
  const moved = level + quantile(after) - quantile(before);
  return tidyUnits(Math.max(moved, Math.min(level, 0)), wholeUnits, to.mean);
}

/** The same far more quickly, as if demand were normal: the safety stock follows the standard deviation. */
export function moveLevelRoughly(level: number, { from, to, wholeUnits }: Move): number {
  if (to.mean === 0) return 0;
  const ratio = from.variance > 0 ? Math.sqrt(to.variance / from.variance) : 1;
  const moved = to.mean + (level - from.mean) * ratio;
  return tidyUnits(Math.max(moved, Math.min(level, 0)), wholeUnits, to.mean);
}

/** Whole units, or as many decimals as matter for a quantity of about `size`. */
export function tidyUnits(units: number, wholeUnits: boolean, size: number): number {
  if (wholeUnits) return Math.round(units);
  return Number(units.toFixed(clamp(3 - Math.floor(Math.log10(size)), 2, 12)));
}

function isSame(a: number, b: number): boolean {
  return Math.abs(a - b) <= 1e-9 * a;
}
