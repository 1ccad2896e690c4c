import type { DemandGrid } from '../demand/grid.ts';
import type { Supply } from '../supply/suppliers.ts';

/** One item under steady demand, with at least one of the two suppliers. */
export interface SourcingProblem {
  demand: DemandGrid;
  /** Money for one unit held at the end of a period. */
  holdingCost: number;
  /** Money for one unit owed at the end of a period. */
  backorderCost: number;
  regular?: Supply;
  express?: Supply;
}
