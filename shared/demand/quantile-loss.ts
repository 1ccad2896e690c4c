import { normalQuantile } from './normal.ts';
import { dampedGrowth, type Track } from './smoothing.ts';

/** A quantile that a policy orders up to: of the demand of so many periods, this one included. */
export interface Cover {
  periods: number;
  probability: number;
}

/** The weight of the latest error in the spread that a method's quantiles are built from. */
const SPREAD_GAIN = 0.05;

/**
 * Prepares to judge tracks on a history. The loss of a track is its mean pinball loss over every
 * origin: each quantile is made from earlier periods only, and set against the demand that came.
 */
export function quantileLoss(
  values: Float64Array,
  cover: Cover,
  weights: Float64Array,
): (track: Track, factors: Float64Array) => number {
  const periods = Math.max(1, Math.min(cover.periods, Math.floor(values.length / 4)));
  const { probability } = cover;
  // The mean absolute error of a normal law is 0.8 standard deviations.
  const safety = (normalQuantile(probability) * Math.sqrt(periods)) / 0.8;
  const growth = dampedGrowth((periods - 1) / 2);
  return ({ levels, trends }, factors) => {
    let loss = 0;
    let demand = 0;
    let exposure = 0;
    let spread = 0;
    let seen = 0;
    for (let end = 1; end < values.length; end++) {
      if (!Number.isNaN(values[end])) {
        demand += values[end];
        exposure += factors[end];
      }
      const origin = end - periods + 1;
      if (origin < 1 || Number.isNaN(values[origin])) continue;
      const level = Math.max(0, levels[origin] + growth * trends[origin]);
      const miss = demand - level * exposure - safety * spread;
      loss += weights[origin] * miss * (miss > 0 ? probability : probability - 1);

      seen = seen * (1 - SPREAD_GAIN) + 1;
      spread += (Math.abs(values[origin] - levels[origin] * factors[origin]) - spread) / seen;
      demand -= values[origin];
      exposure -= factors[origin];
    }
    return loss;
  };
}
