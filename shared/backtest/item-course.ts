import { InputError } from '../basics/input-error.ts';
import { mean } from '../basics/numbers.ts';
import type { ItemHistory } from '../demand/history.ts';
import { knownValues } from '../demand/observations.ts';
import type { ItemInput, PlanContext } from '../inputs/item-input.ts';
import { isDiscontinued, whyDiscontinued } from '../planning/item/discontinued.ts';
import { OrderDates } from '../planning/item/order-dates.ts';
import { clockOf, termsFor, type Terms } from '../planning/item/terms.ts';
import type { Costs } from '../simulation/costs.ts';
import { longestLeadTime } from '../supply/suppliers.ts';
import { addPeriods } from '../time/calendar.ts';
import { deliveriesOf, type Course } from './replay-rule.ts';
import { TEXTBOOK_WINDOW } from './textbook-rule.ts';

/** One item from the start of a replay to the history's end. Periods count from that start. */
export interface ItemCourse extends Course {
  history: ItemHistory;
  terms: Terms;
  dates: OrderDates;
  /** Where a target implies the shortage cost, this one only says whether sales are lost. */
  costs: Costs;
  /** The periods before costs count. */
  warmUp: number;
  /** The known demand of the periods just before one. */
  recentAt(period: number): number[];
}

/** Unknown demand counts as none. Throws an InputError where the item cannot be replayed. */
export function courseOf(context: PlanContext, input: ItemInput, start: number): ItemCourse {
  const { settings, history } = input;
  // Its plans order nothing, which would count as a shortage in the years when it was bought.
  if (isDiscontinued(input)) {
    throw new InputError(`${whyDiscontinued(input)}, so it has no plan to replay.`);
  }
  const { first, period: unit, periodCount } = context.calendar;
  const atStart = { ...context, date: addPeriods(first, unit, start) };
  const terms = { ...termsFor(atStart, input), ordersOnly: true };
  if (!history || knownBetween(history, start, periodCount).length === 0) {
    throw new InputError('Its history has nothing in the periods replayed.');
  }
  const length = periodCount - start;
  const warmUp = longestLeadTime(terms);
  if (warmUp >= length) {
    throw new InputError(
      `Its lead time of ${warmUp} ${unit}s leaves no period to count ` +
        `among the ${length} replayed. Start earlier, or import a longer history.`,
    );
  }

  const { regular, express, holdingCost, shortage } = terms;
  const implied =
    'isLost' in shortage && shortage.isLost ? { lostSaleCost: 1 } : { backorderCost: 1 };
  const costs = { regular, express, holdingCost, ...('isLost' in shortage ? implied : shortage) };
  const dates = new OrderDates(terms, terms.timings, clockOf(atStart));
  const recentAt = (period: number): number[] =>
    knownBetween(history, start + period - TEXTBOOK_WINDOW, start + period);
  return {
    history,
    terms,
    dates,
    costs,
    warmUp,
    recentAt,
    opening: Math.round(mean(recentAt(0))),
    demand: Array.from({ length }, (_, k) => history.demand[start + k - history.start] || 0),
    deliveries: deliveriesOf(settings.item, costs, dates, length),
  };
}

function knownBetween({ start, demand }: ItemHistory, from: number, to: number): number[] {
  return knownValues(demand.subarray(Math.max(0, from - start), Math.max(0, to - start)));
}
