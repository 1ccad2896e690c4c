import { sum } from '../basics/numbers.ts';
import { withShortageCost } from '../simulation/costs.ts';
import { sourcesUsedBy, type PolicyName } from './policies/policies.ts';
import { isLostSales, type SourcingProblem } from './problem.ts';
import { SimulatedModel } from './simulated/model.ts';
import type { Solution } from './solution.ts';
import { solve } from './solve.ts';

export type ServiceTarget = { fillRate: number } | { serviceLevel: number };

/** Shortage costs are looked for between these multiples of the holding cost. */
const RANGE = { low: 1e-3, high: 1e8 };
/** A policy is close enough when it misses at least this share of what the target allows. */
const CLOSE_ENOUGH = 0.9;
/** Whole units make the service jump, and a jump is located to within this factor. */
const NARROWEST_BRACKET = 1.15;
const MOST_TRIES = 40;
/** Where demand exceeds the capacity, a higher multiple of the holding cost only piles up stock. */
const MOST_WHEN_SHORT_OF_CAPACITY = 1e4;
/** A target that is out of reach gives way to missing this share more than the policy must. */
const NEAR_ENOUGH = 0.05;

/**
 * About the lowest backorder cost or lost-sale cost, whichever kind the problem has, at which the
 * recommended policy, or the given one, meets a target. The problem's own figure is ignored.
 * `tuned` collects the policies found at each cost, so that the caller need not tune them again.
 */
export function shortageCostForTarget(
  problem: SourcingProblem,
  target: ServiceTarget,
  policy?: PolicyName,
  tuned = new Map<number, Solution>(),
): number {
  const measure = 'fillRate' in target ? 'fillRate' : 'serviceLevel';
  const wanted = 'fillRate' in target ? target.fillRate : target.serviceLevel;
  const allowed = Math.max(1 - wanted, 1e-9);
  function missed(cost: number): number {
    const solution =
      tuned.get(cost) ??
      solve(withShortageCost(problem, cost), {
        policies: policy && [policy],
        bound: false,
        limitsCost: false,
      });
    tuned.set(cost, solution);
    const { policies, recommended } = solution;
    return 1 - (policies.find(({ name }) => name === recommended) ?? policies[0])[measure];
  }
  const { holdingCost } = problem;
  const start = (holdingCost * (1 - allowed)) / allowed;
  // Under backorders every level is that quantile, so the service level needs no search.
  if (measure === 'serviceLevel' && !isLostSales(problem)) return (holdingCost * wanted) / allowed;
  // Steady demand is met in full at any cost, unless lots get in the way.
  if (problem.demand.pmf.length === 1 && missed(start) === 0) return start;
  const range = { low: RANGE.low * holdingCost, high: RANGE.high * holdingCost, start };
  if (!isLostSales(problem)) return lowestThatMeets(missed, allowed, range);
  return lostSaleCostFor(new SimulatedModel(problem), policy, { measure, allowed }, missed);
}

function lostSaleCostFor(
  model: SimulatedModel,
  policy: PolicyName | undefined,
  { measure, allowed }: { measure: 'fillRate' | 'serviceLevel'; allowed: number },
  missed: (cost: number) => number,
): number {
  const { problem, volume, sdInUnits } = model;
  const { holdingCost } = problem;
  const low = RANGE.low * holdingCost;
  const withNoStock =
    measure === 'fillRate' ? Math.sign(volume) : model.demandOver(1).exceeds(model.steps(0, 1));
  if (withNoStock <= allowed) return low;

  const used = policy ? sourcesUsedBy(problem, policy).filter((source) => problem[source]) : [];
  const sources = used.length > 0 ? used : model.sources;
  const premiums = sources.map((source) => model.premiumOf(source));
  const capacity = sum(
    sources.map((source) => model.lots(source).largest / model.interval(source)),
  );
  const high =
    2 * Math.max(...premiums) +
    holdingCost * (capacity <= volume ? MOST_WHEN_SHORT_OF_CAPACITY : RANGE.high);
  // A sale is lost about once in p/h periods, and about a standard deviation of it.
  const shortage =
    measure === 'fillRate' ? (sdInUnits / volume) * Math.max(sdInUnits / volume, 0.8) : 0.7;
  const start = Math.min(...premiums) + holdingCost * Math.max(shortage / allowed, 1);

  const isOutOfReach = capacity <= volume && missed(high) > allowed;
  const cost = isOutOfReach ? high : lowestThatMeets(missed, allowed, { low, high, start });
  if (missed(cost) <= allowed * (1 + 1e-9)) return cost;
  const nearly = missed(high) + NEAR_ENOUGH * Math.min(missed(high), 1 - missed(high));
  return lowestThatMeets(missed, nearly, { low, high, start: Math.min(start, 10 * holdingCost) });
}

/** `missed` is the share of demand, or of periods, that is not served. It falls roughly as 1 / cost. */
function lowestThatMeets(
  missed: (cost: number) => number,
  allowed: number,
  { low: lowest, high: highest, start }: { low: number; high: number; start: number },
): number {
  let [tooLow, enough] = [0, Infinity];
  let cost = Math.max(lowest, Math.min(start, highest));
  for (let tries = 1; tries <= MOST_TRIES; tries++) {
    const share = missed(cost) / allowed;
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
