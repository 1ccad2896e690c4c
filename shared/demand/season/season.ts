import type { Period } from '../../time/calendar.ts';
import { centredMeans, triangularSums } from './moving-average.ts';

/** What multiplies the level in each period, through the history and a year beyond it. */
export interface Season {
  /** The calendar's index of `factors[0]`. */
  first: number;
  factors: ArrayLike<number>;
}

/** Demand, and what it would have been with no season. Both are 0 where nothing is known. */
export interface SeasonalEvidence {
  actual: Float64Array;
  baseline: Float64Array;
}

export interface Cycle {
  /** Periods, which need not be whole. */
  length: number;
  /** How many periods to either side share a period's season. */
  halfWidth: number;
  /** How many repeats to either side are consulted. */
  repeats: number;
}

const CYCLES: Record<Period, Cycle[]> = {
  day: [
    { length: 7, halfWidth: 0, repeats: 26 },
    { length: 365.2425, halfWidth: 14, repeats: 3 },
  ],
  week: [{ length: 365.2425 / 7, halfWidth: 4, repeats: 6 }],
  month: [{ length: 12, halfWidth: 1, repeats: 8 }],
};

/** A year, in whole weeks for daily data so that weekdays keep their place. */
const YEAR: Record<Period, number> = { day: 364, week: 52, month: 12 };
/** Keeps a sale in a period that is usually closed from implying an infinite level. */
const LEAST_FACTOR = 0.02;

export function factorAt({ first, factors }: Season, period: Period, index: number): number {
  if (factors.length === 0 || index < first) return 1;
  const beyond = index - first - factors.length + 1;
  const back = beyond > 0 ? Math.ceil(beyond / YEAR[period]) * YEAR[period] : 0;
  return factors[index - first - back];
}

/** Multiplies each of `amounts`, which begin in period `first`, by its factor. */
export function applySeason(
  amounts: Float64Array,
  season: Season,
  period: Period,
  first: number,
): void {
  const { factors } = season;
  if (factors.length === 0) return;
  for (let t = 0, at = first - season.first; t < amounts.length; t++, at++) {
    amounts[t] *=
      at >= 0 && at < factors.length ? factors[at] : factorAt(season, period, first + t);
  }
}

/**
 * One item's evidence for a cycle, beyond the `factors` that are already known. A portfolio's many
 * items take turns to write `into` one pair of arrays, which is far quicker than making new ones.
 */
export function evidenceOf(
  values: Float64Array,
  cycle: Cycle,
  factors: ArrayLike<number>,
  into: SeasonalEvidence = blankEvidence(values.length),
): SeasonalEvidence {
  const width = Math.round(cycle.length);
  const actual = into.actual.subarray(0, values.length);
  const baseline = into.baseline.subarray(0, values.length);
  // Until the last loop, the two hold the means of the values and of their factors.
  for (let t = 0; t < values.length; t++) actual[t] = Number.isNaN(values[t]) ? NaN : factors[t];
  const usual = centredMeans(actual, width, baseline);
  const level = centredMeans(values, width, actual);
  for (let t = 0; t < values.length; t++) {
    const isKnown = !Number.isNaN(values[t]);
    baseline[t] = isKnown ? (level[t] * factors[t]) / usual[t] : 0;
    actual[t] = isKnown ? values[t] : 0;
  }
  return { actual, baseline };
}

export function blankEvidence(length: number): SeasonalEvidence {
  return { actual: new Float64Array(length), baseline: new Float64Array(length) };
}

/**
 * Factors for `count` periods and a year more, cycle by cycle; undefined where nothing recurs.
 * `evidenceFor` is given the factors of the shorter cycles.
 */
