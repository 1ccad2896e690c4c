import type { HistoryCalendar } from '../demand/history.ts';
import { dayNumber, isWeekend } from '../time/calendar.ts';

/** The days on which orders are placed and delivered. `auto` follows the history. */
export const WORKING_DAYS = ['auto', 'weekdays', 'every-day'] as const;
export type WorkingDays = (typeof WORKING_DAYS)[number];

/** A business that trades every day misses the weekend on this many by chance (5/7)^15 = 0.6% of the time. */
const FEWEST_DAYS = 15;
/** Figures dated on fewer days of the week are weekly totals, or a delivery round. */
const FEWEST_WEEKDAYS = 4;

/** Whether the days with trade, as day numbers, show a business that is closed at weekends. */
export function showsWeekdaysOnly(tradingDays: Iterable<number>): boolean {
  const days = [...new Set(tradingDays)];
  const weekdays = new Set(days.map((day) => day % 7));
  return days.length >= FEWEST_DAYS && weekdays.size >= FEWEST_WEEKDAYS && !days.some(isWeekend);
}

/** For a plan's context. A daily history shows it in its totals, and any other was marked as it was read. */
export function weekdaysOnlyOf(
  { calendar, periodTotals }: { calendar: HistoryCalendar; periodTotals?: readonly number[] },
  chosen: WorkingDays = 'auto',
): true | undefined {
  if (chosen !== 'auto') return chosen === 'weekdays' || undefined;
  if (calendar.period !== 'day' || calendar.firstNumber !== undefined) return calendar.weekdaysOnly;
  const first = dayNumber(calendar.first);
  const days = (periodTotals ?? []).flatMap((total, at) => (total > 0 ? first + at : []));
  return showsWeekdaysOnly(days) || undefined;
}
