import type { Period } from '../../time/calendar.ts';

/** "the week of 12 Jan", given the period's first day as text. A day is just its date. */
export function periodName(period: Period, firstDay: string): string {
  if (period === 'day') return firstDay;
  return period === 'week' ? `the week of ${firstDay}` : `the month from ${firstDay}`;
}
