export const SOURCES = ['regular', 'express'] as const;
export type Source = (typeof SOURCES)[number];

/** The law of one period's demand: `pmf[k]` is the probability of `origin + k × step` units. */
export interface DemandGrid {
  pmf: Float64Array;
  step: number;
  origin: number;
  /** Whether orders and levels must be whole units, whatever the step. */
  wholeUnits: boolean;
}

/** What a supplier accepts, in units. An order is 0, or meets all of these. */
export interface OrderLimits {
  minOrder?: number;
  multiple?: number;
  /** A period. */
  capacity?: number;
}

export interface Supply extends OrderLimits {
  /** Everything paid for one unit: price, freight, duty and capital in transit. */
  unitCost: number;
  /** Whole periods. An order with lead time 0 arrives before that period's demand. */
  leadTime: number;
}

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
