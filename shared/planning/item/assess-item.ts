import { formatFor, type Format } from '../../basics/format.ts';
import { overdueUnits } from '../../demand/planned/bookings.ts';
import type { ItemInput, PlanContext } from '../../inputs/item-input.ts';
import { adviseOrders, type OrderAdvice } from '../../simulation/advise-orders.ts';
import type { Stock } from '../../simulation/inventory.ts';
import type { Quantities, Source } from '../../supply/suppliers.ts';
import { addPeriods, type IsoDate } from '../../time/calendar.ts';
import { decide, type Decision } from './decide.ts';
import { chooseOrders, situationOf } from './look-ahead/choose-orders.ts';
import { outlookOf, type PeriodOutlook } from './look-ahead/outlook.ts';
import type { Rollout } from './look-ahead/rollout.ts';
import { scheduleOrders, stockOf, type ScheduledOrder } from './pipeline.ts';
import { termsFor, type ItemTerms } from './terms.ts';

/** All that is known of one item on the plan's date. Its plan and its reports are made from this. */
export interface Assessment {
  context: PlanContext;
  input: ItemInput;
  format: Format;
  terms: ItemTerms;
  decision: Decision;
  openOrders: ScheduledOrder[];
  /** Units owed on overdue customer orders. They are taken off `stock`. */
  overdue: number;
  stock: Stock;
  /** What the policy's rule asks of each supplier, given what the planner has typed for the other. */
  advice: Record<Source, OrderAdvice>;
  /** What is to be ordered now: the cheapest orders, around any that the planner has typed. */
  quantities: Quantities;
  /** What would be ordered had the planner not typed a quantity for that supplier. */
  untyped: Record<Source, Quantities>;
  rollout: Rollout;
  /** What follows from `quantities`, period by period. */
  outlook: PeriodOutlook[];
}

/** Throws an InputError where the item cannot be planned as it stands. */
export function assessItem(context: PlanContext, input: ItemInput): Assessment {
  const terms = termsFor(context, input);
  const decision = decide(context, input, terms);
  const openOrders = scheduleOrders(context, input, decision);
  const { onHand = 0 } = input.settings;
  const overdue = overdueUnits(input.known?.customerOrders ?? [], context.date, onHand);
  const stock = stockOf(onHand - overdue, openOrders);
  const overrides = {
    regular: terms.regular && input.overrides?.regular,
    express: terms.express && input.overrides?.express,
  };
  const advice = adviseOrders(decision.ruleAt(0), decision.settingAt(0), stock, overrides);
  const situation = situationOf(decision, stock, context.calendar.period);
  const quantities = chooseOrders(situation, overrides);
  const untyped = (source: Source): Quantities =>
    overrides[source] === undefined
      ? quantities
      : chooseOrders(situation, { ...overrides, [source]: undefined });
  const rollout = situation.rollout();
  return {
    context,
    input,
    format: formatFor(context.locale, context.currency),
    terms,
    decision,
    openOrders,
    overdue,
    stock,
    advice,
    quantities,
    untyped: { regular: untyped('regular'), express: untyped('express') },
    rollout,
    outlook: outlookOf(rollout, quantities),
  };
}

/** The first day of the period so many after the one being planned. */
export function dateAhead({ date, calendar }: PlanContext, periods: number): IsoDate {
  return addPeriods(date, calendar.period, periods);
}

/** When an order is expected: its due date, and the supplier's usual delay. By default today's order. */
export function arrivalDate(
  { context, decision: { dates } }: Assessment,
  source: Source,
  slot = dates.of(source).today,
): IsoDate {
  return addPeriods(
    slot.dueDate,
    context.calendar.period,
    dates.expectedIn(source, slot) - slot.dueIn,
  );
}
