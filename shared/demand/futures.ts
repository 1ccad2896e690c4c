import { clamp } from '../basics/numbers.ts';
import { STRATA, strataOf } from '../numerics/latin-hypercube.ts';
import type { DemandModel } from './demand-model.ts';
import type { Moments } from './distributions/distribution.ts';
import { COUNT_FAMILIES } from './distributions/families.ts';
import type { DemandGrid } from './grid.ts';

/** Ways that demand may go, from the period being planned on. Each array holds one figure a future. */
export interface Futures {
  count: number;
  /** Units in each period. */
  demand: Float64Array[];
  /** The smoothed level over its forecast, as known at the start of each period. Above 0. */
  levels: Float64Array[];
}

/** Counts that stay below this are tabulated unit by unit. */
const LARGEST_COUNT = 400;
/** The most that a distribution's sales are stretched or squeezed to reach a variance. */
const MOST_STRETCH = 3;
const LEAST_LEVEL = 1e-9;

/**
 * Futures of the model's demand, stratified in each period and the same on every call. Each has a
 * level that drifts its own way, and runs; some die out. `typical` is the model's distribution near today's level. Certain
 * demand has only one, unless more than demand is uncertain.
 */
export function futuresOf(
  model: DemandModel,
  typical: DemandGrid,
  periods: number,
  isMoreUncertain = false,
): Futures {
  const moments = Array.from({ length: periods }, (_, ahead) => model.momentsAt(ahead));
  const { wholeUnits } = model.shape;
  const isCertain = moments.every(
    ({ mean, variance }) => variance === 0 && (!wholeUnits || Number.isInteger(mean)),
  );
  const count = isCertain && !isMoreUncertain ? 1 : STRATA;
  const figures = new Float64Array((2 * periods + 1) * count);
  const row = (index: number): Float64Array => figures.subarray(index * count, (index + 1) * count);
  const demand = moments.map((_, ahead) => row(ahead));
  const levels = Array.from({ length: periods + 1 }, (_, ahead) => row(periods + ahead));
  levels[0].fill(1);

  const shape = stratumMeans(typical);
  let strata = shape;
  /** What each future's last surprise adds to its level in this period. */
  const runs = new Float64Array(count);
  const { carryOver, dyingRate } = model;
  moments.forEach((period, ahead) => {
    if (period !== moments[ahead - 1]) strata = strataWith(model, shape, period);
    const [ranks, roundings] = [strataOf(ahead), strataOf(ahead + 1)];
    const [units, level, next] = [demand[ahead], levels[ahead], levels[ahead + 1]];
    const gain = period.mean > 0 ? model.persistence : 0;
    const perUnit = gain > 0 ? gain / period.mean : 0;
    // The first futures are those that have died out. Their order says nothing of their other draws.
    const dead = Math.round(count * (1 - (1 - dyingRate) ** ahead));
    for (let future = 0; future < count; future++) {
      const exact =
        future < dead ? 0 : Math.max(level[future] + runs[future], 0) * strata[ranks[future]];
      // Rounded up with a chance equal to the fraction, which keeps the mean.
      const chance = (roundings[ranks[future]] + 0.5) / STRATA;
      units[future] = wholeUnits ? Math.floor(exact + chance) : exact;
      next[future] = level[future] * (1 - gain) + units[future] * perUnit + gain * LEAST_LEVEL;
    }
    for (let future = 0; carryOver !== 0 && period.mean > 0 && future < count; future++) {
      runs[future] = carryOver * (units[future] / period.mean - level[future]);
    }
  });
  return { count, demand, levels };
}

/** One period's demand in each stratum, lowest first. */
function strataWith(model: DemandModel, shape: Float64Array, moments: Moments): Float64Array {
  const { mean, variance } = moments;
  if (variance === 0 || shape[STRATA - 1] === 0) return new Float64Array(STRATA).fill(mean);
  const most = mean + 8 * Math.sqrt(variance) + (8 * variance) / mean;
  const isCount = COUNT_FAMILIES.includes(model.shape.family) && variance >= mean * (1 - 1e-9);
  if (!isCount || most > LARGEST_COUNT) return stretched(shape, moments);
  return stratumMeans({ pmf: countPmf(moments, Math.ceil(most)), step: 1, origin: 0 });
}

/** The negative binomial, or the Poisson as its limit, by Panjer's recursion. */
function countPmf({ mean, variance }: Moments, most: number): Float64Array {
  const excess = Math.max(1 - mean / variance, 1e-9);
  const successes = (mean * (1 - excess)) / excess;
  const pmf = new Float64Array(most + 1);
  pmf[0] = Math.exp(successes * Math.log1p(-excess));
  for (let k = 1; k <= most; k++) pmf[k] = (pmf[k - 1] * excess * (successes + k - 1)) / k;
  return pmf;
}

/** Means, unlike quantiles, keep the weight of a long tail. */
export function stratumMeans({ pmf, step, origin }: Omit<DemandGrid, 'wholeUnits'>): Float64Array {
  const means = new Float64Array(STRATA);
  let [cell, left] = [0, pmf[0] * STRATA];
  for (let stratum = 0; stratum < STRATA; stratum++) {
    let [room, steps] = [1, 0];
    while (left < room && cell < pmf.length - 1) {
      steps += left * cell;
      room -= left;
      left = pmf[++cell] * STRATA;
    }
    left -= room;
    means[stratum] = origin + step * (steps + room * cell);
  }
  return means;
}

/** The same shape with another mean and variance. A period without a sale stays one. */
function stretched(shape: Float64Array, { mean, variance }: Moments): Float64Array {
  let [sales, total, squares] = [0, 0, 0];
  for (const units of shape) {
    if (units > 0) sales++;
    total += units;
    squares += units * units;
  }
  const size = total / sales;
  const within = (squares - sales * size * size) / STRATA;
  const fromZeros = ((sales * size * size) / STRATA) * (1 - sales / STRATA);
  const wanted = variance * (total / STRATA / mean) ** 2 - fromZeros;
  const ratio = within > 1e-12 * size * size ? Math.sqrt(Math.max(wanted, 0) / within) : 1;
  const stretch = clamp(ratio, 1 / MOST_STRETCH, MOST_STRETCH);

  const moved = new Float64Array(STRATA);
  let movedTotal = 0;
  for (let k = STRATA - sales; k < STRATA; k++) {
    movedTotal += moved[k] = Math.max(size + (shape[k] - size) * stretch, 0);
  }
  const scale = (mean * STRATA) / movedTotal;
  for (let k = 0; k < STRATA; k++) moved[k] *= scale;
  return moved;
}
