import type { Format } from '../basics/format.ts';
import type { Period } from '../time/calendar.ts';
import {
  distributionOf,
  momentsFromToday,
  type DemandModel,
  type FitRequest,
} from './demand-model.ts';
import type { DemandReport, DemandSummary } from './demand-report.ts';
import { cdfOf, momentsOfValues, quantileOf, varianceOf } from './distributions/distribution.ts';
import { DISTRIBUTION_LABELS } from './distributions/families.ts';
import { knownPeriodsOf } from './known-periods.ts';
import { knownValues, periodUses } from './observations.ts';
import { selectionOf } from './past-promotions.ts';
import { patternOf } from './pattern.ts';
import { withoutHindsight } from './pooling/shifts.ts';
import { warningsOf } from './warnings/warnings.ts';

/** The forecast is drawn this far ahead, or to the end of the longest lead time. */
export const FORECAST_HORIZON: Record<Period, number> = { day: 56, week: 26, month: 12 };
const MOST_BARS = 20;
/** The histogram leaves out this much of the distribution at each end. */
const TAIL = 0.002;

export function summaryOf(model: DemandModel, request: FitRequest, format: Format): DemandSummary {
  const { today } = model;
  const known = knownValues(model.observations.values);
  return {
    distribution: model.shape.family,
    method: model.forecast?.methods[0].label ?? 'Typed mean',
    mean: today.mean,
    sd: Math.sqrt(today.variance),
    pattern: model.forecast || today.mean === 0 ? patternOf(known) : typedPattern(model),
    warnings: warningsOf(model, request.calendar, format),
  };
}

/** Of a sample spread evenly over the typed distribution. */
function typedPattern(model: DemandModel): DemandSummary['pattern'] {
  const distribution = distributionOf(model, model.today);
  const sample = Array.from({ length: 20 }, (_, k) => quantileOf(distribution, (k + 0.5) / 20));
  return momentsOfValues(sample).mean > 0 ? patternOf(sample) : 'intermittent';
}

export function reportOf(
  model: DemandModel,
  request: FitRequest,
  format: Format,
  leadTime: number,
): DemandReport {
  const periods = {
    past: pastOf(model, request),
    forecast: forecastBand(model, request, leadTime),
  };
  return {
    ...summaryOf(model, request, format),
    ...periods,
    known: knownPeriodsOf(model, request, periods),
    histogram: histogramOf(model),
    distributions: model.distributions.map(({ family, score }) => ({
      family,
      score,
      label: DISTRIBUTION_LABELS[family],
      chosen: family === model.shape.family,
    })),
    methods: model.forecast?.methods ?? [],
  };
}

export function pastOf(
  { forecast, observations }: DemandModel,
  request: FitRequest,
): DemandReport['past'] {
  const { history, calendar, now } = request;
  if (!history) return [];
  return periodUses(history, calendar, now, selectionOf(request)).map((use, k) => {
    const index = history.start + k;
    const later = use === 'promotion' && index > observations.first && forecast;
    const expected =
      forecast?.expected[index - observations.first] ?? (later ? later.meanAt(index) : NaN);
    return {
      index,
      demand: use === 'unknown' ? null : history.demand[k],
      expected: Number.isNaN(expected)
        ? null
        : expected * withoutHindsight(forecast?.shifts ?? [], index, calendar.period),
      use,
    };
  });
}

function forecastBand(
  model: DemandModel,
  { calendar }: FitRequest,
  leadTime: number,
): DemandReport['forecast'] {
  const length = Math.max(FORECAST_HORIZON[calendar.period], leadTime + 1);
  return Array.from({ length }, (_, ahead) => {
    const moments = momentsFromToday(model, ahead);
    const distribution = distributionOf(model, moments);
    return {
      index: model.now + ahead,
      mean: moments.mean,
      low: quantileOf(distribution, 0.05),
      high: quantileOf(distribution, 0.95),
    };
  });
}

/** Past demand brought to today's level, against today's distribution. The end bars take in the tails. */
function histogramOf(model: DemandModel): DemandReport['histogram'] {
  const { sample, wholeUnits } = model.shape;
  const distribution = distributionOf(model, model.today);
  const least = Math.min(quantileOf(distribution, TAIL), ...sample);
  const most = Math.max(quantileOf(distribution, 1 - TAIL), ...sample);
  const width = barWidth(
    varianceOf(distribution) > 0 || most > least ? most - least : most,
    wholeUnits,
  );
  const firstBar = Math.floor(least / width + 1e-9);
  const count = Math.floor(most / width + 1e-9) - firstBar + 1;
  const edge = (bar: number): number => Number(((firstBar + bar) * width).toPrecision(12));
  // A count of k stands for everything that rounds to k.
  const limit = (bar: number): number =>
    bar === 0 ? -1 : bar === count ? Infinity : edge(bar) - (wholeUnits ? 0.5 : width * 1e-9);
  return Array.from({ length: count }, (_, bar) => ({
    from: edge(bar),
    to: edge(bar + 1) - Number(wholeUnits),
    observed:
      sample.filter((units) => units > limit(bar) && units <= limit(bar + 1)).length /
      (sample.length || 1),
    fitted: cdfOf(distribution, limit(bar + 1)) - cdfOf(distribution, limit(bar)),
  }));
}

/** 1, 2 or 5 times a power of ten. */
function barWidth(range: number, wholeUnits: boolean): number {
  const least = Math.max(range / MOST_BARS, Number(wholeUnits)) || 1;
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((digit) => digit * power >= least) ?? 10);
}
