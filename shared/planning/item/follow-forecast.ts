import { clamp } from '../../basics/numbers.ts';
import { totalMoments, type DemandModel } from '../../demand/demand-model.ts';
import type { Moments } from '../../demand/distributions/distribution.ts';
import { orderRuleOf, sourcesUsedBy } from '../../policy/policies/policies.ts';
import type { SourcingProblem } from '../../policy/problem.ts';
import type { EvaluatedPolicy } from '../../policy/solution.ts';
import { criticalRatio } from '../../simulation/costs.ts';
import type { PolicyParameters } from '../../simulation/order-rule.ts';
import { lotsOf } from '../../supply/lots.ts';
import { rolesOf, type Supply, type Roles } from '../../supply/suppliers.ts';
import { moveLevel, moveLevelRoughly, tidyUnits } from './move-level.ts';

/** A problem of steady demand, with the forecast that its policies are to follow. */
interface Guide {
  problem: SourcingProblem;
  /** Of one period of the steady demand. */
  steady: Moments;
  model: DemandModel;
  move: typeof moveLevel;
}

// Where a fast supplier stands behind the slow one, a level that turns out higher than forecast
// costs only the premium, while one that turns out lower leaves stock that cannot be sent back.
/** So the slow supplier's safety stock allows for only this share of the level's drift. */
const DRIFT_COVERED = 0.25;
/**
 * And its forecast is divided by 1 + `slope` × (uncertainty − `ignored`), at most by 1 + `most`, where
 * uncertainty is the variance of the level over its square. Set by backtest (docs/forecasting.md).
 */
const CAUTION = { slope: 8, ignored: 0.01, most: 0.6 };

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
    for (const key of ['expressLevel', 'regularLevel'] as const) {
      if (moved[key] === undefined) continue;
      const isIdle = moved[key] === 0 && forecast.model.momentsAt(ahead).mean === 0;
      if (!isIdle) moved[key] += (today[key] ?? 0) - (roughToday[key] ?? 0);
    }
    return moved;
  }
  return (ahead) => (levels[ahead] ??= later(ahead));
}

/**
 * Each level moves from the steady demand
 * over its supplier's lead time to the forecast over that time. A standing order or a cap follows
 * the forecast for the period in which the order arrives.
 */
function levelsAt(
  guide: Guide,
  { name, parameters }: EvaluatedPolicy,
  ahead: number,
): PolicyParameters {
  const [first, second] = sourcesUsedBy(guide.problem, name);
  const roles: Roles = second ? rolesOf(guide.problem) : { slow: first, fast: first };
  const [slow, fast] = [guide.problem[roles.slow], guide.problem[roles.fast]];
  const { standingOrder, cap, regularLevel, expressLevel } = parameters;
  const moved: PolicyParameters = {};
  if (slow && standingOrder !== undefined) {
    moved.standingOrder = moveStandingOrder(guide, standingOrder, slow, ahead);
  }
  if (fast && expressLevel !== undefined) {
    // The single index counts everything on order, which must last until today's slow order comes.
    const countsAll = orderRuleOf(guide.problem, name, parameters).fastCounts === 'all-orders';
    const leadTime = Math.max(fast.leadTime, countsAll && slow ? slow.leadTime - 1 : 0);
    moved.expressLevel = moveOrderUpToLevel(guide, expressLevel, leadTime, ahead);
  }
  if (slow && regularLevel !== undefined) {
    moved.regularLevel =
      fast && expressLevel !== undefined
        ? moveBackedLevel(guide, regularLevel, { slow, fast }, ahead)
        : moveOrderUpToLevel(guide, regularLevel, slow.leadTime, ahead);
  }
  if (slow && cap !== undefined) moved.cap = moveCap(guide, cap, slow, ahead);
  return moved;
}

/** A level that is the last defence against a shortage. */
function moveOrderUpToLevel(guide: Guide, level: number, leadTime: number, ahead: number): number {
  const { problem, model } = guide;
  return guide.move(level, {
    from: steadyOver(guide, leadTime + 1),
    to: totalMoments(model, ahead, leadTime + 1),
    likelyShare: criticalRatio(problem),
    wholeUnits: model.shape.wholeUnits,
  });
}

/** The slow supplier's level, where the fast one makes up what it misses. */
function moveBackedLevel(
  guide: Guide,
  level: number,
  { slow, fast }: { slow: Supply; fast: Supply },
  ahead: number,
): number {
  const { problem, model } = guide;
  const { persistence } = model;
  const periods = slow.leadTime + 1;
  const { mean, variance } = totalMoments(model, ahead, periods, DRIFT_COVERED * persistence);
  const kept = 1 / (1 + cautionOf(model));
  // A unit too few costs the premium; a unit too many is held between the two lead times.
  const premium = Math.max(0, fast.unitCost - slow.unitCost);
  const holding = problem.holdingCost * Math.max(1, slow.leadTime - fast.leadTime);
  return guide.move(level, {
    from: steadyOver(guide, periods),
    to: { mean: mean * kept, variance: variance * kept },
    likelyShare: premium / (premium + holding),
    wholeUnits: model.shape.wholeUnits,
  });
}

/** From 0 for a level that is well known to 0.6 for one that may well be dying out. */
export function cautionOf({ today, persistence }: DemandModel): number {
  // The variance of an exponentially smoothed mean is about half its gain times a period's.
  const uncertainty = today.mean > 0 ? ((persistence / 2) * today.variance) / today.mean ** 2 : 0;
  return clamp(CAUTION.slope * (uncertainty - CAUTION.ignored), 0, CAUTION.most);
}

function steadyOver({ steady }: Guide, periods: number): Moments {
  return { mean: steady.mean * periods, variance: steady.variance * periods };
}

/** Never rounded up past the forecast, since a standing order above demand piles up stock. */
function moveStandingOrder(guide: Guide, rate: number, supply: Supply, ahead: number): number {
  const forecast = guide.model.momentsAt(ahead + supply.leadTime);
  const moved = moveRate(guide, rate, supply, forecast);
  return moved > forecast.mean * (1 + 1e-9) ? Math.max(0, moved - stepOf(guide, supply)) : moved;
}

/** A cap that was open stays open to the supplier's smallest order. */
function moveCap(guide: Guide, cap: number, supply: Supply, ahead: number): number {
  const forecast = guide.model.momentsAt(ahead + supply.leadTime);
  const smallest = Math.min(cap, Math.max(stepOf(guide, supply), supply.minOrder ?? 0));
  return Math.max(moveRate(guide, cap, supply, forecast), smallest);
}

/** Units a period, scaled from the steady demand to the forecast. */
function moveRate(guide: Guide, rate: number, supply: Supply, { mean, variance }: Moments): number {
  const { steady, model } = guide;
  if (Math.abs(mean - steady.mean) <= 1e-9 * mean) return rate;
  const scaled = steady.mean > 0 ? (rate * mean) / steady.mean : mean;
  // A rate that the capacity holds down stays there for as long as demand is well above it.
  const isHeldDown = rate >= lotsOf(supply, model.shape.wholeUnits).largest;
  const wanted = isHeldDown ? Math.max(scaled, Math.min(rate, mean - Math.sqrt(variance))) : scaled;
  const step = stepOf(guide, supply);
  const rounded = step > 0 ? Math.round(wanted / step) * step : wanted;
  return Math.min(tidyUnits(rounded, false, mean), supply.capacity ?? Infinity);
}

/** What orders are multiples of; 0 where any amount will do. */
function stepOf({ model }: Guide, { multiple }: Supply): number {
  return multiple ?? Number(model.shape.wholeUnits);
}
