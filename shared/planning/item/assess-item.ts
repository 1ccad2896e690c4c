import { formatFor, type Format } from '../../basics/format.ts';
import type { ItemInput, PlanContext } from '../../inputs/item-input.ts';
import { adviseOrders, type OrderAdvice } from '../../simulation/advise-orders.ts';
import type { Stock } from '../../simulation/inventory.ts';
import type { Source } from '../../supply/suppliers.ts';
import { addPeriods, type IsoDate } from '../../time/calendar.ts';
import { decide, type Decision } from './decide.ts';
import { scheduleOrders, stockOf, type ScheduledOrder } from './pipeline.ts';
import { termsOf, type ItemTerms } from './terms.ts';

/** All that is known of one item on the plan's date. Its plan and its reports are made from this. */
export interface Assessment {
  context: PlanContext;
  input: ItemInput;
  format: Format;
  terms: ItemTerms;
  decision: Decision;
  openOrders: ScheduledOrder[];
  stock: Stock;
  /** What the policy asks of each supplier, given what the planner has typed for the other. */
  advice: Record<Source, OrderAdvice>;
  /** What is to be ordered now: the advice, or the planner's own quantity. */
  quantities: Record<Source, number>;
}

/** Throws an InputError where the item cannot be planned as it stands. */
export function assessItem(context: PlanContext, input: ItemInput): Assessment {
  const terms = termsOf(input.settings, context.calendar.period);
  const decision = decide(context, input, terms);
  const openOrders = scheduleOrders(context, input);
  const stock = stockOf(input.settings.onHand ?? 0, openOrders);
  const overrides = {
    regular: terms.regular && input.overrides?.regular,
    express: terms.express && input.overrides?.express,
  };
  const advice = adviseOrders(decision.ruleAt(0), decision.ruleSetting, stock, overrides);
  return {
    context,
    input,
    format: formatFor(context.locale, context.currency),
    terms,
    decision,
    openOrders,
    stock,
    advice,
    quantities: {
      regular: overrides.regular ?? advice.regular.quantity,
      express: overrides.express ?? advice.express.quantity,
    },
  };
}

/** The first day of the period so many after the one being planned. */
export function dateAhead({ date, calendar }: PlanContext, periods: number): IsoDate {
  return addPeriods(date, calendar.period, periods);
}