export function seasonalFactors(
  period: Period,
  count: number,
  evidenceFor: (cycle: Cycle, factors: Float64Array) => SeasonalEvidence,
): Float64Array | undefined {
  const factors = new Float64Array(count + YEAR[period]).fill(1);
  let recurs = false;
  for (const cycle of CYCLES[period]) {
    if (count < 1.25 * cycle.length) continue;
    const found = cycleFactors(evidenceFor(cycle, factors), cycle, factors.length);
    if (!found) continue;
    recurs = true;
    for (let t = 0; t < factors.length; t++) factors[t] *= Math.max(found[t], LEAST_FACTOR);
  }
  return recurs ? factors : undefined;
}

/**
 * Each period's factor comes from the same period of the other repeats, never from itself, so a
 * season is only ever judged on periods that it has not seen. The smoothed season and the peaks
 * of single periods are each shrunk towards 1 by how little they have recurred.
 */
function cycleFactors(
  evidence: SeasonalEvidence,
  cycle: Cycle,
  length: number,
): Float64Array | undefined {
  const { actual, baseline, repeats } = otherRepeats(evidence, cycle, length);
  const smoothed = triangularSums(actual, cycle.halfWidth);
  const smoothedBaseline = triangularSums(baseline, cycle.halfWidth);
  const peaks = new Float64Array(length);
  for (let t = 0; t < length; t++) {
    smoothed[t] = smoothedBaseline[t] > 0 ? smoothed[t] / smoothedBaseline[t] - 1 : 0;
    peaks[t] = baseline[t] > 0 ? actual[t] / baseline[t] - 1 - smoothed[t] : 0;
  }
  const factors = new Float64Array(length).fill(1);
  let recurs = false;
  for (const part of [smoothed, peaks]) {
    const noise = noiseOf(part, evidence, factors, repeats);
    if (noise === Infinity) continue;
    recurs = true;
    for (let t = 0; t < length; t++) {
      if (repeats[t] > 0) factors[t] += (part[t] * repeats[t]) / (repeats[t] + noise);
    }
  }
  return recurs ? factors : undefined;
}

function otherRepeats(
  evidence: SeasonalEvidence,
  cycle: Cycle,
  length: number,
): SeasonalEvidence & { repeats: Float64Array } {
  const actual = new Float64Array(length);
  const baseline = new Float64Array(length);
  const repeats = new Float64Array(length);
  for (let repeat = -cycle.repeats; repeat <= cycle.repeats; repeat++) {
    if (repeat === 0) continue;
    const lag = Math.round(repeat * cycle.length);
    const end = Math.min(length, evidence.actual.length + lag);
    for (let t = Math.max(0, lag); t < end; t++) {
      actual[t] += evidence.actual[t - lag];
      baseline[t] += evidence.baseline[t - lag];
      if (evidence.baseline[t - lag] > 0) repeats[t]++;
    }
  }
  return { actual, baseline, repeats };
}

/**
 * The ratio of noise to recurring signal in one repeat, from the weighted regression of what
 * `factors` leave unexplained on `part`. Infinite where the slope could be chance.
 */
function noiseOf(
  part: Float64Array,
  { actual, baseline }: SeasonalEvidence,
  factors: Float64Array,
  repeats: Float64Array,
): number {
  let [both, partSquares, restSquares, count, repeatSum] = [0, 0, 0, 0, 0];
  for (let t = 0; t < actual.length; t++) {
    if (baseline[t] === 0 || repeats[t] === 0) continue;
    const rest = actual[t] / baseline[t] - factors[t];
    both += baseline[t] * part[t] * rest;
    partSquares += baseline[t] * part[t] ** 2;
    restSquares += baseline[t] * rest ** 2;
    count++;
    repeatSum += repeats[t];
  }
  if (both <= 0 || partSquares < 1e-12 * count) return Infinity;
  const slope = both / partSquares;
  // Each pair of periods enters twice, so there are half as many independent points.
  const slopeVariance = Math.max(0, restSquares - slope * both) / partSquares / (count / 2);
  const belief = Math.min(1, slope - slopeVariance / slope);
  return belief > 0 ? ((repeatSum / count) * (1 - belief)) / belief : Infinity;
}
