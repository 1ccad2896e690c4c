import { mean, median, sum } from '../../basics/numbers.ts';
import type { Period } from '../../time/calendar.ts';
import type { Observations } from '../observations.ts';
import { factorAt, type Season } from '../season/season.ts';
import { TUNING } from '../tuning.ts';
import type { Pool, SharedDemand } from './pool-demand.ts';
import { weightOf } from './pooled-season.ts';

/** A step in the level of many items at once. */
export interface Shift {
  /** The calendar's index of the first period at the new level. */
  at: number;
  /** The new level over the old, as far as it is taken to last. */
  factor: number;
  /** The same as it has been seen so far. */
  seen: number;
}

type Known = Pick<Pool, 'season' | 'shifts'>;

/** A step is judged on at most so many periods to either side. */
const WINDOW: Record<Period, number> = { day: 28, week: 8, month: 5 };
/** A step that is undone within so many periods was a holiday or a promotion. */
const PASSING: Record<Period, number> = { day: 14, week: 4, month: 2 };
/** A period counts where so many items have data. */
const FEWEST_ITEMS = 3;
/** One item's period counts for at most this many of its typical sales, so that a step needs many items. */
const LARGEST_SALE = 3;
/** A period in which nearly nothing sold is a closure or a gap in the data, and no level. */
const CLOSED = 0.1;
/** The median of |x| for a standard normal x. */
const MEDIAN_DEVIATION = 0.6745;

/** The steps in the items' joint demand that `known` does not explain. Pooled, one shows in a period or two. */
export function sharedShifts(observed: Observations[], period: Period, known: Known): Shift[] {
  const { errors, least, breadth } = TUNING.shifts;
  if (observed.length < breadth ** 2) return [];
  const { indexes, logs } = jointDemand(observed, period, known);
  const window = WINDOW[period];
  if (logs.length < 2 * window) return [];
  const meanOf = (from: number, end: number): number => mean(logs.slice(from, end));
  // How far the mean of the next periods usually is from that of the last ones, by their number.
  const standardErrors = Array.from({ length: window }, (_, k) => {
    const steps = [];
    for (let t = window; t + k < logs.length; t++)
      steps.push(Math.abs(meanOf(t, t + k + 1) - meanOf(t - window, t)));
    return median(steps) / MEDIAN_DEVIATION;
  });

  const shifts: Shift[] = [];
  for (let t = window, since = 0; t < logs.length; t++) {
    const [from, end] = [Math.max(since, t - window), Math.min(t + window, logs.length)];
    const before = median(logs.slice(from, t));
    const step = median(logs.slice(t, end)) - before;
    const isStep =
      Math.abs(step) >= least &&
      [t, end - 1].every((at) => (logs[at] - before) / step > 0.5) &&
      Math.abs(meanOf(t, end) - meanOf(from, t)) > errors * standardErrors[end - t - 1] &&
      Math.sign(step) *
        leaning(
          observed,
          period,
          known,
          [from, t, end].map((at) => indexes[at] ?? indexes[at - 1] + 1),
        ) >=
        breadth;
    if (!isStep) continue;
    const belief = chanceOfLasting(logs.slice(0, t), step, end - t, period);
    const [factor, seen] = [belief, 1].map((share) =>
      Number(Math.exp(step * share).toPrecision(3)),
    );
    shifts.push({ at: indexes[t], factor, seen });
    since = t;
    t += PASSING[period] - 1;
  }
  return shifts;
}

/** The sign test: by how many standard errors more of the items rose at `at` than fell. */
function leaning(
  observed: Observations[],
  period: Period,
  { season }: Known,
  [from, at, end]: number[],
): number {
  let [rose, fell] = [0, 0];
  for (const item of observed) {
    const [was, is] = [
      adjusted(item, season, period, from, at),
      adjusted(item, season, period, at, end),
    ];
    if (was.length === 0 || is.length === 0) continue;
    rose += Number(mean(is) > mean(was));
    fell += Number(mean(is) < mean(was));
  }
  return (rose - fell) / Math.sqrt(rose + fell || 1);
}

/** The odds that a step which has held for `count` periods will pass. A large one seldom lasts. */
function oddsOfPassing(step: number, count: number, period: Period): number {
  const { passing, usualStep } = TUNING.shifts;
  const left = Math.max(0, 1 - count / WINDOW[period]);
  return (passing * left ** 2 * Math.abs(step) * PASSING[period]) / (4 * count * usualStep);
}

/** Each earlier step that held as long and then passed lowers it. */
function chanceOfLasting(earlier: number[], step: number, count: number, period: Period): number {
  let odds = oddsOfPassing(step, count, period);
  for (let t = WINDOW[period]; t < earlier.length && count <= PASSING[period]; t++) {
    const before = median(earlier.slice(t - WINDOW[period], t));
    let length = 0;
    while (Math.abs((earlier[t + length] - before) / step) > 0.5) length++;
    if (length >= count && length <= PASSING[period]) odds += 2;
    t += length;
  }
  return 1 / (1 + odds);
}

