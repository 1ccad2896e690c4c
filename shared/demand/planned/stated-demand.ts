import { median, sum, tidy } from '../../basics/numbers.ts';
import {
  addPeriods,
  periodIndex,
  PERIODS_PER_YEAR,
  type IsoDate,
  type Period,
} from '../../time/calendar.ts';
import {
  fitDemand,
  NothingToFitError,
  type DemandModel,
  type FitRequest,
} from '../demand-model.ts';
import {
  daysOf,
  plannedMean,
  weightOf,
  type Adjustment,
  type Baseline,
  type KnownDemand,
} from '../known-demand.ts';

/** A demand model, and where the planner's own figures take the place of its forecast. */
export interface StatedDemand {
  model: DemandModel;
  /** Unset where the planner has stated no period from the one being planned on. */
  isStated?: (ahead: number) => boolean;
  /** The item has no level but the planner's. */
  isLaunch?: boolean;
}

type Stated = Pick<FitRequest, 'calendar' | 'now' | 'known'>;

/** The planner's level is read from so many periods. */
const LEVEL_WINDOW: Record<Period, number> = { day: 91, week: 13, month: 6 };
/** A new item carries on at the rate of its forecast's last weeks, or of the very last if that is lower. */
const LAST_DAYS = [28, 7];
/** Figures for fewer of those days may be for one order, and do not carry on. */
const FEWEST_DAYS = 15;

/**
 * Fits an item's demand. Where the planner has stated most of the coming periods, or the history
 * gives no level, today's level is theirs. With nothing to fit, an item needs a quantity of theirs,
 * unless it `mayBeIdle`.
 */
export function fitStatedDemand(request: FitRequest, mayBeIdle = false): StatedDemand {
  const { calendar, now } = request;
  const [last, lastQuantity] = [() => true, hasQuantity].map(
    (counts) => lastStatedPeriod(request, counts) - now,
  );
  const fitAt = (demandMean: number): DemandModel =>
    fitDemand({ ...request, settings: { ...request.settings, demandMean } });
  let fitted: DemandModel;
  try {
    fitted = fitDemand(request);
  } catch (error) {
    if (!(error instanceof NothingToFitError) || (lastQuantity < 0 && !mayBeIdle)) throw error;
    fitted = fitAt(0);
  }
  if (last < 0) return { model: fitted };

  const hasLevel = fitted.today.mean > 0;
  const statedMean = statedMeans(request, isNewItem(request));
  const stated: (number | null)[] = [];
  function statedAt(ahead: number): number | null {
    const baseline = { mean: fitted.baselineAt(ahead), promotionUplift: fitted.promotionUplift };
    return statedMean(now + ahead, baseline) ?? null;
  }
  function isStated(ahead: number): boolean {
    if (stated[ahead] === undefined) stated[ahead] = statedAt(ahead);
    return stated[ahead] !== null;
  }
  const meanAt = (ahead: number): number =>
    (isStated(ahead) ? stated[ahead] : null) ?? fitted.baselineAt(ahead);

  const window = Array.from({ length: LEVEL_WINDOW[calendar.period] }, (_, ahead) => ahead);
  if (hasLevel && window.filter(isStated).length <= window.length / 2)
    return { model: fitted, isStated };
  const level = levelOf(meanAt, calendar.period);
  if (hasLevel) return { model: { ...fitted, today: fitted.momentsFor(level) }, isStated };
  if (level === 0) return { model: fitted, isStated };

  // A history without sales says nothing of the distribution either, so it is that of a typed mean.
  const typed = fitAt(level);
  const moments: DemandModel['today'][] = [];
  const momentsAt: DemandModel['momentsAt'] = (ahead) =>
    (moments[ahead] ??= typed.momentsFor(meanAt(ahead)));
  return {
    model: { ...typed, momentsAt, baselineAt: fitted.baselineAt },
    isStated,
    isLaunch: true,
  };
}

