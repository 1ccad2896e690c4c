import {
  addPeriods,
  dateOfDayNumber,
  dayNumber,
  isWeekend,
  type IsoDate,
  type Period,
} from './calendar.ts';

export const DURATION_UNITS = ['period', 'day', 'working-day', 'week', 'month'] as const;

/** A lead time as the planner gave it. A bare number counts the history's own periods. */
export interface Duration {
  amount: number;
  unit: (typeof DURATION_UNITS)[number];
}

const DAYS = { day: 1, 'working-day': 7 / 5, week: 7, month: 365 / 12 };
const ROUNDING_NOISE = 1e-9;

/** The length in periods, not rounded. */
export function lengthInPeriods({ amount, unit }: Duration, period: Period): number {
  return unit === 'period' ? amount : (amount * DAYS[unit]) / DAYS[period];
}

/** Rounded up, because goods that arrive during a period cannot be counted on at its start. */
export function wholePeriods(duration: Duration, period: Period): number {
  return Math.max(0, Math.ceil(lengthInPeriods(duration, period) - ROUNDING_NOISE));
}

/** The date that long after another, rounded up to a whole day. Working days are Monday to Friday. */
export function addDuration(date: IsoDate, duration: Duration, period: Period): IsoDate {
  const { amount } = duration;
  const unit = duration.unit === 'period' ? period : duration.unit;
  const roundUp = (count: number): number => Math.ceil(count - ROUNDING_NOISE);
  if (unit === 'working-day') return addWorkingDays(date, roundUp(amount));
  const months = unit === 'month' ? Math.floor(amount) : 0;
  const from = months > 0 ? addPeriods(date, 'month', months) : date;
  return addPeriods(from, 'day', roundUp((amount - months) * DAYS[unit]));
}

function addWorkingDays(date: IsoDate, count: number): IsoDate {
  const weeks = Math.max(Math.ceil(count / 5) - 1, 0);
  let day = dayNumber(date) + 7 * weeks;
  for (let left = count - 5 * weeks; left > 0;) if (!isWeekend(++day)) left--;
  return dateOfDayNumber(day);
}

/** A unit as it is written, such as "working day". Given the plan's period, a period goes by that name. */
export function unitWord(unit: Duration['unit'], period?: Period): string {
  return unit === 'period' && period ? period : unit.replace('-', ' ');
}
