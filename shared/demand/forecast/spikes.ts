import { median, medianInPlace, sum } from '../../basics/numbers.ts';
import type { Period } from '../../time/calendar.ts';
import { TUNING } from '../tuning.ts';

/** A few periods far above the level, as a promotion makes. `from` and `end` count observed periods. */
export interface Spike {
  from: number;
  /** The first period after it. */
  end: number;
  /** Units a period without it, with the season taken out. */
  level: number;
  /** Units above that level, in all. */
  excess: number;
}

/** A rise that outlasts this is a new level. */
const LONGEST: Record<Period, number> = { day: 28, week: 6, month: 2 };
/** How fast the level between spikes is followed. */
const GAIN: Record<Period, number> = { day: 0.05, week: 0.15, month: 0.25 };
/** The level starts as the median of so many periods. */
const SETTLING = 7;
/** A spike lasts while demand stays this share of the way from the level to where one starts. */
const STILL_HIGH = 0.5;
/** The median of |a − b| for two standard normal draws. */
const MEDIAN_STEP = 0.954;

/**
 * The spikes of an item that sells in most periods, oldest first. A rise that is still going on may
 * be for good, so only a part of it is a spike: less the longer it lasts, and more if others have passed.
 */
export function spikesOf(values: Float64Array, factors: Float64Array, period: Period): Spike[] {
  const { deviations, multiple, passing, perEarlier } = TUNING.spikes;
  const start: number[] = [];
  for (let t = 0; t < values.length && start.length < SETTLING; t++) {
    if (values[t] >= 0) start.push(values[t] / factors[t]);
  }
  if (start.length < SETTLING) return [];
  const noise = deviations * noiseOf(values, factors);
  const spikes: Spike[] = [];
  let level = median(start);
  let open: (Spike & { exposure: number }) | undefined;
  for (let t = 0; t < values.length; t++) {
    if (Number.isNaN(values[t])) continue;
    const usual = level * factors[t];
    const rise = Math.max((Math.sqrt(usual) + noise) ** 2, multiple * usual) - usual;
    if (values[t] - usual > (open ? STILL_HIGH * rise : rise)) {
      open ??= { from: t, end: t, level, excess: 0, exposure: 0 };
      open.end = t + 1;
      open.excess += values[t] - usual;
      open.exposure += factors[t];
      // Sales that start from nothing are a launch or a return.
      if (open.end - open.from <= LONGEST[period] && Math.sqrt(level) > noise / deviations)
        continue;
      level += open.excess / open.exposure;
    } else {
      if (open) spikes.push(open);
      level += (GAIN[period] * (values[t] - usual)) / Math.max(factors[t], 1);
    }
    open = undefined;
  }
  if (!open) return spikes;
  const length = open.end - open.from;
  const passed = spikes.filter(({ from, end }) => end - from >= length).length;
  // Falls from about 1 in its first week to nothing once the rise is a new level.
  const youth = (LONGEST[period] + 1 - length) / (6 * length);
  const lasting = open.excess / (1 + passing * youth + perEarlier * passed);
  return [
    ...spikes,
    { ...open, level: open.level + lasting / open.exposure, excess: open.excess - lasting },
  ];
}

/**
 * Demand as the level should see it: what the spikes added is spread over all the periods, since
 * the next may come in any. The largest is taken for a one-off.
 */
export function withSpikesSpread(
  values: Float64Array,
  factors: Float64Array,
  spikes: Spike[],
): Float64Array {
  if (spikes.length === 0) return values;
  const base = withoutSpikes(values, factors, spikes);
  const excesses = spikes.map(({ excess }) => excess);
  const excess = sum(excesses) - Math.max(...excesses);
  let total = 0;
  for (const units of base) total += units || 0;
  for (let t = 0; t < base.length; t++) base[t] *= 1 + excess / total;
  return base;
}

export function withoutSpikes(
  values: Float64Array,
  factors: Float64Array,
  spikes: Spike[],
): Float64Array {
  const base = values.slice();
  for (const { from, end, level } of spikes) {
    for (let t = from; t < end; t++) if (base[t] >= 0) base[t] = level * factors[t];
  }
  return base;
}

/** The standard deviation of the root of demand, which is much the same at any level. Spikes do not sway it. */
function noiseOf(values: Float64Array, factors: Float64Array): number {
  const steps = new Float64Array(values.length);
  let [count, last, isWhole] = [0, NaN, true];
  for (let t = 0; t < values.length; t++) {
    const root = Math.sqrt(values[t] / factors[t]);
    if (root + last > 0) steps[count++] = Math.abs(root - last);
    isWhole &&= !(values[t] > Math.floor(values[t]));
    last = root;
  }
  const middle = medianInPlace(steps.subarray(0, count));
  // The root of a Poisson count has a standard deviation of a half.
  return Math.max(middle / MEDIAN_STEP, isWhole ? 0.5 : 0);
}
