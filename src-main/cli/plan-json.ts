import { plannedItems } from '../../shared/export/plan-document.ts';
import type { PlanContext } from '../../shared/inputs/item-input.ts';
import type { ItemPlan, ItemResult } from '../../shared/planning/item-plan.ts';
import { portfolioTotals } from '../../shared/planning/portfolio/totals.ts';
import { gapJson } from '../../shared/policy/gap.ts';
import type { PlannedSupplier } from './plan-suppliers.ts';
import { skippedJson } from './skipped-items.ts';

// Scripts rely on every field here, so each is named rather than passed through from the types.

export function planJson(
  context: PlanContext,
  results: ItemResult[],
  warnings: string[],
  suppliers: PlannedSupplier[] = [],
): object {
  const { yearly, gap, serviceLevel, fillRate, expressShare } = portfolioTotals(results);
  return {
    date: context.date,
    period: context.calendar.period,
    items: plannedItems(results).map(itemJson),
    skipped: skippedJson(results),
    suppliers: suppliers.map(supplierJson),
    totals: {
      yearlyCost: yearly.cost,
      yearlySaving: yearly.saving,
      yearlyPurchases: yearly.purchases,
      ...gapJson(gap),
      serviceLevel,
      fillRate,
      expressShare,
    },
    warnings,
  };
}

function supplierJson({ record, intervals, ...supplier }: PlannedSupplier): object {
  const [orderInterval, expressOrderInterval] = intervals.map(
    ({ source, interval, isEstimate }) => ({
      source,
      recommended: interval.recommended,
      isEstimate,
      choices: interval.choices.map(
        ({ orderEvery, yearlyCost, itemsCost, ordersCost, purchaseOrders }) => ({
          orderEvery,
          yearlyCost,
          itemsCost,
          ordersCost,
          purchaseOrders,
        }),
      ),
    }),
  );
  return {
    name: supplier.name,
    sources: supplier.sources,
    items: supplier.itemCount,
    yearlySpend: supplier.yearlySpend,
    nextOrderDate: supplier.nextOrderDate,
    onTimeShare: record.onTimeShare,
    receipts: record.receiptCount > 0 ? record.deliveryCount : undefined,
    orderInterval,
    expressOrderInterval,
  };
}

function itemJson(plan: ItemPlan): object {
  const { performance, demand, floor } = plan;
  return {
    item: plan.item,
    discontinued: plan.isDiscontinued,
    policy: plan.policy,
    parameters: { ...plan.parameters, safetyLeadTime: plan.safetyLeadTime },
    cost: performance.cost,
    ...gapJson(plan.gap),
    floor: floor && {
      minStock: floor.minStock || undefined,
      forTarget: floor.forTarget || undefined,
      yearlyCost: floor.yearlyCost,
    },
    orders: plan.orders.map(
      ({
        source,
        supplier,
        quantity,
        orderDate,
        dueDate,
        deliveryDate,
        value,
        reason,
        ruleQuantity,
      }) => ({
        source,
        supplier,
        quantity,
        orderDate,
        dueDate,
        deliveryDate,
        value,
        reason,
        ruleQuantity,
      }),
    ),
    leftOut: plan.leftOut.map(({ source, ruleQuantity, reason }) => ({
      source,
      ruleQuantity,
      reason,
    })),
    nextOrders: plan.nextOrders.map(
      ({ source, supplier, quantity, orderDate, dueDate, value, closure }) => ({
        source,
        supplier,
        quantity,
        orderDate,
        dueDate,
        value,
        closure,
      }),
    ),
    onHand: plan.onHand,
    onOrder: plan.onOrder,
    exceptions: plan.exceptions.map(({ kind, text }) => ({ kind, text })),
    rule: plan.rule,
    recommended: plan.recommended,
    serviceLevel: performance.serviceLevel,
    fillRate: performance.fillRate,
    expressShare: performance.expressShare,
    averageStock: performance.averageStock,
    demand: {
      mean: demand.mean,
      sd: demand.sd,
      law: demand.distribution,
      pattern: demand.pattern,
      warnings: demand.warnings.map(({ text }) => text),
    },
  };
}
