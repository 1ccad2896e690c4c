import type { Period } from '../../time/calendar.ts';

/** Error and bias are measured over this many of the history's last periods. */
export const ACCURACY_PERIODS: Record<Period, number> = { day: 28, week: 13, month: 6 };

/** Sums in units over some items and periods, so that those of several items add up. */
export interface ForecastErrors {
  demand: number;
  forecast: number;
  absoluteError: number;
}

/** As shares of demand, and so unset where there was none. */
export interface Accuracy {
  /** The weighted absolute percentage error. */
  wape?: number;
  /** Above 0 where the forecast was too high. */
  bias?: number;
}

export function errorsOf(demand: number, forecast: number): ForecastErrors {
  return { demand, forecast, absoluteError: Math.abs(forecast - demand) };
}

export function totalErrors(parts: Iterable<ForecastErrors>): ForecastErrors {
  const total = errorsOf(0, 0);
  for (const { demand, forecast, absoluteError } of parts) {
    total.demand += demand;
    total.forecast += forecast;
    total.absoluteError += absoluteError;
  }
  return total;
}

export function accuracyOf({ demand, forecast, absoluteError }: ForecastErrors): Accuracy {
  return demand > 0 ? { wape: absoluteError / demand, bias: forecast / demand - 1 } : {};
}

/** What promotions sold, in units that add up over items. */
export interface Lift {
  /** The product's forecast for their days. */
  baseline: number;
  /** Demand above that. */
  extra: number;
}

export function totalLift(parts: Iterable<Lift>): Lift {
  const total = { baseline: 0, extra: 0 };
  for (const { baseline, extra } of parts) {
    total.baseline += baseline;
    total.extra += extra;
  }
  return total;
}

/** 0.8 for +80%. */
export function upliftOf({ baseline, extra }: Lift): number | undefined {
  return baseline > 0 ? extra / baseline : undefined;
}
