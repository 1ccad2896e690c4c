import { seededRandom, type Random } from '../../basics/random.ts';
import { QuantileTable } from '../../numerics/quantile-table.ts';
import { isEverLate } from '../../supply/delays.ts';
import type { Source } from '../../supply/suppliers.ts';
import type { SimulatedModel } from './model.ts';
import { addSurges, areLossesRare } from './surges.ts';

/** Paths of demand that run side by side, and how much each period and each path counts. */
export interface Paths {
  /** `demand[t][k]` is period t's demand on path k, in units. */
  demand: Float64Array[];
  /** They add up to 1, and are 0 during the warm-up. */
  periodWeights: Float64Array;
  /** Of each path. They are 1 on average, and less for a path that was made likelier than it is. */
  weights: Float64Array;
  /** For a supplier that can be late: the delay of its order n on path k, at n × count + k. */
  delays: Partial<Record<Source, Uint16Array>>;
  count: number;
  /** The memory of the rules that they are sized for. */
  memory: number;
}

/** Candidates are compared on one set of paths, and the winner is costed on another. */
export type Purpose = 'tuning' | 'costing';

/** `periods` are counted in all. A path's `warmUp` and `counted` stretch are in memories of the rule. */
const DESIGNS = {
  tuning: { seed: 20_080_901, periods: 5000, fewestPaths: 16, warmUp: 2, counted: 6 },
  costing: { seed: 20_210_301, periods: 24_000, fewestPaths: 48, warmUp: 4, counted: 10 },
};
const SHORTEST_MEMORY = 8;

const drawn = new WeakMap<SimulatedModel, Map<string, Paths>>();

/** The same paths for every rule with about that memory, so that their costs differ by little chance. */
export function pathsFor(model: SimulatedModel, purpose: Purpose, ruleMemory: number): Paths {
  const covers = model.sources.map((source) => model.cover(source));
  // In whole order intervals, so that each period of an interval gets the same weight.
  const cycle = cycleOf(model);
  const least = cycle * Math.ceil(Math.max(...covers, SHORTEST_MEMORY) / cycle);
  const memory = least * 2 ** Math.max(Math.ceil(Math.log2(ruleMemory / least) - 0.3), 0);
  const known = drawn.get(model) ?? new Map<string, Paths>();
  const key = `${purpose} ${memory}`;
  const paths = known.get(key) ?? newPaths(model, purpose, memory);
  drawn.set(model, known.set(key, paths));
  return paths;
}

/** Periods after which both calendars repeat, or the longer interval where that takes far longer. */
function cycleOf(model: SimulatedModel): number {
  const intervals = model.sources.map((source) => model.interval(source));
  const [shorter, longer] = [Math.min(...intervals), Math.max(...intervals)];
  return longer * ([1, 2, 3, 4].find((times) => (times * longer) % shorter === 0) ?? 1);
}

function newPaths(model: SimulatedModel, purpose: Purpose, memory: number): Paths {
  const design = DESIGNS[purpose];
  const from = design.warmUp * memory;
  if (model.isCertain) {
    // Without chance one long path says more than many short ones.
    const ramp = design.counted * memory;
    const periodWeights = taperedWeights(4 * from, 4 * (from + ramp), ramp);
    const steady = Float64Array.of(model.volume);
    const demand = Array.from(periodWeights, () => steady);
    return { demand, periodWeights, weights: Float64Array.of(1), delays: {}, count: 1, memory };
  }
  // A path holds only one surge, so there are twice as many, half as long.
  const parts = areLossesRare(model) ? 2 : 1;
  const counted = (design.counted / parts) * memory;
  const count = Math.max(Math.round(design.periods / counted), parts * design.fewestPaths);
  const random = seededRandom(design.seed);
  const draws = uniformDraws(random, from + counted, count, purpose === 'tuning');

  const { pmf, origin, step } = model.grid;
  const quantiles = new QuantileTable(pmf);
  const steps = new Float64Array(draws.length);
  for (let at = 0; at < steps.length; at++) steps[at] = quantiles.at(draws[at]);
  const weights = areLossesRare(model)
    ? addSurges(model, { draws, steps, count, from, memory }, random)
    : new Float64Array(count).fill(1);
  const units = draws;
  for (let at = 0; at < steps.length; at++) units[at] = origin + step * steps[at];

  const periodWeights = taperedWeights(from, from + counted, memory);
  const demand = Array.from(periodWeights, (_, t) => units.subarray(t * count, (t + 1) * count));
  const delays: Paths['delays'] = {};
  for (const source of model.sources) {
    const { delayPmf = [1] } = model.problem[source] ?? {};
    if (!isEverLate(delayPmf)) continue;
    const orders = Math.ceil(demand.length / model.interval(source)) * count;
    const table = new QuantileTable(Float64Array.from(delayPmf));
    // Stratified for costing too, as a rare long delay costs much. The error is then overstated.
    delays[source] = Uint16Array.from(uniformDraws(random, 1, orders, true), (share) =>
      table.at(share),
    );
  }
  return { demand, periodWeights, weights, delays, count, memory };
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
  random: Random,
  length: number,
  count: number,
  stratified: boolean,
): Float64Array {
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
