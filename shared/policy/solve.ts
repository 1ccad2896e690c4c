import { isLimited } from '../supply/lots.ts';
import { SOURCES, type Supply } from '../supply/suppliers.ts';
import { lowerBoundOf } from './bound/lower-bound.ts';
import { optimumIfQuick } from './exact-optimum.ts';
import { gapAmong } from './gap.ts';
import { anyLimitsBind, checkLimits, NoSteadyStateError } from './limits/feasibility.ts';
import { Model } from './model.ts';
import { POLICIES, POLICY_NAMES, type PolicyName } from './policies/policies.ts';
import type { Tuned } from './policies/policy.ts';
import type { BackorderProblem } from './problem.ts';
import { recommendedOf } from './recommendation.ts';
import type { EvaluatedPolicy, Solution } from './solution.ts';

interface SolveOptions {
  /** By default all. If the suppliers rule out every one named, all that they allow are solved. */
  policies?: readonly PolicyName[];
  /** On by default. Without it the lower bound is 0; parameters and recommendation are the same. */
  bound?: boolean;
  /** Also find the exact optimum, if that takes no more than a moment. */
  optimum?: boolean;
}

/**
 * The best policy of each kind that the suppliers allow, and a recommendation with its gap.
 * The same problem always gives the same solution. Throws an InputError for limits that cannot be met.
 */
export function solve(
  problem: BackorderProblem,
  { policies: names = POLICY_NAMES, bound = true, optimum = false }: SolveOptions = {},
): Solution {
  const model = new Model(problem);
  checkLimits(model);
  const hasLimits = SOURCES.some((source) => isLimited(problem[source], problem.demand.wholeUnits));
  const freeModel = hasLimits ? new Model(withoutLimits(problem)) : model;
  const free = once((name): Tuned => POLICIES[name].backorders.free(freeModel, free));
  const limited = once((name): Tuned | undefined => {
    const simpler = (): (Tuned | undefined)[] =>
      POLICY_NAMES.slice(0, POLICY_NAMES.indexOf(name)).map(limited);
    return POLICIES[name].backorders.limited(model, { limited, free, simpler });
  });
  const best = anyLimitsBind(model) ? limited : free;
  const policies = bestOfEach(problem, names, best);
  const chosen = recommendedOf(model, policies);

  const lowerBound = bound ? lowerBoundOf(model) : 0;
  const optimalCost = optimum ? optimumIfQuick(model) : undefined;
  const solution: Solution = {
    policies,
    recommended: chosen.name,
    lowerBound,
    gap: gapAmong(chosen, { policies, lowerBound, optimalCost }),
    rolesSwapped: model.roles.fast === 'regular',
  };
  if (optimalCost !== undefined) solution.optimalCost = optimalCost;
  if (hasLimits) {
    solution.costWithoutLimits = recommendedOf(freeModel, bestOfEach(problem, names, free)).cost;
  }
  return solution;
}

function withoutLimits(problem: BackorderProblem): BackorderProblem {
  const open = (supply?: Supply): Supply | undefined =>
    supply && { unitCost: supply.unitCost, leadTime: supply.leadTime };
  return { ...problem, regular: open(problem.regular), express: open(problem.express) };
}

function bestOfEach(
  problem: BackorderProblem,
  names: readonly PolicyName[],
  best: (name: PolicyName) => Tuned | undefined,
): EvaluatedPolicy[] {
  const possible = POLICY_NAMES.filter((name) =>
    POLICIES[name].sources(problem).every((source) => problem[source]),
  );
  const evaluated = (name: PolicyName): EvaluatedPolicy[] => {
    const tuned = best(name);
    return tuned ? [{ name, ...tuned }] : [];
  };
  const named = possible.filter((name) => names.includes(name)).flatMap(evaluated);
  const found = named.length > 0 ? named : possible.flatMap(evaluated);
  if (found.length > 0) return found;
  throw new NoSteadyStateError(
    'No policy can be costed under these ordering limits: the capacity is too close to the mean demand, ' +
      'or one order would last for thousands of periods. Raise the capacity, or allow smaller orders.',
  );
}

function once<Result>(find: (name: PolicyName) => Result): (name: PolicyName) => Result {
  const found = new Map<PolicyName, Result>();
  return (name) => {
    if (!found.has(name)) found.set(name, find(name));
    return found.get(name) as Result;
  };
}
