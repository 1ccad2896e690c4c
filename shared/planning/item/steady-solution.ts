import { gridOfDistribution } from '../../demand/discretise.ts';
import type { Distribution, Moments } from '../../demand/distributions/distribution.ts';
import type { DemandGrid } from '../../demand/grid.ts';
import { NoSteadyStateError } from '../../policy/limits/feasibility.ts';
import type { SourcingProblem } from '../../policy/problem.ts';
import { withSafetyLeadTime, type Solved } from '../../policy/safety-lead-time.ts';
import { shortageCostForTarget } from '../../policy/service-target.ts';
import type { EvaluatedPolicy, Solution } from '../../policy/solution.ts';
import { solve } from '../../policy/solve.ts';
import { withShortageCost } from '../../simulation/costs.ts';
import type { Supply } from '../../supply/suppliers.ts';
import type { Terms } from './terms.ts';

export interface SteadySolution {
  /** Steady demand at today's level: what the costs and the certificate are for. Shared: never change it. */
  problem: SourcingProblem;
  solution: Solution;
  /** The suppliers cannot keep up with demand. The policies are those that would suit if they could. */
  isOverCapacity: boolean;
}

/** Solutions kept for reuse. Each depends on its key alone, so keeping it changes no result. */
const KEPT = 5000;
const solved = new Map<string, SteadySolution>();

/**
 * Rounds a forecast by less than its own error, so that periods and items with nearly the same
 * demand pose the same problem. The orders make up for the rounding; only the certificate keeps it.
 */
export function roundMoments({ mean, variance }: Moments): Moments {
  if (variance === 0) return { mean, variance };
  const step = Math.min(mean, Math.sqrt(variance)) / 5;
  const rounded = roundTo(mean, step);
  // Rounding the ratio of the two keeps a Poisson distribution a Poisson distribution.
  const dispersion = variance / mean;
  return { mean: rounded, variance: rounded * roundTo(dispersion, dispersion / 3) };
}

/** To a multiple of the largest of 1, 2, 5, 10, … or 0.5, 0.2, … that is at most `step`. */
function roundTo(value: number, step: number): number {
  const power = 10 ** Math.floor(Math.log10(step));
  const unit = power * (step >= 5 * power ? 5 : step >= 2 * power ? 2 : 1);
  return Number((Math.round(value / unit) * unit).toPrecision(12));
}

/** The best policies for demand that follows `distribution` in every period. */
export function steadySolution(
  distribution: Distribution,
  wholeUnits: boolean,
  terms: Terms,
): SteadySolution {
  // The shortage cost that meets a target depends on the policy that is to meet it.
  const policy = 'isLost' in terms.shortage ? terms.policy : undefined;
  // Suppliers' names, prices and dates change no policy.
  const key = JSON.stringify([
    distribution,
    wholeUnits,
    { ...terms, policy, suppliers: undefined, timings: undefined },
  ]);
  const steady =
    solved.get(key) ?? solveWithinCapacity(gridOfDistribution(distribution, wholeUnits), terms);
  // A Map keeps its keys in the order they were set, so the first is the longest unused.
  solved.delete(key);
  solved.set(key, steady);
  if (solved.size > KEPT) solved.delete(solved.keys().next().value ?? key);
  return steady;
}

function solveWithinCapacity(demand: DemandGrid, terms: Terms): SteadySolution {
  const { regular, express } = terms;
  try {
    return { ...solveTerms(demand, terms), isOverCapacity: false };
  } catch (error) {
    const hasCapacity = (regular?.capacity ?? express?.capacity) !== undefined;
    if (!(error instanceof NoSteadyStateError && hasCapacity)) throw error;
  }
  const unlimited = (supply?: Supply): Supply | undefined =>
    supply && { ...supply, capacity: undefined };
  const { problem, solution } = solveTerms(demand, {
    ...terms,
    regular: unlimited(regular),
    express: unlimited(express),
  });
  // The backlog grows without end, so in the long run no demand is met on time.
  const policies = solution.policies.map((policy) => ({ ...policy, serviceLevel: 0, fillRate: 0 }));
  return {
    problem: { ...problem, regular, express },
    solution: { ...solution, policies, lowerBound: 0, gap: 'no-bound' },
    isOverCapacity: true,
  };
}

function solveTerms(demand: DemandGrid, terms: Terms): Solved {
  const { regular, express, holdingCost, shortage } = terms;
  const rest = { demand, regular, express, holdingCost };
  const isFull = !terms.ordersOnly;
  const solvedAs = (problem: SourcingProblem, known?: EvaluatedPolicy[]): Solved => ({
    problem,
    solution: solve(problem, { bound: isFull, limitsCost: isFull, known }),
  });
  if (!('isLost' in shortage)) {
    const plain = solvedAs({ ...rest, ...shortage });
    return withSafetyLeadTime(plain) ?? plain;
  }
  const forTarget = (problem: SourcingProblem): Solved => {
    const tuned = new Map<number, Solution>();
    const cost = shortageCostForTarget(problem, shortage, terms.policy, tuned);
    return solvedAs(withShortageCost(problem, cost), tuned.get(cost)?.policies);
  };
  const plain = forTarget({
    ...rest,
    ...(shortage.isLost ? { lostSaleCost: 1 } : { backorderCost: 1 }),
  });
  const cautious = withSafetyLeadTime(plain);
  return cautious ? forTarget(cautious.problem) : plain;
}
