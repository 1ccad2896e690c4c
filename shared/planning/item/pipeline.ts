import type { ItemInput, PlanContext } from '../../inputs/item-input.ts';
import type { OpenOrder } from '../../inputs/open-order.ts';
import { sourceOfOrder } from '../../inputs/order-source.ts';
import type { PipelineOrder, Stock } from '../../simulation/inventory.ts';
import { expectationOf, type Expectation } from '../../simulation/late-orders.ts';
import { anyConditions, type Source } from '../../supply/suppliers.ts';
import { periodIndex, periodStart } from '../../time/calendar.ts';
import type { Decision } from './decide.ts';

export interface ScheduledOrder extends OpenOrder, Expectation {
  /** Unset where the order names neither of the item's suppliers. Its goods count all the same. */
  role?: Source;
  /** The period that its due date gives, below 0 if that has passed. `dueIn` is the one expected. */
  promisedIn: number;
  overdue: boolean;
  placedThisPeriod: boolean;
}

/** An item's open orders on the plan's calendar. */
export function scheduleOrders(
  { date, calendar }: PlanContext,
  { openOrders, settings }: ItemInput,
  { problem, dates }: Decision,
): ScheduledOrder[] {
  // A plan dated Wednesday must know that Monday's order was this week's.
  const thisPeriod = periodStart(calendar, date);
  return openOrders
    .filter(({ quantity }) => quantity > 0)
    .map((order) => {
      const role = sourceOfOrder(order, settings, calendar.period);
      const schedule = role && dates.schedules[role];
      const promisedIn =
        schedule?.periodOfOpenOrder(order) ?? periodIndex(date, calendar.period, order.dueDate);
      // Under a calendar no other order is due that day, and a second late one would pass for a hedge.
      const slot = anyConditions(problem) ? schedule?.slotIn(0) : undefined;
      const isTodays = order.dueDate === slot?.dueDate || order.dueDate === slot?.deliveryDate;
      return {
        ...order,
        role,
        promisedIn,
        ...expectationOf(promisedIn, role && problem[role]),
        overdue: order.dueDate < date,
        placedThisPeriod: order.orderDate === undefined ? isTodays : order.orderDate >= thisPeriod,
      };
    });
}

/** Orders that act alike are added up, so that thousands of lines cost a simulation no more than a few. */
export function stockOf(onHand: number, openOrders: ScheduledOrder[]): Stock {
  const orders = new Map<string, PipelineOrder>();
  for (const {
    role: source,
    promisedIn,
    countedIn: dueIn,
    chances,
    quantity,
    placedThisPeriod,
  } of openOrders) {
    const placedIn = placedThisPeriod ? 0 : undefined;
    const key = `${source} ${dueIn} ${placedIn} ${chances && promisedIn}`;
    orders.set(key, {
      source,
      placedIn,
      dueIn,
      chances,
      quantity: quantity + (orders.get(key)?.quantity ?? 0),
    });
  }
  return { netStock: onHand, orders: [...orders.values()] };
}

export function totalQuantity(orders: { quantity: number }[]): number {
  return orders.reduce((total, { quantity }) => total + quantity, 0);
}
