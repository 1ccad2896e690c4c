import type { Format } from '../../basics/format.ts';
import type { DateRange, Period } from '../../time/calendar.ts';

/** "the week of 12 Jan", given the period's first day as text. A day is just its date. */
export function periodName(period: Period, firstDay: string): string {
  if (period === 'day') return firstDay;
  return period === 'week' ? `the week of ${firstDay}` : `the month from ${firstDay}`;
}

/** Less than this rounds to no money at all. */
export const HALF_A_CENT = 0.005;

/** An expected amount of money, to no more digits than a simulation supports: "about $1,650". */
export function about(amount: number, format: Format): string {
  const rounded = Number(amount.toPrecision(amount < 1000 ? 2 : 3));
  return `about ${format.moneyLike(10 * rounded)(rounded)}`;
}

/** Joins those that there are. */
export function sentences(...texts: (string | false | undefined)[]): string {
  return texts.filter(Boolean).join(' ');
}

/** What a cap, a standing order or a capacity is counted in: "a week", or under a calendar "an order". */
export function perOrder(period: Period, { orderEvery }: { orderEvery?: number }): string {
  return orderEvery ? 'an order' : `a ${period}`;
}

export function closedDays({ from, to }: DateRange, format: Format): string {
  const [first, last] = [from, to].map((date) => format.dayAndMonth(date));
  return from === to ? `on ${first}` : `from ${first} to ${last}`;
}
