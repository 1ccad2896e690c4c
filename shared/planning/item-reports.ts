import type { Gap } from '../policy/gap.ts';
import type { PolicyName } from '../policy/policy-names.ts';
import type { Source } from '../policy/problem.ts';
import type { EvaluatedPolicy } from '../policy/solution.ts';
import type { IsoDate } from './calendar.ts';
import type { ItemPlan, SkippedItem } from './item-plan.ts';

// What the window draws for one item. All money here is a year, except prices and premiums.

export interface PolicyReport {
  plan: ItemPlan;
  /** Every policy, simplest first, with its levels for steady demand at today's level. */
  policies: (EvaluatedPolicy & { gap: Gap })[];
  /** "Within 1.8% of the best any policy can do, for this demand model." */
  certificate: string;
}

export type ItemReport = PolicyReport | SkippedItem;

export interface PolicyCurves {
  /** The best tailored base-surge cost for each standing order. */
  standingOrders: { standingOrder: number; cost: number }[];
  leadTimes: { leadTime: number; baseSurge: number; best: number; lowerBound: number }[];
  /** The regular lead time from which tailored base-surge is provably within each tolerance. */
  provenWithin: { tolerance: number; leadTime: number | null }[];
  /** Says so where whole units or ordering limits keep it from getting there. */
  note?: string;
  /** Theorem 1's own threshold for ε = `tolerance` is 10 to the power `log10Periods`. */
  theorem?: { tolerance: number; log10Periods: number };
}

export interface Sensitivities {
  /** The premium a unit from which a second supplier saves under 0.5%; null with one supplier. */
  breakEvenPremium: number | null;
  /** Saved if that supplier were faster by `periods` (a week, or a month for monthly plans). */
  fasterSupplier: { source: Source; periods: number; saving: number }[];
  /** Premium and holding cost of the best policy for each service target. */
  service: { serviceLevel: number; fillRate: number; cost: number; averageStock: number }[];
}

export interface OptimumReport {
  optimalCost: number;
  /** Of the policy in use, against that optimum. */
  gap: Gap;
  certificate: string;
}

export interface ProjectedPeriod {
  date: IsoDate;
  /** Net stock at the period's end: the 5%, 25%, 50%, 75% and 95% quantiles. */
  stock: [number, number, number, number, number];
  /** The chance that the period ends with a shortage. */
  shortageRisk: number;
  demand: number;
  /** Due in this period from open orders and from today's orders. */
  arriving: Record<Source, number>;
  /** Expected orders placed in this period. */
  orders: Record<Source, number>;
}

export interface Projection {
  plan: ItemPlan;
  periods: ProjectedPeriod[];
  /** Where quantities are overridden: the shortage risk of each period without the overrides. */
  suggestedRisk?: number[];
}

export type BacktestRule = 'basesurge' | 'textbook' | Extract<PolicyName, `${string}-only`>;

export interface BacktestOutcome {
  /** Premium, holding and backorders over the periods that count: a total, not a year. */
  cost: number;
  fillRate: number;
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
