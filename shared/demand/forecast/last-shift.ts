import type { Track } from './smoothing.ts';

// All in standard deviations of the error.
/** An error counts as evidence of a shift only by what it exceeds this. */
const ALLOWANCE = 0.75;
/** One period gives no more evidence than this, so that an outlier is no shift. */
const LARGEST_ERROR = 3;
const ALARM = 6;
/** Errors are not taken as usual while the evidence is above this. */
const SUSPICION = 2;

/** Errors seen before a shift is looked for, and the most that the variance remembers. */
const SETTLING = 6;
const VARIANCE_MEMORY = 30;

/** The periods since errors began to run one way, and how strongly they do (Page's CUSUM). */
class Run {
  evidence = 0;
  demand = 0;
  exposure = 0;

  add(error: number, demand: number, factor: number): void {
    this.evidence += error - ALLOWANCE;
    this.demand += demand;
    this.exposure += factor;
    if (this.evidence <= 0) this.clear();
  }

  clear(): void {
    this.evidence = this.demand = this.exposure = 0;
  }
}

/** The plain mean of demand since the level last shifted: steady in calm times, quick after a break. */
export function meanSinceLastShift(values: Float64Array, factors: Float64Array): Track {
  const levels = new Float64Array(values.length + 1);
  const rise = new Run();
  const fall = new Run();
  let level = 0;
  let exposure = 0;
  let variance = 0;
  let errors = 0;
  for (let t = 0; t < values.length; t++) {
    levels[t + 1] = level;
    if (Number.isNaN(values[t])) continue;
    const error = values[t] - level * factors[t];
    exposure += factors[t];
    level += error / exposure;
    if (errors >= SETTLING) {
      const surprise = error / (Math.sqrt(variance * factors[t]) || Number.MIN_VALUE);
      const counted = Math.max(-LARGEST_ERROR, Math.min(surprise, LARGEST_ERROR));
      rise.add(counted, values[t], factors[t]);
      fall.add(-counted, values[t], factors[t]);
    }
    const run = rise.evidence > fall.evidence ? rise : fall;
    if (run.evidence > ALARM) {
      exposure = run.exposure;
      level = run.demand / run.exposure;
      errors = SETTLING / 2;
      rise.clear();
      fall.clear();
    }
    if (t > 0 && rise.evidence + fall.evidence < SUSPICION) {
      variance += (error ** 2 / factors[t] - variance) / Math.min(++errors, VARIANCE_MEMORY);
    }
    levels[t + 1] = level;
  }
  return { levels, exposure };
}
