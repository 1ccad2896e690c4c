import type { Random } from '../../basics/random.ts';
import { logMoment } from '../../numerics/lattice-distribution.ts';
import { QuantileTable } from '../../numerics/quantile-table.ts';
import type { SimulatedModel } from './model.ts';

// A tuned rule loses a sale about once in p/h periods. Where a path would hold too few such events,
// half the paths get one surge of demand each, and count for less (importance sampling).

/** Shortages are rare above this ratio of shortage cost to holding cost. */
export const RARE_RATIO = 100;
/** A surge is made e to the power of each of these times likelier than a lost sale. */
const LOG_MARGINS = [1.5, 3.5];

/** A stretch of periods in which the chance of demand d, in steps, is scaled by exp(`tilt` × d). */
interface Surge {
  periods: number;
  tilt: number;
  /** log E exp(tilt × D). */
  logScale: number;
  quantiles: QuantileTable;
}

export function areLossesRare({ problem, sd, shortageCost }: SimulatedModel): boolean {
  return sd > 0 && shortageCost > RARE_RATIO * problem.holdingCost;
}

/** Each path's uniform draws and its demand in steps, period by period: index t × count + path. */
export interface Sample {
  draws: Float64Array;
  steps: Float64Array;
  count: number;
  /** The first period that counts. */
  from: number;
  memory: number;
}

/** Redraws one stretch of every other path as a surge. Returns each path's likelihood ratio, at most 2. */
export function addSurges(model: SimulatedModel, sample: Sample, random: Random): Float64Array {
  const { draws, steps, count, from, memory } = sample;
  const surges = surgesOf(model, Math.min(2 * memory, from));
  const length = steps.length / count;
  const pathsWith = surges.map(() => 0);
  for (let path = 1; path < count; path += 2) {
    const kind = (path >> 1) % surges.length;
    const { periods, quantiles } = surges[kind];
    const end = from + Math.floor(random() * (length - from));
    for (let at = (end - periods) * count + path; at < end * count; at += count) {
      steps[at] = quantiles.at(draws[at]);
    }
    pathsWith[kind]++;
  }

  // How many times likelier each path is under the mixture that was drawn from than under true demand.
  const likelihood = new Float64Array(count).fill(Math.ceil(count / 2) / count);
  surges.forEach(({ periods, tilt, logScale }, kind) => {
    const share = pathsWith[kind] / count / (length - from);
    const sums = new Float64Array(count);
    for (let t = from - periods; t < length; t++) {
      for (let path = 0; path < count; path++) {
        if (t >= from) {
          const exponent = tilt * sums[path] - periods * logScale;
          if (exponent > -12) likelihood[path] += share * Math.exp(exponent);
          sums[path] -= steps[(t - periods) * count + path];
        }
        sums[path] += steps[t * count + path];
      }
    }
  });
  return likelihood.map((times) => 1 / times);
}

/** Stock runs out after high demand over a lead time, or over longer where orders are capped. */
function surgesOf(model: SimulatedModel, longest: number): Surge[] {
  const logRarity = Math.log(model.shortageCost / model.problem.holdingCost);
  const leadTimes = new Set(model.sources.map((source) => Math.max(model.cover(source) - 1, 1)));
  return [
    ...[...leadTimes].flatMap((periods) =>
      LOG_MARGINS.map((margin) => surgeOf(model, periods, logRarity - margin)),
    ),
    surgeOf(model, longest, logRarity - Math.max(...LOG_MARGINS)),
  ];
}

/** The period after the surge shares its rarity, but is costed by formula and needs no tilt. */
function surgeOf(model: SimulatedModel, periods: number, logRarity: number): Surge {
  const demand = { weights: model.grid.pmf, lowest: 0 };
  const tilted = (tilt: number, logScale: number): Float64Array =>
    demand.weights.map((weight, cell) => weight && weight * Math.exp(tilt * cell - logScale));
  // The divergence of the tilted distribution from the true one grows with the tilt.
  let [low, high] = [1e-3 / demand.weights.length, 30];
  while (high > 1.03 * low) {
    const tilt = Math.sqrt(low * high);
    const slope = (logMoment(demand, 1.001 * tilt) - logMoment(demand, tilt)) / 0.001;
    if ((periods + 1) * (slope - logMoment(demand, tilt)) < logRarity) low = tilt;
    else high = tilt;
  }
  const logScale = logMoment(demand, low);
  return { periods, tilt: low, logScale, quantiles: new QuantileTable(tilted(low, logScale)) };
}
