import type { DemandGrid } from '../demand/grid.ts';
import { losesSales, type Costs } from '../simulation/costs.ts';

/** One item under steady demand, with at least one of the two suppliers. */
export type SourcingProblem = Costs & { demand: DemandGrid };

/** The paper's problem, in which demand that is not met waits. */
export type BackorderProblem = SourcingProblem & { backorderCost: number };

/** The problem in which demand that is not met is lost. */
export type LostSalesProblem = SourcingProblem & { lostSaleCost: number };

export function isLostSales(problem: SourcingProblem): problem is LostSalesProblem {
  return losesSales(problem);
}
