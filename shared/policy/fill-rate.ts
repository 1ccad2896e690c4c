import type { PolicyName } from './policies/policies.ts';
import type { BackorderProblem } from './problem.ts';
import { solve } from './solve.ts';

/** Backorder costs are looked for between these multiples of the holding cost. */
const RANGE = { low: 1e-3, high: 1e8 };
/** A fill rate is close enough when it misses at least this share of the demand that the target allows. */
const CLOSE_ENOUGH = 0.9;
/** Whole units make the fill rate jump, and a jump is located to within this factor. */
const NARROWEST_BRACKET = 1.15;
const MOST_TRIES = 40;

/**
 * About the lowest backorder cost at which the recommended policy, or the given one, meets a fill
 * rate. Solving the problem with that cost gives at least that fill rate.
 */
export function backorderCostForFillRate(
  problem: Omit<BackorderProblem, 'backorderCost'>,
  fillRate: number,
  policy?: PolicyName,
): number {
  const allowed = Math.max(1 - fillRate, 1e-9);
  const missedWith = (policies?: PolicyName[]) => (backorderCost: number) => {
    const solution = solve({ ...problem, backorderCost }, { policies, bound: false });
    const chosen = solution.policies.find(({ name }) => name === solution.recommended);
    return (1 - (chosen?.fillRate ?? 1)) / allowed;
  };
  const { holdingCost } = problem;
  const asServiceLevel = (holdingCost * (1 - allowed)) / allowed;
  const missed = missedWith(policy && [policy]);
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
