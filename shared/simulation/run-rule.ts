import { scratch } from '../numerics/scratch.ts';
import type { Source } from '../supply/suppliers.ts';
import type { Inventory } from './inventory.ts';
import { orderAt, fillScaledOrders, type SupplierRule } from './order-rule.ts';

const ordersScratch = scratch((length) => new Float64Array(length));

/** Told of each supplier's order on every path. The array is good only during the call. */
export type OrderListener = (source: Source, quantities: Float64Array) => void;

/**
 * Places one period's orders on every path. `scales` holds each path's level of demand over its
 * forecast, where the rule is to follow it. They must be above 0.
 */
export function placeByRule(
  inventory: Inventory,
  rules: readonly SupplierRule[],
  scales?: Float64Array,
  onOrder?: OrderListener,
): void {
  const orders = ordersScratch(inventory.pathCount);
  for (const rule of rules) {
    const positions = inventory.positionWithin(rule.horizon);
    if (scales) fillScaledOrders(rule, positions, scales, orders);
    else
      for (let path = 0; path < orders.length; path++)
        orders[path] = orderAt(rule, positions[path]);
    inventory.place(rule.source, orders);
    onOrder?.(rule.source, orders);
  }
}

/** Runs a rule that never changes. `demand[t]` holds period t's demand on each path. */
export function runRule(
  inventory: Inventory,
  rules: readonly SupplierRule[],
  demand: readonly Float64Array[],
): void {
  for (const units of demand) {
    placeByRule(inventory, rules);
    inventory.endPeriod(units);
  }
}
