import type { Period } from './calendar.ts';

export const DURATION_UNITS = ['period', 'day', 'week', 'month'] as const;

/** A lead time as the planner gave it. A bare number counts the history's own periods. */
export interface Duration {
  amount: number;
  unit: (typeof DURATION_UNITS)[number];
}

const DAYS: Record<Period, number> = { day: 1, week: 7, month: 365 / 12 };

/** The length in periods, not rounded. */
export function lengthInPeriods({ amount, unit }: Duration, period: Period): number {
  return unit === 'period' ? amount : (amount * DAYS[unit]) / DAYS[period];
}

/** Rounded up, because goods that arrive during a period cannot be counted on at its start. */
export function wholePeriods(duration: Duration, period: Period): number {
  const roundingNoise = 1e-9;
  return Math.max(0, Math.ceil(lengthInPeriods(duration, period) - roundingNoise));
}
