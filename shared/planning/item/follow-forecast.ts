import { clamp, positive } from '../../basics/numbers.ts';
import type { DemandModel } from '../../demand/demand-model.ts';
import type { Moments } from '../../demand/distributions/distribution.ts';
import type { PlannedDemand } from '../../demand/planned/planned-demand.ts';
import { TUNING } from '../../demand/tuning.ts';
import { orderRuleOf, sourcesUsedBy } from '../../policy/policies/policies.ts';
import type { SourcingProblem } from '../../policy/problem.ts';
import type { EvaluatedPolicy } from '../../policy/solution.ts';
import { criticalRatio } from '../../simulation/costs.ts';
import { POSITIONS, type PolicyParameters } from '../../simulation/order-rule.ts';
import { delayQuantile, delayVariance, meanDelay } from '../../supply/delays.ts';
import { lotsOf } from '../../supply/lots.ts';
import {
  premiumOf,
  rolesOf,
  type Roles,
  type Source,
  type Supplies,
  type Supply,
} from '../../supply/suppliers.ts';
import { moveLevel, moveLevelRoughly, tidyUnits } from './move-level.ts';
import type { OrderDates } from './order-dates.ts';

/** A problem of steady demand, with the forecast that its policies are to follow. */
interface Guide {
  problem: SourcingProblem;
  supplies: Supplies;
  /** Of one period of the steady demand. */
  steady: Moments;
  model: DemandModel;
  demand: PlannedDemand;
  dates: OrderDates;
  move: typeof moveLevel;
}

/** A lot follows the forecast over at most so many periods. */
const LONGEST_LOT = 52;

/**
 * A policy's levels for any period ahead of the plan. Today's are moved by their quantiles. Later
 * ones only steer simulated futures, so they take the quick way, with today's difference added.
 */
export function followForecast(
  forecast: Omit<Guide, 'move'>,
  policy: EvaluatedPolicy,
): (ahead: number) => PolicyParameters {
  const quick = { ...forecast, move: moveLevelRoughly };
  const today = levelsAt({ ...forecast, move: moveLevel }, policy, 0);
  const levels = [today];
  let roughToday: PolicyParameters | undefined;
  function later(ahead: number): PolicyParameters {
    roughToday ??= levelsAt(quick, policy, 0);
    const moved = levelsAt(quick, policy, ahead);
    for (const key of POSITIONS) {
      if (moved[key] === undefined) continue;
      const isIdle = moved[key] === 0 && forecast.demand.momentsAt(ahead).mean === 0;
      if (!isIdle) moved[key] += (today[key] ?? 0) - (roughToday[key] ?? 0);
    }
    return moved;
  }
  return (ahead) => (levels[ahead] ??= later(ahead));
}

/** The demand that a level answers for: so many periods of the steady model, or these of the forecast. */
interface Span {
  /** The supplier whose delays add to it. */
  source: Source;
  usual: number;
  ahead: number;
  periods: number;
}

/**
 * Each level moves from the steady demand that its order covers to the forecast until the next order
 * really arrives. A standing order or a cap follows the forecast between the two arrivals. A supplier
 * that takes no order in that period gets the figures of its next one.
 */
