import type { Source } from '../supply/suppliers.ts';

export type BacktestRule = 'basesurge' | 'textbook' | `${Source}-only`;

export interface BacktestOutcome {
  /** Premium, holding and backorders over the periods that count: a total, not a year. */
  cost: number;
  fillRate: number;
  /** The share of those periods that end with no demand owed or lost. */
  serviceLevel: number;
  /** Units on hand at the end of a period, on average. */
  averageStock: number;
  expressShare: number;
}

export interface PortfolioBacktest {
  /** The calendar's index of the first period replayed. */
  start: number;
  itemCount: number;
  outcomes: Partial<Record<BacktestRule, BacktestOutcome>>;
  promisedFillRate: number;
  /** Items on which the textbook rule was cheaper, and the worst of them. */
  lossCount: number;
  worstLosses: { item: string; cost: number; textbookCost: number }[];
}

/** A backtest as it is stored. One from release 0.1.0 has no service level. */
export interface SavedBacktest extends Omit<PortfolioBacktest, 'outcomes'> {
  outcomes: Partial<
    Record<BacktestRule, Omit<BacktestOutcome, 'serviceLevel'> & { serviceLevel?: number }>
  >;
}

export interface ItemBacktest {
  item: string;
  start: number;
  /** The calendar's index of the first period whose cost counts. */
  countedFrom: number;
  outcomes: Partial<Record<BacktestRule, BacktestOutcome>>;
  promisedFillRate: number;
  /** One entry a period from `start` on. */
  demand: number[];
  regularOrders: number[];
  expressOrders: number[];
  /** Net stock at the end of each period. */
  stock: Partial<Record<BacktestRule, number[]>>;
}
