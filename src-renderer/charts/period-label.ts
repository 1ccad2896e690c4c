import { formatFor } from '../../shared/basics/format.ts';
import type { HistoryCalendar } from '../../shared/demand/history.ts';
import { addPeriods } from '../../shared/time/calendar.ts';

/** Names the calendar's periods as the file did: "12 Jan 2026", "Jan 2026" or "Period 7". */
export function periodLabeller(
  calendar: HistoryCalendar,
  locale: string,
): (index: number) => string {
  const { first, period, firstNumber } = calendar;
  if (firstNumber !== undefined) return (index) => `Period ${firstNumber + index}`;
  if (period !== 'month')
    return (index) => formatFor(locale).date(addPeriods(first, period, index));
  const month = new Intl.DateTimeFormat(locale, {
    month: 'short',
    year: 'numeric',
    timeZone: 'UTC',
  });
  return (index) => month.format(Date.parse(addPeriods(first, period, index)));
}

/** The title of an axis of those labels. */
export function periodAxisTitle({ period, firstNumber }: HistoryCalendar): string {
  if (firstNumber !== undefined) return 'Period';
  return { day: 'Day', week: 'Week beginning', month: 'Month' }[period];
}