/** An item's known demand between two of the calendar's indexes, with the season taken out. */
function adjusted(
  { first, values }: Observations,
  season: Season,
  period: Period,
  from: number,
  end: number,
): number[] {
  const known = [];
  for (let t = from; t < end; t++) {
    if (values[t - first] >= 0) known.push(values[t - first] / factorAt(season, period, t));
  }
  return known;
}

/** In each period with data, the log of the items' demand over their means. */
function jointDemand(
  observed: Observations[],
  period: Period,
  { season, shifts }: Known,
): { indexes: number[]; logs: number[] } {
  const end = observed.reduce(
    (most, { first, values }) => Math.max(most, first + values.length),
    0,
  );
  const [actual, usual, items] = [0, 0, 0].map(() => new Float64Array(end));
  const factors =
    shiftFactors(shifts, { first: 0, values: actual }) ?? new Float64Array(end).fill(1);
  for (let t = 0; t < end; t++) factors[t] *= factorAt(season, period, t);
  for (const { first, values } of observed) {
    const weight = weightOf(values);
    let [total, exposure] = [0, 0];
    for (let t = 0; t < values.length; t++) {
      if (Number.isNaN(values[t])) continue;
      total += weight * values[t];
      exposure += factors[first + t];
    }
    for (let t = 0; t < values.length; t++) {
      if (Number.isNaN(values[t])) continue;
      const factor = factors[first + t];
      actual[first + t] += Math.min(weight * values[t], LARGEST_SALE * Math.max(factor, 1));
      usual[first + t] += (total / exposure) * factor;
      items[first + t]++;
    }
  }
  const indexes = [...actual.keys()].filter(
    (t) => items[t] >= FEWEST_ITEMS && actual[t] > CLOSED * usual[t],
  );
  // Rounded, so that the order in which the items were added up leaves no trace.
  return { indexes, logs: indexes.map((t) => Number(Math.log(actual[t] / usual[t]).toFixed(6))) };
}

/** The shared shifts, each cut down by the chance that this item has not moved with the others. */
export function followedShifts(
  observations: Observations,
  period: Period,
  { portfolio, group }: SharedDemand,
): Shift[] {
  const season = (group?.season.factors.length ? group : portfolio)?.season;
  if (!season) return [];
  const steps = new Map<number, Shift>();
  for (const { at, factor, seen } of [...(portfolio?.shifts ?? []), ...(group?.shifts ?? [])]) {
    const other = steps.get(at) ?? { factor: 1, seen: 1 };
    if (at > observations.first)
      steps.set(at, { at, factor: factor * other.factor, seen: seen * other.seen });
  }
  return [...steps.values()]
    .sort((a, b) => a.at - b.at)
    .map(({ at, factor, seen }) => {
      const window = 2 * WINDOW[period];
      const [before, after] = [at - window, at].map((from) =>
        adjusted(observations, season, period, from, from + window),
      );
      const share = chanceOfFollowing(before, after, seen);
      return { at, factor: factor ** share, seen: seen ** share };
    });
}

/** By Bayes' rule, with normal errors in the two means. */
function chanceOfFollowing(before: number[], after: number[], factor: number): number {
  const { odds } = TUNING.shifts;
  if (before.length < 2 || after.length === 0) return odds / (1 + odds);
  const [was, is] = [before, after].map(mean);
  const variance = sum(before.map((units) => (units - was) ** 2)) / (before.length - 1);
  const error = variance * (1 / before.length + 1 / after.length) + 1e-12 * (was * was || 1);
  const evidence = ((is - was) ** 2 - (is - was * factor) ** 2) / (2 * error);
  return 1 / (1 + Math.exp(-evidence) / odds);
}

/** What multiplies a period's fitted forecast to give the one made at the time, when its shifts were still in doubt. */
export function withoutHindsight(shifts: Shift[], index: number, period: Period): number {
  return shifts.reduce((product, { at, factor, seen }) => {
    const count = index - at;
    if (count < 0) return product;
    const belief = count === 0 ? 0 : 1 / (1 + oddsOfPassing(Math.log(seen), count, period));
    return (product * seen ** belief) / factor;
  }, 1);
}

/** For each observed period, its level over today's. Undefined where there is no shift. */
export function shiftFactors(
  shifts: Shift[],
  { first, values }: Observations,
): Float64Array | undefined {
  if (shifts.length === 0) return undefined;
  const factors = new Float64Array(values.length).fill(1);
  for (const { at, factor } of shifts) {
    for (let t = Math.min(at - first, values.length) - 1; t >= 0; t--) factors[t] /= factor;
  }
  return factors;
}
