import { SOURCES, type Source } from '../policy/problem.ts';
import type { Stock } from '../policy/stock.ts';
import { periodIndex } from './calendar.ts';
import type { ItemInput, PlanContext } from './item-input.ts';
import type { OpenOrder } from './open-order.ts';
import type { ItemTerms } from './terms-of.ts';

export interface ScheduledOrder extends OpenOrder {
  /** Unset where the order names neither of the item's suppliers. Its goods count all the same. */
  role?: Source;
  /** Periods until it arrives. An overdue order counts as arriving now. */
  dueIn: number;
  overdue: boolean;
  placedThisPeriod: boolean;
}

/** An item's open orders on the plan's calendar. */
export function scheduleOrders(
  { date, calendar: { period } }: PlanContext,
  { openOrders }: ItemInput,
  suppliers: ItemTerms['suppliers'],
): ScheduledOrder[] {
  return openOrders
    .filter(({ quantity }) => quantity > 0)
    .map((order) => ({
      ...order,
      role: roleOf(order.source, suppliers),
      dueIn: Math.max(0, periodIndex(date, period, order.dueDate)),
      overdue: order.dueDate < date,
      placedThisPeriod:
        order.orderDate !== undefined && periodIndex(date, period, order.orderDate) >= 0,
    }));
}

function roleOf(source: string, suppliers: ItemTerms['suppliers']): Source | undefined {
  const written = source.trim().toLowerCase();
  return (
    SOURCES.find((role) => role === written) ??
    SOURCES.find((role) => suppliers[role]?.name.toLowerCase() === written)
  );
}

/** Orders due after `horizon` periods are gathered in one last entry: late, but on order. */
export function stockOf(onHand: number, orders: ScheduledOrder[], horizon: number): Stock {
  const arrivals = new Float64Array(horizon + 2);
  const orderedThisPeriod = { regular: 0, express: 0 };
  for (const { dueIn, quantity, role, placedThisPeriod } of orders) {
    arrivals[Math.min(dueIn, horizon + 1)] += quantity;
    if (role && placedThisPeriod) orderedThisPeriod[role] += quantity;
  }
  return { netStock: onHand, arrivals, orderedThisPeriod };
}

export function totalQuantity(orders: { quantity: number }[]): number {
  return orders.reduce((total, { quantity }) => total + quantity, 0);
}
