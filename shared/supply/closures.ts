import { dayNumber, type DateRange, type IsoDate } from '../time/calendar.ts';

// Each function takes a supplier's closures in order of their first days. They may overlap.

/** The first closure that overlaps those days. */
export function closureBetween(
  closures: readonly DateRange[],
  from: IsoDate,
  to = from,
): DateRange | undefined {
  return closures.find((closure) => closure.from <= to && closure.to >= from);
}

/** Days by which closures hold up work that begins on one date and would be done on another. */
export function pausedDays(closures: readonly DateRange[], begins: IsoDate, done: IsoDate): number {
  let day = dayNumber(begins);
  let left = dayNumber(done) - day;
  let paused = 0;
  for (const closure of closures) {
    const [from, reopens] = [Math.max(dayNumber(closure.from), day), dayNumber(closure.to) + 1];
    if (from >= day + left) break;
    if (reopens <= day) continue;
    paused += reopens - from;
    left -= from - day;
    day = reopens;
  }
  return paused;
}
