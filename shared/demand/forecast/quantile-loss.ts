import { positive } from '../../basics/numbers.ts';
import type { Period } from '../../time/calendar.ts';
import { normalQuantile } from '../distributions/normal.ts';
import { dampedGrowth, type Track } from './smoothing.ts';

/** A quantile of the total demand of so many periods. */
interface Cover {
  periods: number;
  probability: number;
}

/**
 * The two quantiles that a dual-sourcing policy rests on: a high one over a short lead time, for
 * topping up, and a middle one over a long lead time, for the base. They do not follow an item's
 * own terms, so that a what-if on a price or a lead time never moves its forecast.
 */
const COVERED_PERIODS: Record<Period, [number, number]> = {
  day: [7, 42],
  week: [2, 9],
  month: [2, 5],
};
const PROBABILITIES = [0.9, 0.5];

/** The weight of the latest error in the mean absolute error that a method's quantiles are built from. */
const ERROR_GAIN = 0.05;
/** Of a normal distribution, in standard deviations. */
const MEAN_ABSOLUTE_ERROR = Math.sqrt(2 / Math.PI);

/** What methods are judged on: demand, and the weight of each period as an origin of forecasts. */
export interface Trial {
  values: Float64Array;
  weights: Float64Array;
}

/** Judges a track by the geometric mean of its pinball losses on the two quantiles. */
export function quantileLoss(
  trial: Trial,
  period: Period,
): (track: Track, factors: Float64Array) => number {
  const longest = Math.max(1, Math.floor(trial.values.length / 4));
  const [short, long] = COVERED_PERIODS[period].map((periods, k) =>
    pinballLoss(trial, { periods: Math.min(periods, longest), probability: PROBABILITIES[k] }),
  );
  return (track, factors) => Math.sqrt(short(track, factors) * long(track, factors));
}

/** Summed over every origin: each quantile is made from earlier periods, and met by later ones. */
function pinballLoss(
  { values, weights }: Trial,
  { periods, probability }: Cover,
): (track: Track, factors: Float64Array) => number {
  const safety = (normalQuantile(probability) * Math.sqrt(periods)) / MEAN_ABSOLUTE_ERROR;
  const growth = dampedGrowth((periods - 1) / 2);
  return ({ levels, trends }, factors) => {
    let loss = 0;
    let demand = 0;
    let exposure = 0;
    let meanError = 0;
    let seen = 0;
    for (let end = 1; end < values.length; end++) {
      if (!Number.isNaN(values[end])) {
        demand += values[end];
        exposure += factors[end];
      }
      const origin = end - periods + 1;
      if (origin < 1 || Number.isNaN(values[origin])) continue;
      const level = trends ? Math.max(0, levels[origin] + growth * trends[origin]) : levels[origin];
      const miss = demand - level * exposure - safety * meanError;
      loss += weights[origin] * (probability * miss + positive(-miss));

      seen = seen * (1 - ERROR_GAIN) + 1;
      meanError += (Math.abs(values[origin] - levels[origin] * factors[origin]) - meanError) / seen;
      demand -= values[origin];
      exposure -= factors[origin];
    }
    return loss;
  };
}
