import { InputError } from '../input-error.ts';
import type { Period } from '../planning/calendar.ts';
import type { ItemFields } from '../planning/item-settings.ts';
import { forecastOf, type Forecast } from './forecast.ts';
import type { HistoryCalendar, ItemHistory } from './history.ts';
import type { LawFamily } from './law-families.ts';
import { rankLaws, type RankedLaw } from './law-ranking.ts';
import { familyFor, lawWithMoments, varianceWithin, type LawShape } from './law-with-moments.ts';
import type { DemandLaw, Moments } from './law.ts';
import { levelledSample } from './levelled-sample.ts';
import { observe, type Observations } from './observations.ts';
import type { Cover } from './quantile-loss.ts';
import type { Season } from './season.ts';
import { varianceFunction } from './spread.ts';

export interface FitRequest {
  calendar: HistoryCalendar;
  /** The calendar's index of the period being planned. Only earlier periods are used. */
  now: number;
  history?: ItemHistory;
  season?: Season;
  settings: ItemFields;
  /** The quantiles that methods are judged on. */
  covers: Cover[];
}

/** What is believed of an item's demand. `ahead` counts periods from the one being planned. */
export interface DemandModel {
  now: number;
  observations: Observations;
  /** Unset where the mean was typed. */
  forecast?: Forecast;
  /** Its records stopped long before the other items' did, so no demand is expected. */
  ended: boolean;
  shape: LawShape;
  /** Best first. Empty where there is no history to rank them on. */
  laws: RankedLaw[];
  /** Of one period's demand, were the level known up to the period before it. */
  momentsAt(ahead: number): Moments;
  /** The share of one period's surprise that lasts, as a change of level. */
  persistence: number;
}

/** An item with no record in this many of the history's last periods has been discontinued. */
const ENDED_AFTER: Record<Period, number> = { day: 182, week: 26, month: 6 };

/** Throws an InputError where there is neither a history nor a typed mean. */
export function fitDemand(request: FitRequest): DemandModel {
  const { calendar, now, history, settings } = request;
  const { demandMean, demandSd, demandLaw, variability = 1 } = settings;
  const observations = history
    ? observe(history, calendar, now, settings)
    : { first: now, values: new Float64Array() };
  const { values } = observations;
  if (values.length === 0 && demandMean === undefined) throw nothingToFit(request);

  const wholeUnits = !(settings.divisible ?? hasFractions(request));
  const forecast = forecastOf(observations, calendar.period, request.covers, request.season);
  const ended = demandMean === undefined && hasEnded(request);
  const meanAt = (ahead: number): number =>
    demandMean ?? (ended ? 0 : forecast.meanAt(now + ahead));
  const fittedVariance = varianceFunction(values, forecast, wholeUnits);
  const ownVariance = (mean: number): number =>
    demandSd === undefined || mean === 0
      ? fittedVariance(mean)
      : (demandSd ** 2 * mean) / (meanAt(0) || mean);

  const today = { mean: meanAt(0), variance: ownVariance(meanAt(0)) };
  const sample = levelledSample(values, forecast.expected, today.mean, fittedVariance, wholeUnits);
  const zeroShare = sample.filter((units) => units === 0).length / (sample.length || 1);
  const seen = { sample, wholeUnits, zeroShare: Math.round(zeroShare * 20) / 20 };
  const laws = rankLaws(seen);
  const isTyped = demandMean !== undefined || demandSd !== undefined;
  const family =
    demandLaw ?? (isTyped ? undefined : bestLaw(laws, seen)) ?? usualLaw(today, wholeUnits);

  const moments: Moments[] = [];
  function momentsAt(ahead: number): Moments {
    if (moments[ahead]) return moments[ahead];
    const mean = meanAt(ahead);
    const variance = varianceWithin(family, { mean, variance: ownVariance(mean) });
    return (moments[ahead] = { mean, variance: variance * variability ** 2 });
  }
  return {
    now,
    observations,
    forecast: demandMean === undefined ? forecast : undefined,
    ended,
    shape: { ...seen, family },
    laws,
    momentsAt,
    persistence: demandMean === undefined ? forecast.gain : 0,
  };
}

/** The model's law with other moments. A law of counts gives way to one that can have them. */
export function lawOf({ shape }: DemandModel, moments: Moments): DemandLaw {
  return lawWithMoments({ ...shape, family: familyFor(shape.family, moments) }, moments);
}

/** Of the total demand of `periods` periods from `from` on, the error of the level included. */
export function totalMoments(model: DemandModel, from: number, periods: number): Moments {
  let [mean, variance] = [0, 0];
  for (let later = 0; later < periods; later++) {
    const one = model.momentsAt(from + periods - 1 - later);
    mean += one.mean;
    // A surprise counts in its own period, and again through the level in each later one.
    variance += one.variance * (1 + model.persistence * later) ** 2;
  }
  return { mean, variance };
}

function bestLaw(laws: RankedLaw[], { sample }: Pick<LawShape, 'sample'>): LawFamily | undefined {
  return sample.length >= 8 ? laws[0].family : undefined;
}

function usualLaw({ mean, variance }: Moments, wholeUnits: boolean): LawFamily {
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
  return new InputError(
    history
      ? "Before the plan's date, its history has no period left to fit. Include some periods, or type its mean demand (demand_mean)."
      : 'It has no demand history. Import one, or type its mean demand (demand_mean).',
  );
}
