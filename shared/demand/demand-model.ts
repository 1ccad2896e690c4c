import { InputError } from '../input-error.ts';
import type { ItemFields } from '../planning/item-settings.ts';
import { forecastOf, type Forecast } from './forecast.ts';
import type { HistoryCalendar, ItemHistory } from './history.ts';
import { rankLaws, type RankedLaw } from './law-ranking.ts';
import type { LawShape } from './law-with-moments.ts';
import type { Moments } from './law.ts';
import { knownValues, observe, type Observations } from './observations.ts';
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
  observations: Observations;
  /** Unset where the mean was typed. */
  forecast?: Forecast;
  shape: LawShape;
  /** Best first. Empty where there is no history to rank them on. */
  laws: RankedLaw[];
  /** Of one period's demand, were the level known up to the period before it. */
  momentsAt(ahead: number): Moments;
  /** The share of one period's surprise that lasts, as a change of level. */
  persistence: number;
}

/** How many of the latest periods the shape of the law is read from. */
const SAMPLE_SIZE = 156;

/** Throws an InputError where there is neither a history nor a typed mean. */
export function fitDemand(request: FitRequest): DemandModel {
  const { calendar, now, history, settings } = request;
  const observations = history
    ? observe(history, calendar, now, settings)
    : { first: now, values: new Float64Array() };
  const { values } = observations;
  const known = knownValues(values);
  const wholeUnits = !(settings.divisible ?? hasFractions(request));
  const { demandMean, demandSd, variability = 1 } = settings;
  if (known.length === 0 && demandMean === undefined) throw nothingToFit(request);

  const forecast = forecastOf(observations, calendar.period, request.covers, request.season);
  const fittedVariance = varianceFunction(values, forecast.expected, wholeUnits);
  const moments: Moments[] = [];
  function momentsAt(ahead: number): Moments {
    if (moments[ahead]) return moments[ahead];
    const mean = demandMean ?? Number(forecast.meanAt(now + ahead).toPrecision(9));
    const variance = demandSd === undefined ? fittedVariance(mean) : demandSd ** 2;
    return (moments[ahead] = { mean, variance: mean > 0 ? variance * variability ** 2 : 0 });
  }

  const sample = known.slice(-SAMPLE_SIZE);
  const zeroShare = sample.filter((units) => units === 0).length / (sample.length || 1);
  const laws = sample.length > 0 ? rankLaws({ sample, zeroShare, wholeUnits }) : [];
  const { mean, variance } = momentsAt(0);
  const usual = !wholeUnits ? 'gamma' : variance < mean ? 'binomial' : 'negative-binomial';
  return {
    observations,
    forecast: demandMean === undefined ? forecast : undefined,
    shape: {
      family: settings.demandLaw ?? usual,
      wholeUnits,
      zeroShare: Math.round(zeroShare * 20) / 20,
      sample,
    },
    laws,
    momentsAt,
    persistence: demandMean === undefined ? forecast.gain : 0,
  };
}

function hasFractions({ history, now }: FitRequest): boolean {
  const past = history?.demand.subarray(0, Math.max(0, now - history.start));
  return past?.some((units) => Math.abs(units - Math.round(units)) > 1e-9) ?? false;
}

function nothingToFit({ history }: FitRequest): InputError {
  const cause = history
    ? 'Its history has no period to fit before the date of the plan.'
    : 'It has no demand history.';
  return new InputError(`${cause} Import one, or type its mean demand (demand_mean).`);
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
