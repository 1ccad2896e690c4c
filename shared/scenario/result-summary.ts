import type { DemandPattern } from '../demand/demand-report.ts';
import {
  isSkipped,
  type ItemPlan,
  type ItemResult,
  type NextOrder,
  type OrderLine,
  type PlanException,
} from '../planning/item-plan.ts';
import { portfolioShare, type PortfolioSums } from '../planning/portfolio/totals.ts';
import { purchasesOf, type Purchases } from '../planning/suppliers/purchases.ts';
import type { Gap } from '../policy/gap.ts';
import type { PolicyName } from '../policy/policies/policies.ts';

export interface PlanFigures {
  pattern: DemandPattern;
  mean: number;
  warningCount: number;
  policy: PolicyName;
  /** Money a year. */
  cost: number;
  saving: number;
  gap: Gap;
  serviceLevel: number;
  fillRate: number;
  expressShare: number;
  averageStock: number;
  isOverCapacity: boolean;
}

/** What lists sort, filter and add up by: small enough to keep in memory for a whole catalogue. */
export interface ResultSummary {
  /** Both are set, unless the item was skipped. */
  figures?: PlanFigures;
  share?: PortfolioSums;
  skippedReason?: string;
  /** Skipped because the work failed, so worth another try. */
  failed?: true;
  orders: Pick<OrderLine, 'source' | 'supplier' | 'quantity' | 'value' | 'orderDate' | 'dueDate'>[];
  nextOrders: NextOrder[];
  purchases: Purchases[];
  leftOut: Omit<ItemPlan['leftOut'][number], 'reason'>[];
  exceptions: Omit<PlanException, 'text'>[];
}

export function summariseResult(result: ItemResult): ResultSummary {
  if (isSkipped(result)) {
    const { reason: skippedReason, failed } = result;
    const lists = { orders: [], nextOrders: [], purchases: [], leftOut: [], exceptions: [] };
    return { skippedReason, failed, ...lists };
  }
  const { demand, performance, yearly } = result;
  return {
    figures: {
      pattern: demand.pattern,
      mean: demand.mean,
      warningCount: demand.warnings.length,
      policy: result.policy,
      cost: yearly.cost,
      saving: yearly.saving,
      gap: result.gap,
      serviceLevel: performance.serviceLevel,
      fillRate: performance.fillRate,
      expressShare: performance.expressShare,
      averageStock: performance.averageStock,
      isOverCapacity: result.isOverCapacity,
    },
    share: portfolioShare(result),
    orders: result.orders.map(({ source, supplier, quantity, value, orderDate, dueDate }) => ({
      source,
      supplier,
      quantity,
      value,
      orderDate,
      dueDate,
    })),
    nextOrders: result.nextOrders,
    purchases: purchasesOf(result),
    leftOut: result.leftOut.map(({ source, ruleQuantity }) => ({ source, ruleQuantity })),
    exceptions: result.exceptions.map(({ kind, value }) => ({ kind, value })),
  };
}
