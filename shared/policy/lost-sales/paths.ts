import { clamp } from '../../basics/numbers.ts';
import { seededRandom } from '../../basics/random.ts';
import type { LostSalesModel } from './model.ts';

/** Paths of demand that run side by side, and how much each period and each path counts. */
export interface Paths {
  /** `demand[t][k]` is period t's demand on path k, in units. */
  demand: Float64Array[];
  /** They add up to 1, and are 0 during the warm-up. */
  periodWeights: Float64Array;
  count: number;
  /** The longest memory of a rule that they can cost. */
  memory: number;
}

/** Candidates are compared on one set of paths, and the winner is costed on another. */
export type Purpose = 'tuning' | 'costing';

const DESIGNS = {
  tuning: { seed: 20_080_901, periods: 5000, fewestPaths: 16, warmUp: 2, counted: 6 },
  costing: { seed: 20_210_301, periods: 28_000, fewestPaths: 48, warmUp: 4, counted: 10 },
};
const MOST_PATHS = 128;
const SHORTEST_MEMORY = 8;
const GUIDE_CELLS = 256;

const drawn = new WeakMap<LostSalesModel, Map<string, Paths>>();

/** The same paths for every rule with about that memory, so that their costs differ by little chance. */
export function pathsFor(model: LostSalesModel, purpose: Purpose, ruleMemory: number): Paths {
  const leadTime = Math.max(...model.sources.map((source) => model.leadTime(source)));
  const least = Math.max(leadTime + 1, SHORTEST_MEMORY);
  const memory = least * 2 ** Math.max(Math.ceil(Math.log2(ruleMemory / least) - 0.3), 0);
  const known = drawn.get(model) ?? new Map<string, Paths>();
  const key = `${purpose} ${memory}`;
  const paths = known.get(key) ?? newPaths(model, purpose, memory);
  drawn.set(model, known.set(key, paths));
  return paths;
}

function newPaths(model: LostSalesModel, purpose: Purpose, memory: number): Paths {
  const { seed, periods, fewestPaths, warmUp, counted } = DESIGNS[purpose];
  const length = (warmUp + counted) * memory;
  const count = clamp(Math.round(periods / (counted * memory)), fewestPaths, MOST_PATHS);
  // Without chance one long path says more than many short ones.
  if (model.sd === 0) {
    const steady = Float64Array.of(model.volume);
    const periodWeights = taperedWeights(4 * warmUp * memory, 4 * length, length);
    return { demand: Array.from(periodWeights, () => steady), periodWeights, count: 1, memory };
  }
  const draws = uniformDraws(seed, length, count, purpose === 'tuning');
  toDemand(model, draws);
  const demand = Array.from({ length }, (_, t) => draws.subarray(t * count, (t + 1) * count));
  return { demand, periodWeights: taperedWeights(warmUp * memory, length, memory), count, memory };
}

/** The weights rise and fall gradually, so that a cycle of lots counts the same wherever it is cut. */
function taperedWeights(warmUp: number, length: number, ramp: number): Float64Array {
  const weights = new Float64Array(length);
  let total = 0;
  for (let t = warmUp; t < length; t++) {
    total += weights[t] = Math.min(t - warmUp + 1, length - t, ramp);
  }
  return weights.map((weight) => weight / total);
}

/** Where `stratified`, each period's draws fall one in each of `count` equal slices. */
function uniformDraws(
  seed: number,
  length: number,
  count: number,
  stratified: boolean,
): Float64Array {
  const random = seededRandom(seed);
  const draws = new Float64Array(length * count);
  for (let row = 0; row < draws.length; row += count) {
    for (let k = 0; k < count; k++) {
      const other = row + (stratified ? (random() * (k + 1)) | 0 : k);
      draws[row + k] = draws[other];
      draws[other] = stratified ? (k + random()) / count : random();
    }
  }
  return draws;
}

/** Replaces each uniform draw by that quantile of demand, in units. */
function toDemand({ grid: { pmf, origin, step } }: LostSalesModel, draws: Float64Array): void {
  const upTo = new Float64Array(pmf.length);
  // The first cell that a draw in each slice of [0, 1) can fall in.
  const guide = new Int32Array(GUIDE_CELLS);
  for (let cell = 0, total = 0, slice = 0; cell < pmf.length; cell++) {
    upTo[cell] = total = cell === pmf.length - 1 ? 1 : total + pmf[cell];
    for (; slice < GUIDE_CELLS && slice < total * GUIDE_CELLS; slice++) guide[slice] = cell;
  }
  for (let at = 0; at < draws.length; at++) {
    let cell = guide[(draws[at] * GUIDE_CELLS) | 0];
    while (upTo[cell] <= draws[at]) cell++;
    draws[at] = origin + step * cell;
  }
}
