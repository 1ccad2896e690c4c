import { InputError } from '../../../basics/input-error.ts';
import { delayQuantile } from '../../../supply/delays.ts';
import { SOURCES, type Source } from '../../../supply/suppliers.ts';
import { PERIODS_PER_YEAR, type Period } from '../../../time/calendar.ts';
import type { Decision } from '../decide.ts';

const SHORTEST_HORIZON: Record<Period, number> = { day: 42, week: 13, month: 12 };
const PERIODS_AFTER_LEAD_TIME: Record<Period, number> = { day: 21, week: 8, month: 6 };
/** In periods. Only closures can take it further than this. */
const LONGEST_HORIZON = 3000;
/** The horizon waits for this share of a late supplier's orders. */
const SHARE_ARRIVED = 0.9;

/**
 * The periods that a future lasts. It ends as an order arrives, so that no interval or closure is
 * cut short, and holds at least two orders from each supplier.
 */
export function horizonOf({ problem, dates }: Decision, period: Period): number {
  function endFor(source: Source): number {
    const schedule = dates.schedules[source];
    if (!schedule) return 0;
    const delay = delayQuantile(problem[source]?.delayPmf ?? [1], SHARE_ARRIVED);
    let slot = schedule.slotFrom(0);
    const least = Math.max(
      SHORTEST_HORIZON[period],
      slot.dueIn + delay + PERIODS_AFTER_LEAD_TIME[period],
    );
    // Under a capacity, the stock for a closure takes many orders to build.
    const isLimited = problem[source]?.capacity !== undefined;
    const closure = isLimited && schedule.closureDroppingOrders(0, PERIODS_PER_YEAR[period] / 2);
    const reopens = closure ? closure.to : '';
    for (let orders = 0; orders < 2 || slot.dueIn < least || slot.orderDate <= reopens; orders++) {
      slot = schedule.slotFrom(slot.placedIn + 1);
    }
    if (slot.dueIn <= LONGEST_HORIZON) return slot.dueIn;
    throw new InputError(
      `The next orders of its ${source} supplier are not due until ${slot.dueDate}, which is too far off to plan. Check that supplier's closures (closed).`,
    );
  }
  return Math.max(...SOURCES.map(endFor));
}
