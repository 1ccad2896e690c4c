import { InputError } from '../../basics/input-error.ts';
import type { DemandReport } from '../../demand/demand-report.ts';
import { FORECAST_HORIZON, pastOf } from '../../demand/describe-demand.ts';
import { promotedShares, type KnownDemand } from '../../demand/known-demand.ts';
import { fitStatedDemand, isNewItem, statedMeans } from '../../demand/planned/stated-demand.ts';
import { weekdayPattern } from '../../demand/planned/weekday-pattern.ts';
import type { ItemInput, PlanContext } from '../../inputs/item-input.ts';
import { periodIndex } from '../../time/calendar.ts';
import { isSkipped, type SkippedItem } from '../item-plan.ts';
import { fitRequestOf } from '../item/decide.ts';
import { whyDiscontinued } from '../item/discontinued.ts';
import {
  ACCURACY_PERIODS,
  errorsOf,
  totalErrors,
  totalLift,
  type ForecastErrors,
  type Lift,
} from './accuracy.ts';

/** Periods of actual demand that stand before the forecast. */
const PAST_SHOWN = 3;

/** The calendar's indexes of a forecast table's periods. */
export interface ForecastPeriods {
  past: number[];
  coming: number[];
}

/** The product's own forecast of an item. No edit of a coming period changes it. */
export interface ItemBaseline {
  /** For the past periods; null where demand is unknown. */
  actual: (number | null)[];
  /** For the coming periods. */
  baseline: number[];
  promotionUplift?: number;
  /** See `KnownDemand`. */
  weekdays?: number[];
  /** Its own forecast carries on after the last figure. */
  isNew?: boolean;
  /** Of forecasts made one period ahead. */
  errors: ForecastErrors;
  /** Of all its past promotions. */
  lift: Lift;
}

/** An item's line of the forecast. One that cannot be forecast has a reason, and no periods. */
export interface ItemForecast extends ItemBaseline {
  item: string;
  description?: string;
  group?: string;
  /** The planner's figure for each coming period that has one. */
  planned: (number | undefined)[];
  skippedReason?: string;
}

type Dated = Pick<PlanContext, 'calendar' | 'date'>;

export function forecastPeriodsOf({ calendar, date }: Dated): ForecastPeriods {
  const now = periodIndex(calendar.first, calendar.period, date);
  const end = Math.min(now, calendar.periodCount);
  const pastCount = Math.min(PAST_SHOWN, end);
  return {
    past: Array.from({ length: pastCount }, (_, k) => end - pastCount + k),
    coming: Array.from({ length: FORECAST_HORIZON[calendar.period] }, (_, ahead) => now + ahead),
  };
}

/** Needs no prices or suppliers. Throws an InputError for an item that has been replaced. */
export function itemBaselineOf(context: PlanContext, input: ItemInput): ItemBaseline {
  if (input.replacedBy !== undefined) {
    throw new InputError(
      `${whyDiscontinued(input)}, and its demand is forecast under ${input.replacedBy}.`,
    );
  }
  const { calendar } = context;
  const request = fitRequestOf(context, input, input.settings);
  // A new item has a baseline of 0, so that its launch can be typed over that.
  const { model } = fitStatedDemand(request, true);
  const past = pastOf(model, request);
  const periods = forecastPeriodsOf(context);
  const measuredFrom =
    Math.min(model.now, calendar.periodCount) - ACCURACY_PERIODS[calendar.period];
  return {
    actual: periods.past.map(
      (shown) => past.findLast(({ index }) => index === shown)?.demand ?? null,
    ),
    baseline: periods.coming.map((index) => model.baselineAt(index - model.now)),
    promotionUplift: model.promotionUplift,
    weekdays: weekdayPattern(context, input.history, model.now),
    isNew: isNewItem(request),
    errors: totalErrors(
      past.flatMap(({ index, use, demand, expected }) =>
        index >= measuredFrom && use === 'fitted' && demand !== null && expected !== null
          ? errorsOf(demand, expected)
          : [],
      ),
    ),
    lift: liftOf(past, promotedShares(request.known ?? {}, calendar)),
  };
}

/** `shares` has the promoted share of each period's days. */
export function liftOf(past: DemandReport['past'], shares: Map<number, number>): Lift {
  return totalLift(
    past.flatMap(({ index, use, demand, expected }) => {
      const share = shares.get(index);
      if (!share || use !== 'promotion' || demand === null || expected === null) return [];
      return { baseline: expected * share, extra: demand - expected };
    }),
  );
}

/** Lays the planner's figures over the product's. Booked customer orders are no part of a forecast. */
export function itemForecastOf(
  context: Dated,
  input: Pick<ItemInput, 'settings' | 'known'> & { history?: { description?: string | null } },
  fitted: ItemBaseline | SkippedItem,
): ItemForecast {
  const { item, group, description = input.history?.description ?? undefined } = input.settings;
  if (!isSkipped(fitted)) {
    const planned = input.known ? plannedFigures(context, input.known, fitted) : [];
    return { ...fitted, item, description, group, planned };
  }
  const nothing = { actual: [], baseline: [], errors: totalErrors([]), lift: totalLift([]) };
  return { ...nothing, item, description, group, planned: [], skippedReason: fitted.reason };
}

function plannedFigures(
  context: Dated,
  known: KnownDemand,
  { baseline, promotionUplift, weekdays, isNew = false }: ItemBaseline,
): ItemForecast['planned'] {
  const { calendar, date } = context;
  const now = periodIndex(calendar.first, calendar.period, date);
  const statedMean = statedMeans({ calendar, now, known: { ...known, weekdays } }, isNew);
  return baseline.map((mean, ahead) => statedMean(now + ahead, { mean, promotionUplift }));
}

/** What the plan expects of a coming period. Undefined for an item that cannot be forecast. */
export function unitsAt({ planned, baseline }: ItemForecast, ahead: number): number | undefined {
  return planned.at(ahead) ?? baseline.at(ahead);
}
