import { scratch } from '../numerics/scratch.ts';
import type { Source } from '../supply/suppliers.ts';
import type { Delivery, Inventory } from './inventory.ts';
import { orderAt, fillScaledOrders, type SupplierRule } from './order-rule.ts';

const ordersScratch = scratch((length) => new Float64Array(length));

interface Placing {
  /** Each path's level of demand over its forecast, where the rule is to follow it. They must be above 0. */
  scales?: Float64Array;
  /** When each supplier's order comes. Left out: after the planned lead time. */
  deliveries?: Partial<Record<Source, Delivery>>;
  /** Told of each supplier's order on every path. The array is good only during the call. */
  onOrder?: (source: Source, quantities: Float64Array) => void;
}

/** Places one period's orders on every path. */
export function placeByRule(
  inventory: Inventory,
  rules: readonly SupplierRule[],
  { scales, deliveries, onOrder }: Placing = {},
): void {
  const orders = ordersScratch(inventory.pathCount);
  for (const rule of rules) {
    const positions = inventory.positionWithin(rule.horizon);
    if (scales) fillScaledOrders(rule, positions, scales, orders);
    else
      for (let path = 0; path < orders.length; path++)
        orders[path] = orderAt(rule, positions[path]);
    inventory.place(rule.source, orders, deliveries?.[rule.source]);
    onOrder?.(rule.source, orders);
  }
}
