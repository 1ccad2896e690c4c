import { sum } from '../basics/numbers.ts';
import {
  addPeriods,
  dayNumber,
  periodIndex,
  weekdayOf,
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
  /** The plan's date when it was typed. Unset where it came from a file. */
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
  /** The weight of each day from Monday, by which a figure is spread over its days. Unset: evenly. */
  weekdays?: number[];
}

type Periods = Pick<HistoryCalendar, 'first' | 'period'>;

/** The product's forecast of a period, and the uplift of a promotion that states none. */
export interface Baseline {
  mean: number;
  promotionUplift?: number;
}

/** The planner's mean for the calendar's period `index`; undefined where they have said nothing of it. */
export function plannedMean(
  { forecast, adjustments = [], weekdays }: KnownDemand,
  calendar: Periods,
  index: number,
  { mean, promotionUplift }: Baseline,
): number | undefined {
  const days = daysOf(calendar, index);
  const changes = forecast ? figuresIn(forecast, days) : [];
  for (const adjustment of adjustments) {
    const span = spanOf(adjustment);
    if (overlaps(span, days)) changes.push({ ...adjustment, span });
  }
  if (changes.length === 0) return undefined;
  let [total, isStated] = [0, false];
  for (const part of partsOf(days, changes)) {
    const usual = mean * shareOf(part, days, weekdays);
    const units = unitsIn(part, changes, { mean: usual, promotionUplift }, weekdays);
    total += units ?? usual;
    isStated ||= units !== undefined;
  }
  return isStated ? total : undefined;
}

/** Of days that each change covers wholly or not at all. Of overlapping promotions the largest counts. */
function unitsIn(
  part: Days,
  changes: Change[],
  baseline: Baseline,
  weekdays?: number[],
): number | undefined {
  let units: number | undefined;
  let lift: number | undefined;
  let isOwnFigure = false;
  for (const { span, quantity, uplift, isPromotion, madeOn } of changes) {
    if (!overlaps(span, part)) continue;
    if (quantity !== undefined) {
      [units, lift, isOwnFigure] = [quantity * shareOf(part, span, weekdays), undefined, true];
    } else if (isPromotion) {
      // The planner's own figure already holds a promotion, unless they typed an uplift on top of it.
      const own = isOwnFigure && !madeOn ? undefined : uplift;
      const added = own ?? (isOwnFigure ? undefined : baseline.promotionUplift);
      if (added !== undefined) lift = Math.max(lift ?? added, added);
    } else if (uplift !== undefined) units = (units ?? baseline.mean) * (1 + uplift);
    else [units, lift, isOwnFigure] = [undefined, undefined, false];
  }
  return lift === undefined ? units : (units ?? baseline.mean) * (1 + lift);
}

/** For each of the calendar's periods with a promotion, the share of its trade that has one. */
export function promotedShares(
  { adjustments = [], weekdays }: KnownDemand,
  calendar: Periods,
): Map<number, number> {
  const promotions = new Map<number, Change[]>();
  for (const adjustment of adjustments) {
    if (!adjustment.isPromotion) continue;
    const span = spanOf(adjustment);
    const [first, last] = [adjustment.from, adjustment.to].map((day) =>
      periodIndex(calendar.first, calendar.period, day),
    );
    for (let index = first; index <= last; index++)
      promotions.set(index, [...(promotions.get(index) ?? []), { span }]);
  }
  const shares = new Map<number, number>();
  for (const [index, changes] of promotions) {
    const days = daysOf(calendar, index);
    const promoted = partsOf(days, changes).filter((part) =>
      changes.some(({ span }) => overlaps(span, part)),
    );
    shares.set(index, sum(promoted.map((part) => shareOf(part, days, weekdays))));
  }
  return shares;
}

/** Day numbers, from the first to the one after the last. */
interface Days {
  from: number;
  end: number;
}

/** An adjustment, or one figure of a forecast. */
type Change = Omit<Adjustment, keyof DateRange> & { span: Days };

function figuresIn(forecast: OwnForecast, days: Days): Change[] {
  const figures: Change[] = [];
  const longest = { day: 1, week: 7, month: 31 }[forecast.period];
  const earliest = Math.max(0, Math.floor((days.from - dayNumber(forecast.first)) / longest));
  for (let k = earliest; k < forecast.quantities.length; k++) {
    const span = daysOf(forecast, k);
    if (span.from >= days.end) break;
    const quantity = forecast.quantities[k];
    if (quantity !== null && overlaps(span, days)) figures.push({ span, quantity });
  }
  return figures;
}

/** The days, cut wherever a change begins or ends. */
function partsOf(days: Days, changes: Change[]): Days[] {
  const inside = changes
    .flatMap(({ span }) => [span.from, span.end])
    .filter((day) => day > days.from && day < days.end);
  const cuts = [...new Set([days.from, ...inside, days.end])].sort((a, b) => a - b);
  return cuts.slice(1).map((end, k) => ({ from: cuts[k], end }));
}

/** By the weekday pattern, or evenly where the whole has no day of trade. */
function shareOf(part: Days, whole: Days, weekdays?: number[]): number {
  const weight = weightOf(whole, weekdays);
  return weight > 0 ? weightOf(part, weekdays) / weight : weightOf(part) / weightOf(whole);
}

/** How many average days of trade those days are. */
export function weightOf({ from, end }: Days, weekdays?: number[]): number {
  if (!weekdays) return end - from;
  const wholeWeeks = 7 * Math.floor((end - from) / 7);
  let rest = 0;
  for (let day = from + wholeWeeks; day < end; day++) rest += weekdays[weekdayOf(day)];
  return wholeWeeks + (7 * rest) / sum(weekdays);
}

export function daysOf({ first, period }: Periods, index: number): Days {
  const [from, end] = [index, index + 1].map((k) => dayNumber(addPeriods(first, period, k)));
  return { from, end };
}

function spanOf({ from, to }: DateRange): Days {
  return { from: dayNumber(from), end: dayNumber(to) + 1 };
}

function overlaps(a: Days, b: Days): boolean {
  return a.from < b.end && b.from < a.end;
}
