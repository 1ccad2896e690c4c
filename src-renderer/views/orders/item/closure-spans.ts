import {
  periodIndex,
  type DateRange,
  type IsoDate,
  type Period,
} from '../../../../shared/time/calendar.ts';

/** The closures that touch a projection, each with the first and the last of its periods there. */
export function closureSpans(
  closures: DateRange[],
  periods: { date: IsoDate }[],
  period: Period,
): { closure: DateRange; first: number; last: number }[] {
  const indexOf = (date: IsoDate): number => periodIndex(periods[0].date, period, date);
  return closures
    .map((closure) => ({
      closure,
      first: Math.max(indexOf(closure.from), 0),
      last: Math.min(indexOf(closure.to), periods.length - 1),
    }))
    .filter(({ first, last }) => first <= last);
}