function levelsAt(
  guide: Guide,
  { name, parameters }: EvaluatedPolicy,
  ahead: number,
): PolicyParameters {
  const { problem } = guide;
  const [first, second] = sourcesUsedBy(problem, name);
  const { slow, fast }: Roles = second ? rolesOf(problem) : { slow: first, fast: first };
  const { standingOrder, cap, regularLevel, expressLevel } = parameters;
  const moved: PolicyParameters = {};
  if (standingOrder !== undefined) {
    moved.standingOrder = moveStandingOrder(guide, standingOrder, slow, ahead);
  }
  if (expressLevel !== undefined) {
    let span = spanOf(guide, fast, ahead);
    // The single index counts everything on order, which must last until a slow order comes.
    if (second && orderRuleOf(problem, name, parameters).fastCounts === 'all-orders') {
      const periods = guide.dates.usualCover(slow) - 1;
      span = {
        ...span,
        usual: Math.max(span.usual, periods),
        periods: Math.max(span.periods, periods),
      };
    }
    const { level, reorderPoint } = movePair(
      guide,
      [expressLevel, parameters.expressReorderPoint],
      span,
      moveOrderUpToLevel,
    );
    moved.expressLevel = level;
    if (reorderPoint !== undefined) moved.expressReorderPoint = reorderPoint;
  }
  if (regularLevel !== undefined) {
    const move = expressLevel === undefined ? moveOrderUpToLevel : moveBackedLevel;
    const { level, reorderPoint } = movePair(
      guide,
      [regularLevel, parameters.regularReorderPoint],
      spanOf(guide, slow, ahead),
      move,
    );
    moved.regularLevel = level;
    if (reorderPoint !== undefined) moved.regularReorderPoint = reorderPoint;
  }
  if (cap !== undefined) moved.cap = moveCap(guide, cap, slow, ahead);
  return moved;
}

function spanOf({ dates }: Guide, source: Source, ahead: number): Span {
  const { slot, periods } = dates.coverFrom(source, ahead);
  return { source, usual: dates.usualCover(source), ahead: slot.placedIn, periods };
}

/** A level and its reorder point, if it has one. The lot between them follows the demand that it will meet. */
function movePair(
  guide: Guide,
  [level, point]: [level: number, reorderPoint: number | undefined],
  span: Span,
  move: (guide: Guide, level: number, span: Span) => number,
): { level: number; reorderPoint?: number } {
  if (point === undefined) return { level: move(guide, level, span) };
  const { steady, model } = guide;
  const reorderPoint = move(guide, point, span);
  const lasts = steady.mean > 0 ? (level - point) / steady.mean : 0;
  const periods = clamp(Math.round(lasts), 1, LONGEST_LOT);
  const rate = guide.demand.totalOver(span.ahead + span.usual, periods).mean / periods;
  // The economic order quantity goes with the root of demand, and a lot of a few periods with demand.
  const growth = steady.mean > 0 ? (rate / steady.mean) ** (lasts < 3 ? 1 : 0.5) : 1;
  // An order that must last through a closure is that much of a lot already.
  const extra = positive(span.periods - span.usual) * rate;
  const least = Math.min(level - point, Number(model.shape.wholeUnits));
  const lot = Math.max((level - point) * growth - extra, least);
  return {
    level: tidyUnits(reorderPoint + lot, model.shape.wholeUnits, lot || 1),
    reorderPoint,
  };
}

/** A level that is the last defence against a shortage. */
function moveOrderUpToLevel(guide: Guide, level: number, span: Span): number {
  const { problem, model, demand } = guide;
  return guide.move(level, {
    from: steadyOver(guide, span),
    to: withDelays(guide, span.source, demand.totalOver(span.ahead, span.periods), span.periods),
    likelyShare: criticalRatio(problem),
    wholeUnits: model.shape.wholeUnits,
  });
}

/** The slow supplier's level, where the fast one makes up what it misses. */
function moveBackedLevel(guide: Guide, level: number, span: Span): number {
  const { problem, model, demand, dates } = guide;
  const { fast, slow } = rolesOf(problem);
  const { ahead, periods } = span;
  const { mean, variance } = demand.totalOver(
    ahead,
    periods,
    TUNING.caution.driftCovered * model.persistence,
  );
  // What the planner has stated or booked is not cut.
  const stated = demand.statedShare(ahead, periods);
  const kept = stated + (1 - stated) / (1 + TUNING.caution.level * cautionOf(model));
  // A unit too few costs the premium; a unit too many is held between the two lead times.
  const premium = premiumOf(problem, fast);
  const holding = problem.holdingCost * Math.max(1, span.usual - dates.usualCover(fast));
  return guide.move(level, {
    from: steadyOver(guide, span),
    to: withDelays(guide, slow, { mean: mean * kept, variance: variance * kept }, periods),
    likelyShare: premium / (premium + holding),
    wholeUnits: model.shape.wholeUnits,
  });
}

