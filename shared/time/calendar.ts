/** A calendar date as YYYY-MM-DD. It has no time of day, so no time zone can shift it. */
export type IsoDate = string;

/** Both days are included. */
export interface DateRange {
  from: IsoDate;
  to: IsoDate;
}

export const PERIODS = ['day', 'week', 'month'] as const;
export type Period = (typeof PERIODS)[number];

export const PERIODS_PER_YEAR: Record<Period, number> = { day: 365, week: 52, month: 12 };

const MS_PER_DAY = 86_400_000;

/** Dates kept in both forms. A backtest converts the same few hundred over and over, and `Date` is slow. */
const KEPT = 10_000;
const dayNumbers = new Map<IsoDate, number>();
const dates = new Map<number, IsoDate>();

/** Days since 1970-01-01. */
export function dayNumber(date: IsoDate): number {
  return dayNumbers.get(date) ?? keep(dayNumbers, date, Date.parse(date) / MS_PER_DAY);
}

export function dateOfDayNumber(day: number): IsoDate {
  return dates.get(day) ?? keep(dates, day, new Date(day * MS_PER_DAY).toISOString().slice(0, 10));
}

function keep<Key, Value>(known: Map<Key, Value>, key: Key, value: Value): Value {
  if (known.size >= KEPT) known.clear();
  known.set(key, value);
  return value;
}

/** Of a day number, from 0 for Monday. Day 0 was a Thursday. */
export function weekdayOf(day: number): number {
  return (((day + 3) % 7) + 7) % 7;
}

export function isWeekend(day: number): boolean {
  return weekdayOf(day) >= 5;
}

/** The date itself, or the Monday after a weekend. */
export function nextWeekday(date: IsoDate): IsoDate {
  let day = dayNumber(date);
  while (isWeekend(day)) day++;
  return dateOfDayNumber(day);
}

/** Whether the text is YYYY-MM-DD and that day exists. */
export function isIsoDate(text: string): boolean {
  if (!/^\d{4}-\d{2}-\d{2}$/.test(text)) return false;
  const day = dayNumber(text);
  return Number.isFinite(day) && dateOfDayNumber(day) === text;
}

/** The date so many periods later. A month after 31 January is the last day of February. */
export function addPeriods(date: IsoDate, period: Period, count: number): IsoDate {
  if (period !== 'month') {
    return dateOfDayNumber(dayNumber(date) + count * (period === 'week' ? 7 : 1));
  }
  const [year, month, day] = date.split('-').map(Number);
  const sameDay = Date.UTC(year, month - 1 + count, day);
  const lastDay = Date.UTC(year, month + count, 0);
  return dateOfDayNumber(Math.min(sameDay, lastDay) / MS_PER_DAY);
}

/** The first day of the calendar's period that holds `date`. */
export function periodStart(
  { first, period }: { first: IsoDate; period: Period },
  date: IsoDate,
): IsoDate {
  return addPeriods(first, period, periodIndex(first, period, date));
}

/** The days of the calendar's period `index`. */
export function periodDays(
  { first, period }: { first: IsoDate; period: Period },
  index: number,
): DateRange {
  const next = addPeriods(first, period, index + 1);
  return { from: addPeriods(first, period, index), to: addPeriods(next, 'day', -1) };
}

/** Which period holds `date`, where period 0 begins on `start`. Negative before `start`. */
export function periodIndex(start: IsoDate, period: Period, date: IsoDate): number {
  if (period !== 'month') {
    return Math.floor((dayNumber(date) - dayNumber(start)) / (period === 'week' ? 7 : 1));
  }
  const [startYear, startMonth] = start.split('-').map(Number);
  const [year, month] = date.split('-').map(Number);
  const months = (year - startYear) * 12 + month - startMonth;
  return date < addPeriods(start, 'month', months) ? months - 1 : months;
}
