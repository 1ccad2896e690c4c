import { weekdayOf, type Period } from '../../time/calendar.ts';

/** The day, week or month that a label names. */
export interface Moment {
  unit: Period;
  /** Its first day, in days since 1970-01-01. */
  day: number;
}

const MS_PER_DAY = 86_400_000;
/** 1970-01-01 as a spreadsheet's serial number. */
export const SERIAL_OF_DAY_ZERO = 25_569;
/** Old Mac workbooks count their serial dates from 1904. */
export const DAYS_FROM_1900_TO_1904 = 1462;

function isYear(year: number): boolean {
  return year >= 1900 && year <= 2199;
}

export function dayMoment(year: number, month: number, day: number): Moment | undefined {
  if (!isYear(year) || !(month >= 1 && month <= 12) || !(day >= 1 && day <= 31)) return undefined;
  const time = Date.UTC(year, month - 1, day);
  return time < Date.UTC(year, month) ? { unit: 'day', day: time / MS_PER_DAY } : undefined;
}

export function monthMoment(year: number, month: number): Moment | undefined {
  const first = dayMoment(year, month, 1);
  return first && { unit: 'month', day: first.day };
}

/** ISO 8601: week 1 holds 4 January. Week 0, and a week 53 that the year lacks, spill over. */
export function weekMoment(year: number, week: number): Moment | undefined {
  const fourth = dayMoment(year, 1, 4);
  if (!fourth || !(week >= 0 && week <= 53)) return undefined;
  return { unit: 'week', day: fourth.day - weekdayOf(fourth.day) + 7 * (week - 1) };
}

/** Only from 1968 to 2064: other five-digit numbers are seldom dates. */
export function serialMoment(serial: number): Moment | undefined {
  if (serial < 25_000 || serial > 60_000) return undefined;
  return { unit: 'day', day: serial - SERIAL_OF_DAY_ZERO };
}

/** Months since January 1970. */
export function monthNumberOf(day: number): number {
  const date = new Date(day * MS_PER_DAY);
  return (date.getUTCFullYear() - 1970) * 12 + date.getUTCMonth();
}

export function firstDayOfMonth(monthNumber: number): number {
  return Date.UTC(1970, monthNumber) / MS_PER_DAY;
}
