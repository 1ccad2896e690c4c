import { bestReorderCycle, type ReorderCycle } from '../../numerics/reorder-cycle.ts';
import type { DemandLattice } from './demand-lattice.ts';

/** Multiplications in one pass over the positions of a lot. */
const MOST_WORK = 4e7;

/** One supplier alone, whose orders arrive in the order in which they were placed. */
export interface Review {
  leadTime: number;
  orderEvery: number;
  orderCost: number;
  holdingCost: number;
  backorderCost: number;
  /** For each period from an order's due date on, the chance that its position must cover that period. */
  covers: readonly number[];
}

export interface BestReview extends ReorderCycle {
  /** Holding and backorder cost over the periods that a position covers. */
  costAt: (position: number) => number;
}

/** The best level, or (s, S), in points. Undefined where a lot spans too many. */
export function bestReview(review: Review, lattice: DemandLattice): BestReview | undefined {
  const { leadTime, orderEvery, orderCost, holdingCost, backorderCost, covers } = review;
  const covered = covers.flatMap((chance, k) =>
    chance > 0 ? [{ chance, ...lattice.over(leadTime + k + 1) }] : [],
  );
  function costAt(position: number): number {
    let cost = 0;
    for (const { chance, table, least } of covered) {
      const owed = table.shortfall(position - least);
      cost +=
        chance * (holdingCost * (position - least - table.mean + owed) + backorderCost * owed);
    }
    return lattice.unit * cost;
  }

  // The newsvendor's level: the lowest at which shortages are rare enough over those periods.
  const allowed = (holdingCost / (holdingCost + backorderCost)) * (1 + 1e-9);
  let [tooLow, best] = [-1, Math.max(...covered.map(({ table, least }) => least + table.highest))];
  while (best - tooLow > 1) {
    const middle = Math.floor((tooLow + best) / 2);
    if (middle <= tooLow || middle >= best) break;
    let excess = 0;
    for (const { chance, table, least } of covered)
      excess += chance * (table.exceeds(middle - least) - allowed);
    if (excess <= 0) best = middle;
    else tooLow = middle;
  }
  if (orderCost === 0 || lattice.mean === 0) {
    const visits = Float64Array.of(1);
    return { level: best, reorderPoint: best - 1, cost: costAt(best), visits, costAt };
  }
  const demand = lattice.distributionOver(orderEvery);
  const cycle = bestReorderCycle({ costAt, best, demand, orderCost }, MOST_WORK);
  return cycle && { ...cycle, costAt };
}
