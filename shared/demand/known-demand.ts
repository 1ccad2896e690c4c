import {
  addPeriods,
  dayNumber,
  periodIndex,
  type DateRange,
  type IsoDate,
  type Period,
} from '../time/calendar.ts';
import type { HistoryCalendar } from './history.ts';

/** The planner's own forecast of one item. Its periods need not be the plan's. */
export interface OwnForecast {
  period: Period;
  /** The first day of `quantities[0]`. */
  first: IsoDate;
  /** Units in each period; null keeps the product's forecast. */
  quantities: (number | null)[];
}

/**
 * A change to the forecast on some days, with at most one of `quantity` and `uplift`. With neither,
 * and no promotion, it goes back to the product's forecast.
 */
export interface Adjustment extends DateRange {
  /** Units over all those days, in place of the forecast. */
  quantity?: number;
  /** A share added to the forecast: 0.8 for +80%. */
  uplift?: number;
  /** Once past, it is left out of the baseline. With no figure, it sells as earlier ones did. */
  isPromotion?: boolean;
  note?: string;
  /** The plan's date when it was typed. */
  madeOn?: IsoDate;
}

export interface BookedOrder {
  quantity: number;
  dueDate: IsoDate;
  /** On top of the forecast, where otherwise it is a part of it. */
  extra?: boolean;
}

/** What the planner knows of an item's demand that its history does not show. */
export interface KnownDemand {
  forecast?: OwnForecast;
  /** In the order in which they apply, after `forecast`. */
  adjustments?: Adjustment[];
  customerOrders?: BookedOrder[];
}

type Periods = Pick<HistoryCalendar, 'first' | 'period'>;

/** The product's forecast of a period, and the uplift of a promotion that states none. */
export interface Baseline {
  mean: number;
  promotionUplift?: number;
}

/** The planner's mean for the calendar's period `index`; undefined where they have said nothing of it. */
export function plannedMean(
  { forecast, adjustments = [] }: KnownDemand,
  calendar: Periods,
  index: number,
  baseline: Baseline,
): number | undefined {
  const days = daysOf(calendar, index);
  let planned = forecast && ownMean(forecast, days, baseline.mean);
  const hasOwnFigure = planned !== undefined;
  for (const adjustment of adjustments) {
    const span = { from: dayNumber(adjustment.from), end: dayNumber(adjustment.to) + 1 };
    const shared = overlapOf(days, span);
    // The planner's own figure for a promotion already holds its uplift.
    const usual = adjustment.isPromotion && !hasOwnFigure ? baseline.promotionUplift : undefined;
    const { quantity, uplift = usual } = adjustment;
    if (shared === 0) continue;
    const [mean, share] = [planned ?? baseline.mean, shared / lengthOf(days)];
    if (quantity !== undefined) planned = mean * (1 - share) + (quantity * shared) / lengthOf(span);
    else if (uplift !== undefined) planned = mean * (1 + uplift * share);
    else if (!adjustment.isPromotion) {
      planned = share < 1 ? mean + (baseline.mean - mean) * share : undefined;
    }
  }
  return planned;
}

/** For each of the calendar's periods with a promotion, the share of its days that has one. */
export function promotedShares(
  { adjustments = [] }: KnownDemand,
  calendar: Periods,
): Map<number, number> {
  const shares = new Map<number, number>();
  for (const { from, to, isPromotion } of adjustments) {
    if (!isPromotion) continue;
    const span = { from: dayNumber(from), end: dayNumber(to) + 1 };
    const [first, last] = [from, to].map((day) =>
      periodIndex(calendar.first, calendar.period, day),
    );
    for (let index = first; index <= last; index++) {
      const days = daysOf(calendar, index);
      const share = overlapOf(days, span) / lengthOf(days);
      shares.set(index, Math.min(1, share + (shares.get(index) ?? 0)));
    }
  }
  return shares;
}

/** Day numbers, from the first to the one after the last. */
interface Days {
  from: number;
  end: number;
}

/** Each figure is spread evenly over its own days. Days without one keep their part of `mean`. */
function ownMean(forecast: OwnForecast, days: Days, mean: number): number | undefined {
  let [units, covered] = [0, 0];
  const start = dayNumber(forecast.first);
  const longest = { day: 1, week: 7, month: 31 }[forecast.period];
  const earliest = Math.max(0, Math.floor((days.from - start) / longest));
  for (let k = earliest; k < forecast.quantities.length; k++) {
    const own = daysOf(forecast, k);
    if (own.from >= days.end) break;
    const quantity = forecast.quantities[k];
    if (quantity === null) continue;
    const shared = overlapOf(days, own);
    units += quantity * (shared / lengthOf(own));
    covered += shared;
  }
  return covered > 0 ? units + mean * (1 - covered / lengthOf(days)) : undefined;
}

function daysOf({ first, period }: Periods, index: number): Days {
  const [from, end] = [index, index + 1].map((k) => dayNumber(addPeriods(first, period, k)));
  return { from, end };
}

function lengthOf({ from, end }: Days): number {
  return end - from;
}

function overlapOf(a: Days, b: Days): number {
  return Math.max(0, Math.min(a.end, b.end) - Math.max(a.from, b.from));
}
