import { addPeriods, periodIndex, type Period } from '../../time/calendar.ts';
import type { Assessment } from '../item/assess-item.ts';
import type { Finding } from './exceptions.ts';

/** Periods that may be missing between an item's last known demand and the plan. */
const ALLOWED_LAG: Record<Period, number> = { day: 7, week: 2, month: 1 };

export function staleHistory({ context, input, decision, format }: Assessment): Finding[] {
  const { history, settings } = input;
  if (!history || settings.demandMean !== undefined) return [];
  const { first, period } = context.calendar;
  const lastKnown = history.start + history.demand.findLastIndex((units) => !Number.isNaN(units));
  const lag = periodIndex(first, period, context.date) - lastKnown - 1;
  if (lag <= ALLOWED_LAG[period]) return [];
  const text =
    `Nothing is known of its demand for the ${format.periods(lag, period)} since ` +
    `${format.date(addPeriods(first, period, lastKnown + 1))}. Import a fresh history, or check that it is still sold.`;
  return [{ text, units: lag * decision.summary.mean }];
}
