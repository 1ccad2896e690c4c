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
export function horizonOf(decision: Decision, period: Period): number {
  const { problem, dates } = decision;
  function endFor(source: Source): number {
    const schedule = dates.schedules[source];
    if (!schedule) return 0;
    const delay = delayQuantile(problem[source]?.delayPmf ?? [1], SHARE_ARRIVED);
    let slot = schedule.slotFrom(0);
    const least = Math.max(
      SHORTEST_HORIZON[period],
      slot.dueIn + delay + PERIODS_AFTER_LEAD_TIME[period],
      lastPeak(decision, source, period) + PERIODS_AFTER_LEAD_TIME[period] / 2,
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

/** The last period of the next year in which the planner has stated or booked more than a supplier can bring. */
function lastPeak({ problem, demand }: Decision, source: Source, period: Period): number {
  const { capacity, orderEvery = 1 } = problem[source] ?? {};
  if (capacity === undefined || !demand.isInformed) return 0;
  let ahead = PERIODS_PER_YEAR[period];
  while (ahead > 0 && demand.statedOver(ahead, 1) <= capacity / orderEvery) ahead--;
  return ahead;
}
