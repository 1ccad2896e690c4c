import { seededRandom } from '../../basics/random.ts';
import { QuantileTable } from '../../numerics/quantile-table.ts';
import { scratch } from '../../numerics/scratch.ts';

/** Each period's demand in steps. No grid has anywhere near 2¹⁶ of them. */
export type DemandPath = Uint16Array;

/**
 * Full-period congruential generators: each takes every value once, so a path holds each quantile
 * of demand once. The multipliers were picked from all candidates for the least correlation at lags
 * up to 128, so that sums of neighbouring periods also have nearly their true variance.
 */
const GENERATORS = {
  short: { modulus: 4093, multiplier: 1183 },
  medium: { modulus: 16_381, multiplier: 7_497 },
  long: { modulus: 65_521, multiplier: 23_180 },
} as const;

export type PathLength = keyof typeof GENERATORS;

const FRESH_SEED = 20_180_101;
/** The longest fresh path. */
export const FRESH_PERIODS = 280_000;
const sortedScratch = scratch((length) => new Uint16Array(length));

/** Demand in steps, on which candidates are compared. The path is circular: its first period follows its last. */
export function tuningPath(pmf: Float64Array, length: PathLength): DemandPath {
  const ranks = ranksOf(length);
  const sorted = sortedScratch(ranks.length);
  for (let cell = 0, upTo = 0, filled = 0; cell < pmf.length && filled < sorted.length; cell++) {
    upTo += pmf[cell];
    const end = Math.round(upTo * sorted.length);
    sorted.fill(cell, filled, end);
    filled = end;
  }
  const path = new Uint16Array(ranks.length);
  for (let period = 0, end = path.length | 0; period < end; period++)
    path[period] = sorted[ranks[period]];
  return path;
}

const ranksByLength = new Map<PathLength, Int32Array>();

/** For each period, how many periods come before it when they are sorted by demand. */
function ranksOf(length: PathLength): Int32Array {
  let ranks = ranksByLength.get(length);
  if (!ranks) {
    const { modulus, multiplier } = GENERATORS[length];
    let state = 1;
    ranks = new Int32Array(modulus - 1).map(() => (state = (state * multiplier) % modulus) - 1);
    ranksByLength.set(length, ranks);
  }
  return ranks;
}

/**
 * Independent demands in steps, unseen by any tuning. Every simulation of a problem runs on the same
 * ones, so they are drawn once, as far as they are asked for.
 */
export function freshPath(pmf: Float64Array): (periods: number) => DemandPath {
  let path = new Uint16Array(0);
  return (periods) => {
    if (periods > path.length) {
      const drawn = path;
      path = new Uint16Array(periods);
      path.set(drawn);
      drawInto(path, drawn.length, pmf);
    }
    return path;
  };
}

function drawInto(path: DemandPath, from: number, pmf: Float64Array): void {
  const draws = freshDraws();
  const quantiles = new QuantileTable(pmf);
  for (let period = from, end = path.length | 0; period < end; period++)
    path[period] = quantiles.at(draws[period]);
}

let uniformDraws: Float64Array | undefined;

/** Drawing them again for every problem would take longer than using them. */
function freshDraws(): Float64Array {
  return (uniformDraws ??= new Float64Array(FRESH_PERIODS).map(seededRandom(FRESH_SEED)));
}