/** From 0 for a level that is well known to 0.6 for one that may well be dying out. */
export function cautionOf({ today, persistence }: DemandModel): number {
  // The variance of an exponentially smoothed mean is about half its gain times a period's.
  const uncertainty = today.mean > 0 ? ((persistence / 2) * today.variance) / today.mean ** 2 : 0;
  const { slope, ignored, most } = TUNING.caution;
  return clamp(slope * (uncertainty - ignored), 0, most);
}

function steadyOver(guide: Guide, { source, usual }: Span): Moments {
  const { mean, variance } = guide.steady;
  return withDelays(guide, source, { mean: mean * usual, variance: variance * usual }, usual);
}

/** Adds the demand during the part of a delay that is not expected, so that its safety stock follows demand too. */
function withDelays({ problem }: Guide, source: Source, demand: Moments, periods: number): Moments {
  const { delayPmf, orderEvery = 1 } = problem[source] ?? {};
  if (!delayPmf) return demand;
  const rate = demand.mean / periods;
  // Frequent orders overtake each other, which evens out their delays.
  const variance = Math.min(
    delayVariance(delayPmf),
    (orderEvery * Math.sqrt(delayVariance(delayPmf))) / 2,
  );
  return {
    mean: demand.mean + rate * positive(meanDelay(delayPmf) - delayQuantile(delayPmf, 0.5)),
    variance: demand.variance + rate * rate * variance,
  };
}

/** The forecast from the arrival of an order to that of the next. */
function demandBetweenArrivals({ demand, dates }: Guide, source: Source, ahead: number): Moments {
  const { slot, leadTime, periods } = dates.coverFrom(source, ahead);
  return demand.totalOver(slot.placedIn + leadTime, periods - leadTime);
}

/** Never rounded up past the forecast, since a standing order above demand piles up stock. */
function moveStandingOrder(guide: Guide, order: number, source: Source, ahead: number): number {
  const forecast = demandBetweenArrivals(guide, source, ahead);
  const supply = guide.supplies[source] ?? {};
  const moved = moveOrder(guide, order, source, forecast);
  return moved > forecast.mean * (1 + 1e-9) ? Math.max(0, moved - stepOf(guide, supply)) : moved;
}

/** A cap that was open stays open to the supplier's smallest order. */
function moveCap(guide: Guide, cap: number, source: Source, ahead: number): number {
  const supply: Partial<Supply> = guide.supplies[source] ?? {};
  const smallest = Math.min(cap, Math.max(stepOf(guide, supply), supply.minOrder ?? 0));
  const forecast = demandBetweenArrivals(guide, source, ahead);
  return Math.max(moveOrder(guide, cap, source, forecast), smallest);
}

/** The size of an order, scaled from the steady demand between two orders to the forecast. */
function moveOrder(
  guide: Guide,
  order: number,
  source: Source,
  { mean, variance }: Moments,
): number {
  const supply: Partial<Supply> = guide.supplies[source] ?? {};
  const usual = guide.steady.mean * (supply.orderEvery ?? 1);
  if (Math.abs(mean - usual) <= 1e-9 * mean) return order;
  const scaled = usual > 0 ? (order * mean) / usual : mean;
  // An order that the capacity holds down stays there for as long as demand is well above it.
  const isHeldDown =
    order >= lotsOf(guide.problem[source] ?? {}, guide.model.shape.wholeUnits).largest;
  const wanted = isHeldDown
    ? Math.max(scaled, Math.min(order, mean - Math.sqrt(variance)))
    : scaled;
  const step = stepOf(guide, supply);
  const rounded = step > 0 ? Math.round(wanted / step) * step : wanted;
  return Math.min(tidyUnits(rounded, false, mean), supply.capacity ?? Infinity);
}

/** What orders are multiples of; 0 where any amount will do. */
function stepOf({ model }: Guide, { multiple }: Partial<Supply>): number {
  return multiple ?? Number(model.shape.wholeUnits);
}
