import { headStart, type CycleTerms } from './cycle-terms.ts';
import type { DemandLattice } from './demand-lattice.ts';

/** Multiplications: in all the trials of a search, and in working out the bound itself. */
export const MOST_WORK = { search: 3e7, bound: 3e8 };
/** What a stage takes besides its multiplications, for each point and as a whole. */
const OVERHEAD = { point: 12, stage: 2000 };
const SDS_IN_A_TABLE = 10;
const FEWEST_USEFUL_TRIALS = 24;

/** The trials that a search may make, at so much work each. */
export function affordableTrials(work: number): number {
  return Math.max(
    MOST_WORK.search / work,
    Math.min(FEWEST_USEFUL_TRIALS, MOST_WORK.bound / 2 / work),
  );
}

/** Roughly the multiplications in one stage of a cycle of so many periods, with `extra` points in its table. */
export function workOfStage(
  terms: CycleTerms,
  lattice: DemandLattice,
  length: number,
  extra = 0,
): number {
  const { longestDelay, leadTime, orderEvery } = terms.main;
  const olderOrders = Math.min(longestDelay, leadTime) / orderEvery;
  const moves = headStart(terms) + length > 1 || extra > 0 ? lattice.period.weights.length : 0;
  const points = pointsInTable(terms, lattice, length) + extra;
  return points * (moves + OVERHEAD.point * (1 + olderOrders)) + OVERHEAD.stage;
}

/** Roughly the positions over which the value of a stage bends. */
export function pointsInTable(terms: CycleTerms, lattice: DemandLattice, length: number): number {
  const { main, topUp, shortageCost } = terms;
  const { mean, sd, unit, period } = lattice;
  const spread = SDS_IN_A_TABLE * sd * Math.sqrt(main.leadTime + length + 1);
  const lot = (topUp?.orderCost ?? 0) / (unit * shortageCost);
  return (
    (length + main.longestDelay) * mean + spread + Math.min(lot, 4 * spread) + period.weights.length
  );
}
