import type { Pooled } from '../inputs/item-input.ts';
import type { ServiceMeasure, TypedTarget } from '../planning/item/service-promise.ts';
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

/** Facts of a replay that say what would have closed a miss. */
export interface Remedies {
  /** The units, over all the items, that would have closed it if held throughout. */
  extraStock: number;
  /** Of those units, a year. */
  extraHoldingCost: number;
  /** The few items that hold most of the shortage, if a few do. */
  items: string[];
  /** The same for periods of high demand, as the calendar's indices. */
  peaks: number[];
  /** Shares of the shortage: before a first sale could be followed by a delivery, and at a capacity. */
  newItemShare: number;
  capacityShare: number;
}

/** Asked against achieved service, over the items that are held to one kind of figure. */
export interface ServiceCheck {
  measure: ServiceMeasure;
  /** The planner typed it. Otherwise it is what the plans promised, given a shortage cost. */
  isTarget: boolean;
  itemCount: number;
  asked: number;
  achieved: number;
  verdict: 'kept' | 'too-few-sales' | 'within-chance' | 'missed';
  /** Set for a miss. */
  remedies?: Remedies;
}

type PromisedFigure = ServiceMeasure | 'yearlyCost';

/** `promised` is by the replay's own plans, each for steady demand at the level of its time. */
export type PromiseReport = Record<PromisedFigure, { promised: number; replayed: number }> & {
  checks: ServiceCheck[];
};

export interface PortfolioBacktest {
  /** The calendar's index of the first period replayed. */
  start: number;
  itemCount: number;
  /** Set where only a sample was replayed: the number of items that it was drawn from. */
  sampledFrom?: number;
  outcomes: Partial<Record<BacktestRule, BacktestOutcome>>;
  promisedFillRate: number;
  promise: PromiseReport;
  /** The safety terms in each period, so that one item can be replayed alone. */
  safety?: Pooled['safety'][];
  /** Items on which the textbook rule was cheaper, and the worst of them. */
  lossCount: number;
  worstLosses: { item: string; cost: number; textbookCost: number }[];
}

/** A backtest as it is stored. One from release 0.1.0 has no service level and no `promise`. */
export interface SavedBacktest extends Omit<PortfolioBacktest, 'outcomes' | 'promise'> {
  promise?: PromiseReport;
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
  /** The plan's cost over the counted periods, as money a year. */
  yearlyCost: number;
  /** The mean of what the plans for those periods promised. */
  promised: Record<PromisedFigure, number>;
  /** What the planner typed, unless that was a shortage cost. */
  target?: TypedTarget;
  /** Of one unit. */
  yearlyHoldingCost: number;
  wholeUnits: boolean;
  /** The calendar's index of the first period in which a delivery can follow the item's first sale. */
  firstSupplied: number;
  /** One entry a period from `start` on. */
  demand: number[];
  regularOrders: number[];
  expressOrders: number[];
  /** Under the plan: units owed at the end of the period, or lost in it. */
  short: number[];
  /** Whether the faster supplier's latest delivery was all that it can send. */
  atCapacity: boolean[];
  /** Net stock at the end of each period. */
  stock: Partial<Record<BacktestRule, number[]>>;
}
