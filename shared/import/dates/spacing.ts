import type { Period } from '../../time/calendar.ts';
import { firstDayOfMonth, monthNumberOf } from './moment.ts';

export interface Spacing {
  /** The longest period length at which no two dates fall in the same period. */
  grain: Period;
  /** The share of that period's steps, from the first date to the last, that have a date. */
  coverage: number;
  /** Days between neighbouring dates. */
  gaps: number[];
}

export function sortedDistinct(days: Iterable<number>): number[] {
  return [...new Set(days)].sort((a, b) => a - b);
}

/** How a file's dates are spaced. `days` are sorted and distinct. */
export function spacingOf(days: number[]): Spacing {
  const gaps = days.slice(1).map((day, index) => day - days[index]);
  if (gaps.length === 0) return { grain: 'day', coverage: 1, gaps };
  const [first, last] = [days[0], days[days.length - 1]];
  if (isMonthly(days, gaps)) {
    const months = monthNumberOf(last) - monthNumberOf(first) + 1;
    return { grain: 'month', coverage: days.length / months, gaps };
  }
  const grain = isWeekly(gaps) ? 'week' : 'day';
  const steps = Math.round((last - first) / (grain === 'week' ? 7 : 1)) + 1;
  return { grain, coverage: Math.min(1, days.length / steps), gaps };
}

function isMonthly(days: number[], gaps: number[]): boolean {
  if (gaps.some((gap) => gap < 25)) return false;
  const months = days.map(monthNumberOf);
  if (new Set(months).size < days.length) return false;
  const fromStart = days.map((day, index) => day - firstDayOfMonth(months[index]));
  const fromEnd = days.map((day, index) => firstDayOfMonth(months[index] + 1) - day);
  if ([fromStart, fromEnd].some((offsets) => new Set(offsets).size === 1)) return true;
  // The first or last working day, or the same weekday of each month.
  const wobble = (offsets: number[]): number => Math.max(...offsets) - Math.min(...offsets);
  return days.length >= 4 && Math.min(wobble(fromStart), wobble(fromEnd)) < 7;
}

/** A holiday or the turn of the year may shift a few weeks' dates. */
function isWeekly(gaps: number[]): boolean {
  const wholeWeeks = gaps.filter((gap) => gap % 7 === 0).length;
  return wholeWeeks >= 0.85 * gaps.length;
}
