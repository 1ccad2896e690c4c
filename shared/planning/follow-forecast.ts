import { totalMoments, type DemandModel } from '../demand/demand-model.ts';
import { cdfOf, quantileOf, type DemandLaw, type Moments } from '../demand/law.ts';
import type { Supply } from '../policy/problem.ts';
import type { EvaluatedPolicy, PolicyParameters } from '../policy/solution.ts';
import type { Covers } from './covers.ts';
import type { SteadySolution } from './steady-solution.ts';

/** A solution for steady demand, with the forecast that its policies are to follow. */
export interface Guide extends SteadySolution {
  /** Of one period of the steady demand. */
  steady: Moments;
  model: DemandModel;
  covers: Covers;
}

/** Quantiles are not compared further out than this, where the two laws are only guesses. */
const TAIL = 0.001;

/**
 * A policy's levels for the period `ahead` of the plan. Each level moves from the steady demand
 * over its supplier's lead time to the forecast over that time, and keeps its place in the law.
 * A standing order or a cap follows the forecast for the period in which the order arrives.
 */
export function followForecast(
  guide: Guide,
  { name, parameters }: EvaluatedPolicy,
  ahead: number,
): PolicyParameters {
  const { problem, solution, covers } = guide;
  const isDual = name !== 'regular-only' && name !== 'express-only';
  const [slow, fast] =
    isDual && solution.rolesSwapped
      ? [problem.express, problem.regular]
      : [problem.regular, problem.express];
  const { standingOrder, cap, regularLevel, expressLevel } = parameters;
  const moved: PolicyParameters = {};
  if (slow && standingOrder !== undefined) {
    moved.standingOrder = moveRate(guide, standingOrder, slow, ahead);
  }
  if (fast && expressLevel !== undefined) {
    // The single index compares both of its levels with everything on order.
    const [supply, cover] =
      name === 'single-index' && slow ? [slow, covers.slow] : [fast, covers.fast];
    moved.expressLevel = moveLevel(guide, expressLevel, supply, cover.probability, ahead);
  }
  if (slow && regularLevel !== undefined) {
    const { probability } = isDual ? covers.slow : covers.fast;
    moved.regularLevel = moveLevel(guide, regularLevel, slow, probability, ahead);
  }
  if (slow && cap !== undefined) moved.cap = moveRate(guide, cap, slow, ahead, 1);
  return moved;
}

function moveLevel(
  { model, steady }: Guide,
  level: number,
  { leadTime }: Supply,
  likelyShare: number,
  ahead: number,
): number {
  const periods = leadTime + 1;
  const from = { mean: steady.mean * periods, variance: steady.variance * periods };
  const to = totalMoments(model, ahead, periods);
  const { wholeUnits } = model.shape;
  if (to.mean === 0) return 0;
  if (isSame(from, to)) return level;

  const counts = wholeUnits && [from, to].every(({ mean, variance }) => variance > 0.8 * mean);
  const [before, after] = [from, to].map(({ mean, variance }): DemandLaw => ({
    family: counts ? 'negative-binomial' : 'gamma',
    mean,
    sd: Math.sqrt(counts ? Math.max(mean, variance) : variance),
  }));
  // A whole level is the quantile for a range of shares: take the likeliest of them.
  const [below, above] = !wholeUnits ? [0, 0] : counts ? [1, 0] : [0.5, 0.5];
  const lowest = cdfOf(before, level - below) + 1e-9;
  const highest = cdfOf(before, level + above) - 1e-9;
  const share =
    from.variance === 0 ? likelyShare : clamp(clamp(likelyShare, lowest, highest), TAIL, 1 - TAIL);
  const quantile = (law: DemandLaw): number => tidy(quantileOf(law, share), wholeUnits, to.mean);
  const movedLevel = level + quantile(after) - quantile(before);
  return tidy(Math.max(movedLevel, Math.min(level, 0)), wholeUnits, to.mean);
}

/** Units a period. A cap that was open stays open to `least` of the supplier's smallest orders. */
function moveRate(
  { model, steady }: Guide,
  rate: number,
  { leadTime, multiple, minOrder = 0, capacity = Infinity }: Supply,
  ahead: number,
  least = 0,
): number {
  const { mean } = model.momentsAt(ahead + leadTime);
  if (mean === steady.mean) return rate;
  const { wholeUnits } = model.shape;
  const wanted = steady.mean > 0 ? (rate * mean) / steady.mean : mean;
  const step = multiple ?? (wholeUnits ? 1 : 0);
  const rounded = step > 0 ? Math.round(wanted / step) * step : tidy(wanted, false, mean);
  const smallest = rate > 0 ? least * Math.max(step, minOrder) : 0;
  return Math.min(Math.max(rounded, smallest), capacity);
}

function isSame(a: Moments, b: Moments): boolean {
  const tolerance = 1e-9;
  return (
    Math.abs(a.mean - b.mean) <= tolerance * a.mean &&
    Math.abs(a.variance - b.variance) <= tolerance * a.variance
  );
}

function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}

/** Whole units, or as many decimals as matter for a quantity of about `size`. */
function tidy(units: number, wholeUnits: boolean, size: number): number {
  if (wholeUnits) return Math.round(units);
  return Number(units.toFixed(clamp(3 - Math.floor(Math.log10(size)), 2, 12)));
}
