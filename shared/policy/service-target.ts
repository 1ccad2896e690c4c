import { withShortageCost } from '../simulation/costs.ts';
import type { PolicyName } from './policies/policies.ts';
import type { SourcingProblem } from './problem.ts';
import { recommendedPolicy } from './solve.ts';

export type ServiceTarget = { fillRate: number } | { serviceLevel: number };

/** Shortage costs are looked for between these multiples of the holding cost. */
const RANGE = { low: 1e-3, high: 1e8 };
/** A policy is close enough when it misses at least this share of what the target allows. */
const CLOSE_ENOUGH = 0.9;
/** Whole units make the service jump, and a jump is located to within this factor. */
const NARROWEST_BRACKET = 1.15;
const MOST_TRIES = 40;

/**
 * About the lowest backorder cost or lost-sale cost, whichever kind the problem has, at which the
 * recommended policy, or the given one, meets a target. The problem's own figure is ignored.
 */
export function shortageCostForTarget(
  problem: SourcingProblem,
  target: ServiceTarget,
  policy?: PolicyName,
): number {
  const [measure, wanted] =
    'fillRate' in target
      ? (['fillRate', target.fillRate] as const)
      : (['serviceLevel', target.serviceLevel] as const);
  const allowed = Math.max(1 - wanted, 1e-9);
  const missed = (cost: number): number =>
    (1 - recommendedPolicy(withShortageCost(problem, cost), policy && [policy])[measure]) / allowed;
  const { holdingCost } = problem;
  const asServiceLevel = (holdingCost * (1 - allowed)) / allowed;
  // Steady demand is met in full at any cost, unless lots get in the way.
  if (problem.demand.pmf.length === 1 && missed(asServiceLevel) === 0) return asServiceLevel;
  return lowestThatMeets(missed, asServiceLevel, holdingCost);
}

/** `missed` is late demand as a share of what is allowed. It falls roughly as 1 / cost. */
function lowestThatMeets(
  missed: (cost: number) => number,
  start: number,
  holdingCost: number,
): number {
  const [lowest, highest] = [RANGE.low * holdingCost, RANGE.high * holdingCost];
  let [tooLow, enough] = [0, Infinity];
  let cost = Math.max(lowest, Math.min(start, highest));
  for (let tries = 1; tries <= MOST_TRIES; tries++) {
    const share = missed(cost);
    if (share <= 1 + 1e-9) enough = cost;
    else tooLow = cost;
    const closeEnough = enough === cost && share >= CLOSE_ENOUGH;
    if (closeEnough || enough <= Math.max(tooLow * NARROWEST_BRACKET, lowest) || tooLow === highest)
      break;

    // On a flat stretch between two jumps the same figure comes back, so the steps grow.
    const factor = Math.max(share / ((1 + CLOSE_ENOUGH) / 2), 0.05) ** Math.max(tries - 1, 1);
    const margin = (enough / tooLow) ** (1 / 4);
    const guess = cost * factor;
    const bracketed = margin < Infinity;
    const wellInside = guess > tooLow * margin && guess < enough / margin;
    cost = bracketed && !wellInside ? Math.sqrt(tooLow * enough) : guess;
    cost = Math.max(lowest, Math.min(cost, highest));
  }
  return Math.min(enough, highest);
}
