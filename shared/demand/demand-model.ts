import { InputError } from '../basics/input-error.ts';
import type { Period } from '../time/calendar.ts';
import type { Distribution, Moments } from './distributions/distribution.ts';
import type { DistributionFamily } from './distributions/families.ts';
import { rankDistributions, type RankedDistribution } from './distributions/ranking.ts';
import {
  familyFor,
  distributionWithMoments,
  shapeOf,
  varianceWithin,
  type DistributionShape,
} from './distributions/with-moments.ts';
import { forecastOf, type Forecast } from './forecast/forecast.ts';
import { withFewSalesCut } from './forecast/outsized-sale.ts';
import { NO_RUNS, runsOf } from './forecast/runs.ts';
import { errorsOf, guessedVariance } from './forecast/variance.ts';
import type { HistoryCalendar, ItemHistory } from './history.ts';
import { plannedMean, type KnownDemand } from './known-demand.ts';
import { levelledSample } from './levelled-sample.ts';
import { knownValues, observe, type Observations, type Selection } from './observations.ts';
import { promotionUpliftOf, selectionOf } from './past-promotions.ts';
import { isIntermittent } from './pattern.ts';
import { pauseOf, type Pause } from './pause.ts';
import type { SharedDemand } from './pooling/pool-demand.ts';
import { TUNING } from './tuning.ts';

export interface FitRequest {
  calendar: HistoryCalendar;
  /** The calendar's index of the period being planned. Only earlier periods are used. */
  now: number;
  history?: ItemHistory;
  shared?: SharedDemand;
  known?: KnownDemand;
  settings: DemandSettings;
}

/** What the planner has set in place of what would be fitted. */
export interface DemandSettings extends Selection {
  demandMean?: number;
  demandSd?: number;
  demandLaw?: DistributionFamily;
  variability?: number;
  divisible?: boolean;
}

/** What is believed of an item's demand. `ahead` counts periods from the one being planned. */
export interface DemandModel {
  now: number;
  observations: Observations;
  /** Unset where the mean was typed. */
  forecast?: Forecast;
  /** Its records stopped long before the other items' did, so no demand is expected. */
  ended: boolean;
  pause?: Pause;
  shape: DistributionShape;
  /** Best first. Empty where there is no history to rank them on. */
  distributions: RankedDistribution[];
  /** Of one period's demand at today's level, with the season taken out. */
  today: Moments;
  /** Of one period's demand, were the level known up to the period before it. */
  momentsAt(ahead: number): Moments;
  /** Of one period's demand at another level. */
  momentsFor(level: number): Moments;
  /** The product's own mean for a period, whatever the planner knows of it. */
  baselineAt(ahead: number): number;
  /** What the item's past promotions added, as a share of its baseline. Unset where it has had none. */
  promotionUplift?: number;
  /** The share of one period's surprise that lasts, as a change of level. */
  persistence: number;
  /** The share of one period's surprise that runs on into the next, and so fades. */
  carryOver: number;
  /** The chance in each period that demand dies out. Only the futures have it: the forecast is for an item that lives. */
  dyingRate: number;
}

/** An item with no record in this many of the history's last periods has been discontinued. */
const ENDED_AFTER: Record<Period, number> = { day: 182, week: 26, month: 6 };

/** Fewer periods than this cannot tell one distribution from another. */
const FEW = 8;

/** There is neither a history before the plan's date nor a typed mean. */
export class NothingToFitError extends InputError {}

