import { fitDemand, NothingToFitError, type DemandModel } from '../../demand/demand-model.ts';
import type { DemandReport } from '../../demand/demand-report.ts';
import { pastOf } from '../../demand/describe-demand.ts';
import { plannedMean, promotedShares, type Adjustment } from '../../demand/known-demand.ts';
import { periodsOf } from '../../demand/known-periods.ts';
import type { ItemInput, PlanContext } from '../../inputs/item-input.ts';
import { addPeriods, periodIndex } from '../../time/calendar.ts';
import { fitRequestOf } from '../item/decide.ts';
import {
  accuracyOf,
  errorsOf,
  totalErrors,
  totalLift,
  upliftOf,
  type ForecastErrors,
  type Lift,
} from './accuracy.ts';
import { liftOf } from './item-forecast.ts';

export interface DatedEdit extends Adjustment {
  id: number;
}

/** How the planner's figures and the product's did, over the same past periods. */
export interface Review {
  planner: ForecastErrors;
  product: ForecastErrors;
  lift: Lift;
}

/** Stands for the forecast file among the ids of edits. */
export const FORECAST_FILE = 0;

/** What a review comes to. Errors are in units, summed over its items and periods. */
export interface Verdict {
  demand: number;
  plannerError: number;
  productError: number;
  plannerWape?: number;
  productWape?: number;
}

type PastPeriod = DemandReport['past'][number];

/**
 * Reviews one item's edits, by their ids: the forecast value added. The product is fitted again on
 * the history before each edit was made. A forecast file does not say when it was made, so it is
 * held against the product's forecast of one period before.
 */
export function reviewEdits(
  context: PlanContext,
  input: ItemInput,
  edits: DatedEdit[],
): Map<number, Review> {
  const { calendar } = context;
  const { first, period } = calendar;
  const request = fitRequestOf(context, input, input.settings);
  const past = pastOf(fitDemand(request), request);
  const { forecast, weekdays } = request.known ?? {};

  const models = new Map<number, DemandModel | undefined>();
  function modelAt(now: number): DemandModel | undefined {
    if (!models.has(now)) {
      models.set(now, fitOn({ ...context, date: addPeriods(first, period, now) }, input));
    }
    return models.get(now);
  }

  function reviewOf(edit: DatedEdit, place: number): Review {
    const [start, end] = periodsOf(calendar, edit);
    const made = edit.madeOn ? periodIndex(first, period, edit.madeOn) : start;
    const known = { forecast, weekdays, adjustments: edits.slice(0, place + 1) };
    // Periods that were over when it was made were not forecast by it.
    const periods = past.filter(({ index }) => index >= Math.max(start, made) && index <= end);
    // A file's promotion without a figure may have been marked afterwards, and forecasts nothing.
    const isMark = !edit.madeOn && (edit.quantity ?? edit.uplift) === undefined;
    const errors = compare(isMark ? [] : periods, ({ index }) => {
      const model = modelAt(made);
      if (!model) return undefined;
      const baseline = { ...model, mean: model.baselineAt(index - made) };
      return [plannedMean(known, calendar, index, baseline), baseline.mean];
    });
    return {
      ...errors,
      lift: liftOf(past, promotedShares({ adjustments: [edit], weekdays }, calendar)),
    };
  }

  const reviews = new Map(edits.map((edit, place) => [edit.id, reviewOf(edit, place)]));
  if (!forecast) return reviews;
  const ofFile = compare(past, ({ index, expected: mean }) =>
    mean === null
      ? undefined
      : [plannedMean({ forecast, weekdays }, calendar, index, { mean }), mean],
  );
  return reviews.set(FORECAST_FILE, { ...ofFile, lift: totalLift([]) });
}

/** Of the items' reviews of one edit. Each part is unset until there is something to go by. */
export function outcomeOf(reviews: Review[]): { verdict?: Verdict; lifted?: number } {
  const planner = totalErrors(reviews.map((review) => review.planner));
  const product = totalErrors(reviews.map((review) => review.product));
  const lifted = upliftOf(totalLift(reviews.map(({ lift }) => lift)));
  if (planner.demand + planner.forecast + product.forecast === 0) return { lifted };
  const verdict = {
    demand: planner.demand,
    plannerError: planner.absoluteError,
    productError: product.absoluteError,
    plannerWape: accuracyOf(planner).wape,
    productWape: accuracyOf(product).wape,
  };
  return { verdict, lifted };
}

/** Sales in a period out of stock say nothing of either forecast. */
function compare(
  periods: PastPeriod[],
  forecastsOf: (period: PastPeriod) => [planner: number | undefined, product: number] | undefined,
): Omit<Review, 'lift'> {
  const pairs = periods.flatMap((period) => {
    const { demand, use } = period;
    if (demand === null || use === 'out-of-stock') return [];
    const [planner, product = 0] = forecastsOf(period) ?? [];
    if (planner === undefined) return [];
    return { planner: errorsOf(demand, planner), product: errorsOf(demand, product) };
  });
  return {
    planner: totalErrors(pairs.map(({ planner }) => planner)),
    product: totalErrors(pairs.map(({ product }) => product)),
  };
}

/** The shifts that items have shared since that date are hindsight, so they are left out. */
function fitOn(context: PlanContext, input: ItemInput): DemandModel | undefined {
  try {
    const request = fitRequestOf(context, input, input.settings);
    const [portfolio, group] = [request.shared?.portfolio, request.shared?.group].map(
      (pool) => pool && { ...pool, shifts: pool.shifts.filter(({ at }) => at < request.now) },
    );
    return fitDemand({ ...request, shared: { portfolio, group } });
  } catch (error) {
    if (error instanceof NothingToFitError) return undefined;
    throw error;
  }
}