/** It has neither sales nor a typed mean. */
export function isNewItem({ history, now, settings }: FitRequest): boolean {
  const hasSold = history?.demand.some((units, k) => units > 0 && history.start + k < now);
  return !hasSold && settings.demandMean === undefined;
}

/**
 * The planner's mean for each coming period, by the calendar's index. A new item's carries on after
 * its last figure. The plan, the chart and the forecast table all read this, so they agree.
 */
export function statedMeans(
  request: Stated,
  isNew: boolean,
): (index: number, baseline: Baseline) => number | undefined {
  const { calendar, now, known = {} } = request;
  const last = lastStatedPeriod(request, () => true);
  const carriedOn = isNew && last >= now ? carryOn(request, known) : undefined;
  return (index, { mean, promotionUplift }) => {
    const carried = carriedOn?.(index);
    if (index > last) return carried;
    return (
      plannedMean(known, calendar, index, { mean: carried ?? mean, promotionUplift }) ?? carried
    );
  };
}

/** The usual mean once sales begin, which a promotion does not move. If most periods are idle, the year's. */
function levelOf(meanAt: (ahead: number) => number, period: Period): number {
  const meansFrom = (from: number, length: number): number[] =>
    Array.from({ length }, (_, k) => meanAt(from + k));
  const year = meansFrom(0, PERIODS_PER_YEAR[period]);
  const first = year.findIndex((mean) => mean > 0);
  const soon = meansFrom(Math.max(first, 0), LEVEL_WINDOW[period]);
  return Math.min(median(soon), sum(soon) / soon.length) || sum(year) / year.length;
}

/** A new item's mean in each of the calendar's periods from its forecast's end on. Promotions do not last. */
function carryOn({ calendar }: Stated, known: KnownDemand): (index: number) => number | undefined {
  const lasts = (each: Adjustment): boolean => hasQuantity(each) && !each.isPromotion;
  const lastDay = lastStatedDay(known, lasts);
  if (!lastDay) return () => undefined;
  const lasting = { ...known, adjustments: known.adjustments?.filter(lasts) };
  const daily = { first: lastDay, period: 'day' } as const;
  const lastDays = Array.from({ length: LAST_DAYS[0] }, (_, k) =>
    plannedMean(lasting, daily, -k, { mean: 0 }),
  );
  if (lastDays.filter((units) => units !== undefined).length < FEWEST_DAYS) return () => undefined;
  const rates = LAST_DAYS.flatMap((length) => {
    let [units, weight] = [0, 0];
    for (let index = 0; index > -length; index--) {
      const stated = plannedMean(lasting, daily, index, { mean: 0 });
      if (stated === undefined) continue;
      units += stated;
      weight += weightOf(daysOf(daily, index), known.weekdays);
    }
    return weight > 0 ? units / weight : [];
  });
  const rate = rates.length > 0 ? Math.min(...rates) : 0;
  const from = periodIndex(calendar.first, calendar.period, addPeriods(lastDay, 'day', 1));
  return (index) =>
    index < from ? undefined : tidy(rate * weightOf(daysOf(calendar, index), known.weekdays));
}

function lastStatedPeriod(
  { calendar, known = {} }: Stated,
  counts: (adjustment: Adjustment) => boolean,
): number {
  const day = lastStatedDay(known, counts);
  return day ? periodIndex(calendar.first, calendar.period, day) : -Infinity;
}

function hasQuantity({ quantity }: Adjustment): boolean {
  return quantity !== undefined;
}

/** The last day of the planner's forecast, and of the adjustments that `counts`. */
function lastStatedDay(
  { forecast, adjustments = [] }: KnownDemand,
  counts: (adjustment: Adjustment) => boolean,
): IsoDate | undefined {
  const days = adjustments.filter(counts).map(({ to }) => to);
  const length = (forecast?.quantities.findLastIndex((quantity) => quantity !== null) ?? -1) + 1;
  if (forecast && length > 0)
    days.push(addPeriods(addPeriods(forecast.first, forecast.period, length), 'day', -1));
  return days.sort().at(-1);
}