export function fitDemand(request: FitRequest): DemandModel {
  const { calendar, now, history, settings } = request;
  const { demandMean, demandSd, demandLaw, variability = 1 } = settings;
  const observations = history
    ? observe(history, calendar, now, selectionOf(request))
    : { first: now, values: new Float64Array() };
  const { values } = observations;
  if (values.length === 0 && demandMean === undefined) throw nothingToFit(request);

  const wholeUnits = !(settings.divisible ?? hasFractions(request));
  const counted = withFewSalesCut(values);
  const forecast = forecastOf(
    { ...observations, values: counted },
    calendar.period,
    request.shared,
  );
  const ended = demandMean === undefined && hasEnded(request);
  const pause =
    demandMean === undefined ? pauseOf(values, forecast.factors, calendar.period) : undefined;
  const fixedMean = ended || pause?.isStop ? 0 : demandMean;
  const fittedLevel = forecast.levelAt(now);
  const level = fixedMean ?? fittedLevel;
  // A pause lowers the forecast. As a run of large errors it would raise the safety stock too.
  const varying = pause ? counted.slice().fill(NaN, pause.from) : counted;
  const { usual, fittedVariance, lastingShare } = errorsOf(
    varying,
    forecast,
    fittedLevel,
    wholeUnits,
  );
  const { carryOver, lastError } =
    (fixedMean ?? demandSd ?? pause) === undefined ? runsOf(usual, forecast) : NO_RUNS;
  const promotionUplift = promotionUpliftOf(request, observations, forecast);
  const sample = levelledSample(usual, forecast, level, fittedVariance, wholeUnits);
  const seen = shapeOf(sample, wholeUnits);
  const distributions = rankDistributions(seen);

  function varianceAt(at: number, factor: number): number {
    if (demandSd !== undefined) return (demandSd ** 2 * at * factor) / (level || 1);
    return fittedLevel > 0 ? fittedVariance(at, factor) : guessedVariance(at, wholeUnits);
  }
  const isRanked = demandMean === undefined && demandSd === undefined && sample.length >= FEW;
  const family =
    demandLaw ??
    (isRanked
      ? distributions[0].family
      : usualDistribution({ mean: level, variance: varianceAt(level, 1) }, wholeUnits));
  function momentsOf(mean: number, factor: number, unknown = 1): Moments {
    const variance = varianceWithin(family, {
      mean,
      variance: unknown * varianceAt(mean / factor, factor),
    });
    return { mean, variance: variance * variability ** 2 };
  }

  const today = momentsOf(level, 1);
  const moments: Moments[] = [];
  function baselineAt(ahead: number): number {
    const mean = fixedMean ?? forecast.meanAt(now + ahead);
    if (carryOver === 0) return mean;
    const run = lastError * carryOver ** (now + ahead + 1 - observations.first - values.length);
    return Math.max(0, mean + run * forecast.seasonAt(now + ahead));
  }
  function momentsAt(ahead: number): Moments {
    const mean = baselineAt(ahead);
    const planned =
      request.known && plannedMean(request.known, calendar, now + ahead, { mean, promotionUplift });
    if (fixedMean === undefined)
      return momentsOf(planned ?? mean, forecast.seasonAt(now + ahead), 1 - carryOver ** 2);
    return planned === undefined ? today : momentsOf(planned, 1);
  }
  return {
    now,
    observations,
    forecast: demandMean === undefined ? forecast : undefined,
    ended,
    pause,
    shape: { ...seen, family },
    distributions,
    today,
    momentsAt: (ahead) => (moments[ahead] ??= momentsAt(ahead)),
    momentsFor: (other) => momentsOf(other, 1),
    baselineAt,
    promotionUplift,
    carryOver,
    dyingRate: fixedMean === undefined ? dyingRateOf(values, request.shared) : 0,
    persistence: fixedMean === undefined ? forecast.gain * lastingShare : 0,
  };
}

/** The model's distribution with other moments. A distribution of counts gives way to one that can have them. */
export function distributionOf({ shape }: DemandModel, moments: Moments): Distribution {
  return distributionWithMoments({ ...shape, family: familyFor(shape.family, moments) }, moments);
}

/**
 * Of the total demand of `periods` periods from `from` on. A surprise counts in its own period,
 * runs on by `carryOver`, and counts by `persistence` again in each later one, through the level.
 */
export function totalMoments(
  model: DemandModel,
  from: number,
  periods: number,
  persistence = model.persistence,
): Moments {
  let [mean, variance, run, drift] = [0, 0, 0, 0];
  for (let later = 0; later < periods; later++) {
    const one = model.momentsAt(from + periods - 1 - later);
    mean += one.mean;
    drift += persistence * run;
    run = 1 + model.carryOver * run;
    variance += one.variance * (run + drift) ** 2;
  }
  return { mean, variance };
}

/** Of one period's demand as it looks today: each period before it may run on, or move the level. */
export function momentsFromToday(model: DemandModel, ahead: number): Moments {
  const { mean, variance } = model.momentsAt(ahead);
  const widening =
    (1 - model.carryOver ** (2 * ahead + 2)) / (1 - model.carryOver ** 2) +
    ahead * model.persistence ** 2;
  return { mean, variance: variance * widening };
}

/** A small group may show no deaths by chance, so the portfolio's rate is the least. */
function dyingRateOf(values: Float64Array, { portfolio, group }: SharedDemand = {}): number {
  const rate = Math.max(portfolio?.dyingRate ?? 0, group?.dyingRate ?? 0) * TUNING.dying.times;
  return rate > 0 && isIntermittent(knownValues(values)) ? rate : 0;
}

/** Where the history cannot say: a distribution of counts for small whole numbers, or else the gamma distribution. */
function usualDistribution({ mean, variance }: Moments, wholeUnits: boolean): DistributionFamily {
  if (wholeUnits && mean < 100) return familyFor('poisson', { mean, variance });
  return 'gamma';
}

function hasFractions({ history, now }: FitRequest): boolean {
  const past = history?.demand.subarray(0, Math.max(0, now - history.start));
  return past?.some((units) => Math.abs(units - Math.round(units)) > 1e-9) ?? false;
}

function hasEnded({ history, calendar, now }: FitRequest): boolean {
  if (!history) return false;
  const end = Math.min(now, calendar.periodCount);
  const from = Math.max(0, end - ENDED_AFTER[calendar.period] - history.start);
  return history.demand.subarray(from, Math.max(0, end - history.start)).every(Number.isNaN);
}

function nothingToFit({ history }: FitRequest): InputError {
  return new NothingToFitError(
    history
      ? "Before the plan's date, its history has no period left to fit. Include some periods, or type its mean demand (demand_mean)."
      : 'It has no demand history. Import one, or type its mean demand (demand_mean).',
  );
}
