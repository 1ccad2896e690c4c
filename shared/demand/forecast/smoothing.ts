/** Entry t is what was believed before period t; one more entry follows the last period. */
export interface Track {
  /** Units a period, with the season taken out. */
  levels: Float64Array;
  /** Units a period by which the level is about to grow. Left out where there is no trend. */
  trends?: Float64Array;
  /** The sum of the weights behind the last level. One over it is how far a surprise moves it. */
  exposure: number;
}

/** Follows demand, which is NaN where it is left out, given each period's seasonal factor. */
export type Smoother = (values: Float64Array, factors: Float64Array) => Track;

/** The share of a trend that lasts into the next period. */
const DAMPING = 0.9;

/**
 * Exponential smoothing as a ratio of discounted sums, demand over seasonal factors. It starts as
 * the plain mean, so it needs no first guess, and a period in a low season counts for little.
 * `gain` is the weight that a new period settles at; 0 keeps the mean of all periods.
 */
export function smoothedLevel(gain: number): Smoother {
  return (values, factors) => {
    const levels = new Float64Array(values.length + 1);
    let level = 0;
    let exposure = 0;
    for (let t = 0; t < values.length; t++) {
      if (!Number.isNaN(values[t])) {
        exposure = exposure * (1 - gain) + factors[t];
        level += (values[t] - level * factors[t]) / exposure;
      }
      levels[t + 1] = level;
    }
    return { levels, exposure };
  };
}

/** The same, with a share `trendGain` of each step of the level carried on as a fading trend. */
export function dampedTrend(gain: number, trendGain: number): Smoother {
  return (values, factors) => {
    const levels = new Float64Array(values.length + 1);
    const trends = new Float64Array(values.length + 1);
    let level = 0;
    let trend = 0;
    let exposure = 0;
    for (let t = 0; t < values.length; t++) {
      if (!Number.isNaN(values[t])) {
        exposure = exposure * (1 - gain) + factors[t];
        const step = (values[t] - level * factors[t]) / exposure;
        level += step;
        if (t > 0) trend += trendGain * step;
      }
      trend *= DAMPING;
      level = Math.max(0, level + trend);
      levels[t + 1] = level;
      trends[t + 1] = trend;
    }
    return { levels, trends, exposure };
  };
}

/** What a trend of 1 adds to the level over the next `periods` periods. */
export function dampedGrowth(periods: number): number {
  return (DAMPING * (1 - DAMPING ** periods)) / (1 - DAMPING);
}

/**
 * For intermittent demand: the chance of a sale is smoothed every period, and its size at every
 * sale (the method of Teunter, Syntetos and Babai).
 */
export function tsb(chanceGain: number, sizeGain: number): Smoother {
  return (values, factors) => {
    const levels = new Float64Array(values.length + 1);
    let chance = 0;
    let size = 0;
    let exposure = 0;
    let sales = 0;
    for (let t = 0; t < values.length; t++) {
      if (!Number.isNaN(values[t])) {
        exposure = exposure * (1 - chanceGain) + factors[t];
        chance += ((values[t] > 0 ? 1 : 0) - chance * factors[t]) / exposure;
      }
      if (values[t] > 0) {
        sales = sales * (1 - sizeGain) + 1;
        size += (values[t] - size) / sales;
      }
      levels[t + 1] = chance * size;
    }
    return { levels, exposure };
  };
}
