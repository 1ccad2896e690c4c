/** One way to follow the level of demand. Each gain is the weight that a new period is given. */
export interface Smoother {
  /** 0 keeps the plain mean of all periods. */
  levelGain: number;
  /** Set to follow a damped trend too. */
  trendGain?: number;
  /** Set to follow the size of a sale apart from its chance (Teunter, Syntetos and Babai, 2011). */
  sizeGain?: number;
}

/** Entry t is what was believed before period t; one more entry follows the last period. */
export interface Track {
  /** Units a period, with the season taken out. */
  levels: Float64Array;
  /** Units a period by which the level is about to grow. */
  trends: Float64Array;
  /** The weight that the latest period was given: how far a surprise moves the level. */
  gain: number;
}

/** The share of a trend that lasts into the next period. */
export const DAMPING = 0.9;

/**
 * Exponential smoothing as a ratio of discounted sums, demand over seasonal factors. It starts as
 * the plain mean, so it needs no first guess, and a period in a low season counts for little.
 */
export function smooth(values: Float64Array, factors: Float64Array, smoother: Smoother): Track {
  const { levelGain, trendGain = 0, sizeGain } = smoother;
  if (sizeGain !== undefined) return smoothIntermittent(values, factors, levelGain, sizeGain);
  const levels = new Float64Array(values.length + 1);
  const trends = new Float64Array(values.length + 1);
  let level = 0;
  let trend = 0;
  let exposure = 0;
  for (let t = 0; t < values.length; t++) {
    if (!Number.isNaN(values[t])) {
      const isFirst = exposure === 0;
      exposure = exposure * (1 - levelGain) + factors[t];
      const step = (values[t] - level * factors[t]) / exposure;
      level += step;
      if (!isFirst) trend += trendGain * step;
    }
    trend *= DAMPING;
    level = Math.max(0, level + trend);
    levels[t + 1] = level;
    trends[t + 1] = trend;
  }
  return { levels, trends, gain: Math.min(1, 1 / exposure) };
}

function smoothIntermittent(
  values: Float64Array,
  factors: Float64Array,
  chanceGain: number,
  sizeGain: number,
): Track {
  const levels = new Float64Array(values.length + 1);
  let chance = 0;
  let size = 0;
  let exposure = 0;
  let sales = 0;
  for (let t = 0; t < values.length; t++) {
    if (!Number.isNaN(values[t])) {
      exposure = exposure * (1 - chanceGain) + factors[t];
      chance += (Number(values[t] > 0) - chance * factors[t]) / exposure;
    }
    if (values[t] > 0) {
      sales = sales * (1 - sizeGain) + 1;
      size += (values[t] - size) / sales;
    }
    levels[t + 1] = chance * size;
  }
  return { levels, trends: new Float64Array(levels.length), gain: Math.min(1, 1 / exposure) };
}

/** What a trend of 1 adds to the level over the next `periods` periods. */
export function dampedGrowth(periods: number): number {
  return (DAMPING * (1 - DAMPING ** periods)) / (1 - DAMPING);
}
