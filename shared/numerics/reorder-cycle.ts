import { convolvedAt, latticeMean, type LatticeDistribution } from './lattice-distribution.ts';

/** A position that falls by `demand` between reviews, and can be raised at a review for `orderCost`. */
export interface ReorderProblem {
  /** Of one review period that starts at a whole position. It falls up to `best`, and then rises. */
  costAt: (position: number) => number;
  best: number;
  /** Must not always be 0. */
  demand: LatticeDistribution;
  orderCost: number;
}

/** The best (s, S) policy. */
export interface ReorderCycle {
  level: number;
  reorderPoint: number;
  /** A review period, orders included. */
  cost: number;
  /** The mean number of reviews in a cycle that leave the position so far below the level. */
  visits: Float64Array;
}

const MOST_PASSES = 50;
/** What it takes to cost a position, in multiplications. */
const WORK_OF_A_POSITION = 40;

/**
 * Zheng and Federgruen (1991) show that the best policy, of cost γ, orders where a review period would
 * cost γ or more, and up to a position that costs less. For a trial γ one pass values every such level,
 * so no local minimum can mislead. The cost of the best is the next trial (Dinkelbach, 1967).
 * Undefined where a pass would take more than `mostWork` multiplications.
 */
export function bestReorderCycle(
  problem: ReorderProblem,
  mostWork: number,
): ReorderCycle | undefined {
  const { best, demand, orderCost } = problem;
  const costAt = remembered(problem);
  const mostPositions = mostWork / (demand.weights.length + WORK_OF_A_POSITION);
  let trial = firstTrial({ ...problem, costAt }, mostPositions);
  let visits: Float64Array = new Float64Array(0);
  for (let pass = 0; trial !== undefined && pass < MOST_PASSES; pass++) {
    let [first, last] = [best, best];
    while (costAt(first - 1) < trial && best - first < 2 * mostPositions) first--;
    while (costAt(last + 1) < trial && last - first < 2 * mostPositions) last++;
    if (last - first >= 2 * mostPositions) return undefined;

    const values = new Float64Array(last - first + 1);
    for (let k = 0; k < values.length; k++) values[k] = costAt(first + k) - trial;
    addLaterReviews(values, demand);
    let top = 0;
    for (let k = 1; k < values.length; k++) if (values[k] < values[top]) top = k;
    if (visits.length <= top) visits = renewalDensity(demand, values.length);
    const cycle = visits.subarray(0, top + 1);
    const change = (orderCost + values[top]) / cycle.reduce((sum, count) => sum + count);
    if (Math.abs(change) <= 1e-11 * Math.abs(trial)) {
      return { level: first + top, reorderPoint: first - 1, cost: trial, visits: cycle };
    }
    trial += change;
  }
  return undefined;
}

function remembered({ costAt, best }: ReorderProblem): (position: number) => number {
  const [above, below]: number[][] = [[], []];
  return (position) =>
    position >= best
      ? (above[position - best] ??= costAt(position))
      : (below[best - 1 - position] ??= costAt(position));
}

/** The best cost if positions were spread evenly over a lot, or that of an order at every review. */
function firstTrial(
  { costAt, best, demand, orderCost }: ReorderProblem,
  mostPositions: number,
): number | undefined {
  const everyReview = costAt(best) + orderCost * chanceOfMoving(demand);
  let total = costAt(best) + orderCost * latticeMean(demand);
  for (let first = best, last = best; last - first < mostPositions;) {
    const trial = Math.min(total / (last - first + 1), everyReview);
    const [below, above] = [costAt(first - 1), costAt(last + 1)];
    if (Math.min(below, above) >= trial) return trial;
    total += Math.min(below, above);
    if (below < above) first--;
    else last++;
  }
  return undefined;
}

function renewalDensity(demand: LatticeDistribution, length: number): Float64Array {
  const visits = new Float64Array(length);
  visits[0] = 1;
  addLaterReviews(visits, demand);
  return visits;
}

/** Turns f into the solution of v(y) = min(f(y) + E v(y − D), `most`), with v = 0 below the table. */
export function addLaterReviews(
  values: Float64Array,
  demand: LatticeDistribution,
  most = Infinity,
): void {
  const { weights, lowest } = demand;
  const firstMove = lowest === 0 ? 1 : 0;
  const moving = chanceOfMoving(demand);
  for (let point = 0; point < values.length; point++) {
    const from = Math.max(point - lowest, -1) | 0;
    const later = convolvedAt(weights, values, from, firstMove, Math.min(weights.length - 1, from));
    values[point] = Math.min((values[point] + later) / moving, most);
  }
}

function chanceOfMoving({ weights, lowest }: LatticeDistribution): number {
  return lowest === 0 ? weights.subarray(1).reduce((sum, weight) => sum + weight, 0) : 1;
}
