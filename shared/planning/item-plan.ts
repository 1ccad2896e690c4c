import type { DemandSummary } from '../demand/demand-report.ts';
import type { Gap } from '../policy/gap.ts';
import type { PolicyName } from '../policy/policies/policies.ts';
import type { Performance } from '../policy/solution.ts';
import type { Shortage } from '../simulation/costs.ts';
import type { PolicyParameters } from '../simulation/order-rule.ts';
import type { DelayPmf } from '../supply/delays.ts';
import type { OrderLimits, Source } from '../supply/suppliers.ts';
import type { DateRange, IsoDate } from '../time/calendar.ts';
import type { Floor } from './item/floor.ts';

export interface SupplierTerms extends OrderLimits {
  name: string;
  /** The supplier's own price, as on a purchase order. */
  unitPrice: number;
  /** With freight, duty and capital in transit. */
  landedCost: number;
  /** Whole periods, receiving included. */
  leadTime: number;
  /** The usual periods between two orders, where that is more than one. */
  orderEvery?: number;
  /** The mean periods between two orders, where that is not whole. */
  interval?: number;
  /** For each order of this item. */
  orderCost?: number;
  delayPmf?: DelayPmf;
}

/** The next order from a supplier that takes none in this period. */
export interface NextOrder {
  source: Source;
  supplier: string;
  orderDate: IsoDate;
  dueDate: IsoDate;
  /** What it will probably be, which may be 0. */
  quantity: number;
  value: number;
  /** Set where a closure is why the order must wait. */
  closure?: DateRange;
}

export interface OrderLine {
  source: Source;
  supplier: string;
  /** 0 only where the planner has overridden a suggestion with 0. */
  quantity: number;
  /** Set where the planner has overridden it: what would be ordered otherwise. */
  suggested?: number;
  /** With `suggested`: what the override is expected to cost in all. Below 0 where it saves. */
  overrideCost?: number;
  /** Set where the suggestion differs from it: what the policy's rule alone would order. */
  ruleQuantity?: number;
  unitPrice: number;
  value: number;
  orderDate: IsoDate;
  /** When the goods can be used. */
  dueDate: IsoDate;
  /** Set where receiving takes time: when the supplier is to deliver. */
  deliveryDate?: IsoDate;
  reason: string;
}

/** Most urgent first. */
export const EXCEPTION_KINDS = [
  'shortage',
  'supplier-limits',
  'overdue',
  'check-order',
  'stale-history',
  'policy-moved',
  'excess-stock',
] as const;

export type ExceptionKind = (typeof EXCEPTION_KINDS)[number];

export const EXCEPTION_LABELS: Record<ExceptionKind, string> = {
  shortage: 'Shortage ahead',
  'supplier-limits': 'Supplier limits',
  overdue: 'Overdue order',
  'check-order': 'Check the order',
  'stale-history': 'Stale history',
  'policy-moved': 'Rule changed',
  'excess-stock': 'Excess stock',
};

export interface PlanException {
  kind: ExceptionKind;
  text: string;
  /** The worth of the goods concerned, which orders exceptions of one kind. */
  value: number;
}

/** Money a year. */
export interface YearlyFigures {
  /** Premium, holding, shortages and order costs under the chosen policy. */
  cost: number;
  /** The purchase bill at the cheaper landed cost: the same under every policy. */
  purchases: number;
  /** Against the cheaper of the single suppliers. */
  saving: number;
  /** What the pinned policy costs over the recommended one. */
  pinCost: number;
  /** What minimum orders, multiples and capacities cost. */
  limitsCost: number;
  /** No policy costs less. */
  lowerBound: number;
}

export interface ItemPlan {
  item: string;
  description?: string;
  demand: DemandSummary;
  suppliers: Partial<Record<Source, SupplierTerms>>;
  /** Money a unit a period. */
  holdingCost: number;
  /** The implied cost, under a service target. */
  shortage: Shortage;
  onHand: number;
  onOrder: number;

  /** Nothing more is bought, so it has no parameters, and its costs are 0. */
  isDiscontinued?: true;

  /** The policy that the orders follow: the pinned one, or else the recommended one. */
  policy: PolicyName;
  recommended: PolicyName;
  /** This period's levels, which follow the forecast and include the floor. */
  parameters: PolicyParameters;
  /** Set where there is one, with the money a year that holding it costs. No other cost includes that. */
  floor?: Floor & { yearlyCost: number };
  /** Periods after its due date until a top-up counts on the slow supplier's order, where not at once. */
  safetyLeadTime?: number;
  /** Of `policy`, a period, for steady demand at today's level. */
  performance: Performance;
  /** Of `policy`. */
  gap: Gap;
  /** The suppliers cannot keep up with demand. The costs are those that would hold if they could. */
  isOverCapacity: boolean;
  yearly: YearlyFigures;
  /** The policy as an instruction: "Order 120 a week from Ningbo. Top up from …". */
  rule: string;
  /** Why this policy. */
  reason: string;

  orders: OrderLine[];
  /** Orders that the rule asks for, and that are cheaper left out. */
  leftOut: { source: Source; ruleQuantity: number; reason: string }[];
  nextOrders: NextOrder[];
  exceptions: PlanException[];
}

export interface SkippedItem {
  item: string;
  reason: string;
  skipped: true;
  /** The work itself failed, whatever the inputs, so another run may succeed. */
  failed?: true;
}

export type ItemResult = ItemPlan | SkippedItem;

export function isSkipped(result: object): result is SkippedItem {
  return 'skipped' in result;
}

/** The mean demand a period that the plan buys for and promises to serve. */
export function servedDemand({ demand, isDiscontinued }: ItemPlan): number {
  return isDiscontinued ? 0 : demand.mean;
}

/** The cheaper landed cost: what a unit of the item is worth. */
export function unitValue({ suppliers }: Pick<ItemPlan, 'suppliers'>): number {
  return Math.min(...Object.values(suppliers).map(({ landedCost }) => landedCost));
}
