import { headStart, type CycleTerms } from './cycle-terms.ts';
import type { DemandLattice } from './demand-lattice.ts';

/** Multiplications: in all the trials of a search, and in working out the bound itself. */
export const MOST_WORK = { search: 3e7, bound: 3e8 };
/** What a stage takes besides its multiplications, for each point and as a whole. */
const OVERHEAD = { point: 12, stage: 2000 };
const SDS_IN_A_TABLE = 10;

/** Roughly the multiplications in one stage of a cycle of so many periods, with `extra` points in its table. */
export function workOfStage(
  terms: CycleTerms,
  lattice: DemandLattice,
  length: number,
  extra = 0,
): number {
  const { main, topUp, holdingCost, shortageCost, sharedBy } = terms;
  const { mean, sd, unit, period } = lattice;
  // A table ends on the left where a top-up pays, which takes so many periods of shortage.
  const short =
    topUp && topUp.orderEvery === 1 && topUp.orderCost === 0 && main.longestDelay === 0
      ? Math.min(
          (topUp.price + holdingCost * length) / (holdingCost + shortageCost / sharedBy),
          length,
        )
      : length + Math.min(main.longestDelay, 4 * length);
  const spread = SDS_IN_A_TABLE * sd * Math.sqrt(main.leadTime + length + 1);
  const lot = (topUp?.orderCost ?? 0) / (unit * shortageCost);
  const points = short * mean + spread + Math.min(lot, 4 * spread) + period.weights.length + extra;
  const olderOrders = Math.min(main.longestDelay, main.leadTime) / main.orderEvery;
  const moves = headStart(terms) + length > 1 || extra > 0 ? period.weights.length : 0;
  return points * (moves + OVERHEAD.point * (1 + olderOrders)) + OVERHEAD.stage;
}
