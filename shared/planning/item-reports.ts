import type { Gap } from '../policy/gap.ts';
import type { EvaluatedPolicy } from '../policy/solution.ts';
import type { Source } from '../supply/suppliers.ts';
import type { IsoDate } from '../time/calendar.ts';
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
