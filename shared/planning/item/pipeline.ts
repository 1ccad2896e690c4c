import type { ItemInput, PlanContext } from '../../inputs/item-input.ts';
import type { OpenOrder } from '../../inputs/open-order.ts';
import { sourceNamed } from '../../inputs/suppliers.ts';
import type { PipelineOrder, Stock } from '../../simulation/inventory.ts';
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

/** Orders that act alike are added up, so that thousands of lines cost a simulation no more than a few. */
export function stockOf(onHand: number, openOrders: ScheduledOrder[]): Stock {
  const orders = new Map<string, PipelineOrder>();
  for (const { role: source, dueIn, quantity, placedThisPeriod } of openOrders) {
    const placedIn = placedThisPeriod ? 0 : undefined;
    const key = `${source} ${dueIn} ${placedIn}`;
    orders.set(key, {
      source,
      placedIn,
      dueIn,
      quantity: quantity + (orders.get(key)?.quantity ?? 0),
    });
  }
  return { netStock: onHand, orders: [...orders.values()] };
}

export function totalQuantity(orders: { quantity: number }[]): number {
  return orders.reduce((total, { quantity }) => total + quantity, 0);
}
