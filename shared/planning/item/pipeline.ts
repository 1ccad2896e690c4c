import type { ItemInput, PlanContext } from '../../inputs/item-input.ts';
import type { OpenOrder } from '../../inputs/open-order.ts';
import { sourceNamed } from '../../inputs/suppliers.ts';
import type { Stock } from '../../policy/stock.ts';
import type { Source } from '../../supply/suppliers.ts';
import { periodIndex, periodStart } from '../../time/calendar.ts';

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
  { date, calendar }: PlanContext,
  { openOrders, settings }: ItemInput,
): ScheduledOrder[] {
  // A plan dated Wednesday must know that Monday's order was this week's.
  const thisPeriod = periodStart(calendar, date);
  return openOrders
    .filter(({ quantity }) => quantity > 0)
    .map((order) => ({
      ...order,
      role: sourceNamed(order.source, settings),
      dueIn: Math.max(0, periodIndex(date, calendar.period, order.dueDate)),
      overdue: order.dueDate < date,
      placedThisPeriod: order.orderDate !== undefined && order.orderDate >= thisPeriod,
    }));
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
