import type { DemandGrid } from '../demand/grid.ts';
import { losesSales, type Costs } from '../simulation/costs.ts';
import { anyConditions } from '../supply/suppliers.ts';

/** One item under steady demand, with at least one of the two suppliers. */
export type SourcingProblem = Costs & { demand: DemandGrid };

/** A problem in which demand that is not met waits. */
export type BackorderProblem = SourcingProblem & { backorderCost: number };

/** The problem in which demand that is not met is lost. */
export type LostSalesProblem = SourcingProblem & { lostSaleCost: number };

export function isLostSales(problem: SourcingProblem): problem is LostSalesProblem {
  return losesSales(problem);
}

/** Demand waits, and punctual suppliers take an order in any period at no cost. Most formulas need all that. */
export function isPapersModel(problem: SourcingProblem): problem is BackorderProblem {
  return !losesSales(problem) && !anyConditions(problem);
}
