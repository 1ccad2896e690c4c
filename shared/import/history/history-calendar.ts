import type { HistoryCalendar } from '../../demand/history.ts';
import {
  weekdayOf,
  PERIODS,
  addPeriods,
  dateOfDayNumber,
  dayNumber,
  periodIndex,
  type Period,
} from '../../time/calendar.ts';
import { firstDayOfMonth, monthNumberOf } from '../dates/moment.ts';
import { sortedDistinct, spacingOf } from '../dates/spacing.ts';
import { WEEKDAYS } from '../mapping.ts';
import type { Reading } from '../sheet/reading.ts';
import type { LineDates } from './line-dates.ts';
import { STAND_IN_START, refuseLongPeriods } from './numbered-periods.ts';

export interface Periods {
  calendar: HistoryCalendar;
  /** The period of the file's own figures: a day for transactions. */
  grain: Period;
  /** For each of the register's dates: its index in the calendar, or -1. */
  periodOfDate: Int32Array;
  /** The earliest and the latest day that the file names. */
  firstDay: number;
  lastDay: number;
}

/** `isDailySeries` tells one figure an item a day from transactions, which are planned by week. */
export function periodsOf(
  reading: Reading,
  dates: LineDates,
  isDailySeries: () => boolean,
): Periods {
  const days = sortedDistinct(dates.days.filter(Number.isFinite));
  const grain = dates.unit ?? grainOf(reading, days);
  const kept = reading.known?.calendar.period;
  const usual = grain !== 'day' ? grain : isDailySeries() ? 'day' : 'week';
  // A few days' lines, added to a history by week, are no daily series.
  const fitsKept = kept && isCoarser(kept, usual) && days[days.length - 1] - days[0] < 45;
  const period = reading.choose('period', fitsKept ? kept : usual);
  if (dates.unit || (days.length > 3 && spacingOf(days).coverage > 0.8)) {
    refuseSplitting(reading, grain, period);
  }
  if (isCoarser(period, grain)) {
    const straddling = grain === 'week' ? ' Each week counts in the month of its date.' : '';
    reading.note(`Demand is summed by ${period}.${straddling}`, 'period');
  }
  return onCalendar(reading, dates, period, grain);
}

export function refuseSplitting(reading: Reading, grain: Period, period: Period): void {
  if (!isCoarser(grain, period)) return;
  reading.ask(
    `${reading.place()} has one figure a ${grain}, which cannot be split into ${period}s.`,
    'period',
    [{ label: `Plan by ${grain}`, mapping: { period: grain } }],
  );
}

/** Puts the dates into periods of that length. With a `grain` of a week, their own weekday starts it. */
export function onCalendar(
  reading: Reading,
  dates: LineDates,
  period: Period,
  grain: Period,
): Periods {
  const days = sortedDistinct(dates.days.filter(Number.isFinite));
  const [firstDay, lastDay] = [days[0], days[days.length - 1]];
  const first = dateOfDayNumber(startOfPeriod(reading, period, days, grain === 'week' && dates));
  const indexOf = (day: number): number => periodIndex(first, period, dateOfDayNumber(day));
  const calendar: HistoryCalendar = { period, first, periodCount: indexOf(lastDay) + 1 };
  if (dates.isNumbered) calendar.firstNumber = periodIndex(STAND_IN_START, period, first) + 1;
  const periodOfDate = Int32Array.from(dates.days, (day) =>
    Number.isNaN(day) ? -1 : indexOf(day),
  );
  return { calendar, grain, periodOfDate, firstDay, lastDay };
}

export function isCoarser(period: Period, than: Period): boolean {
  return PERIODS.indexOf(period) > PERIODS.indexOf(than);
}

function grainOf(reading: Reading, days: number[]): Period {
  if (days.length === 1) return reading.given.period ?? reading.known?.calendar.period ?? 'week';
  const { grain, gaps } = spacingOf(days);
  const [least, most] = [
    gaps.reduce((a, b) => Math.min(a, b)),
    gaps.reduce((a, b) => Math.max(a, b)),
  ];
  // Evenly spaced dates with empty periods between them would be read as lumpy demand.
  if (gaps.length >= 4 && most - least <= 3 && !reading.given.period) {
    if (grain === 'month' && least > 45) {
      refuseLongPeriods(reading, least > 300 ? 'years' : 'spans of several months');
    }
    if (grain === 'week' && least > 7) {
      refuseLongPeriods(reading, `spans of ${Math.round(least / 7)} weeks`);
    }
  }
  return grain;
}

/** `weekly` is given where the file has one date a week, whose weekday then starts the week. */
function startOfPeriod(
  reading: Reading,
  period: Period,
  days: number[],
  weekly: LineDates | false,
): number {
  const [first] = days;
  if (period === 'day') return first;
  if (period === 'month') return firstDayOfMonth(monthNumberOf(first));

  const counts = WEEKDAYS.map(
    (_, weekday) => days.filter((day) => weekdayOf(day) === weekday).length,
  );
  const commonest = counts.indexOf(Math.max(...counts));
  const kept = reading.known?.calendar;
  const keptStart = kept?.period === 'week' ? weekdayOf(dayNumber(kept.first)) : undefined;
  const ownStart =
    weekly && days.length > 1 ? (commonest + (weekly.endsWeek ? 1 : 0)) % 7 : undefined;
  const guess = ownStart ?? keptStart ?? (weekly ? commonest : 0);
  const start = WEEKDAYS.indexOf(reading.choose('weekStart', WEEKDAYS[guess]));
  return first - ((weekdayOf(first) - start + 7) % 7);
}

/** First day of the calendar's period of that index, in days since 1970-01-01. */
export function dayOfPeriod({ first, period }: HistoryCalendar, index: number): number {
  return dayNumber(addPeriods(first, period, index));
}
