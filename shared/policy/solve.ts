import { isLimited } from '../supply/lots.ts';
import { rolesOf, SOURCES, type Supply } from '../supply/suppliers.ts';
import { boundUnderConditions } from './bound/conditions-bound.ts';
import { lostSalesBound } from './bound/lost-sales-bound.ts';
import { lowerBoundOf } from './bound/lower-bound.ts';
import { optimumIfQuick } from './exact-optimum.ts';
import { gapAmong } from './gap.ts';
import {
  anyLimitsBind,
  checkLimits,
  checkProblem,
  NoSteadyStateError,
} from './limits/feasibility.ts';
import { Model } from './model.ts';
import { POLICIES, POLICY_NAMES, policiesFor, type PolicyName } from './policies/policies.ts';
import type { Tuned } from './policies/policy.ts';
import { isPapersModel, type BackorderProblem, type SourcingProblem } from './problem.ts';
import { recommendedOf, simplestNearCheapest } from './recommendation.ts';
import { SimulatedModel } from './simulated/model.ts';
import { tune } from './simulated/tuner.ts';
import type { EvaluatedPolicy, Solution } from './solution.ts';

interface SolveOptions {
  /** By default all. If the suppliers rule out every one named, all that they allow are solved. */
  policies?: readonly PolicyName[];
  /** On by default. Without it the lower bound is 0; parameters and recommendation are the same. */
  bound?: boolean;
  /** On by default: the cost without the suppliers' limits, where they have any. */
  limitsCost?: boolean;
  /** Also find the exact optimum, if that takes no more than a moment. */
  optimum?: boolean;
  /** Policies that need not be tuned again. */
  known?: readonly EvaluatedPolicy[];
}

/**
 * The best policy of each kind that the suppliers allow, and a recommendation with its gap.
 * The same problem always gives the same solution. Throws an InputError for limits that cannot be met.
 */
export function solve(
  problem: SourcingProblem,
  {
    policies: names = POLICY_NAMES,
    bound = true,
    limitsCost = true,
    optimum = false,
    known,
  }: SolveOptions = {},
): Solution {
  const solver = solverOf(problem, names, known);
  const { policies, chosen } = solver;
  const lowerBound = bound ? solver.lowerBound() : 0;
  const optimalCost = optimum ? solver.optimalCost() : undefined;
  const solution: Solution = {
    policies,
    recommended: chosen.name,
    lowerBound,
    gap: gapAmong(chosen, { policies, lowerBound, optimalCost }),
    rolesSwapped: rolesOf(problem).fast === 'regular',
  };
  if (optimalCost !== undefined) solution.optimalCost = optimalCost;
  if (limitsCost && hasLimits(problem)) solution.costWithoutLimits = solver.costWithoutLimits();
  return solution;
}

/** The policy that `solve` recommends, without the work that goes into the rest of a solution. */
export function recommendedPolicy(
  problem: SourcingProblem,
  names: readonly PolicyName[] = POLICY_NAMES,
): EvaluatedPolicy {
  return solverOf(problem, names).chosen;
}

/** A problem's tuned policies, and the figures that are worked out only when asked for. */
interface Solver {
  policies: EvaluatedPolicy[];
  chosen: EvaluatedPolicy;
  lowerBound: () => number;
  optimalCost: () => number | undefined;
  costWithoutLimits: () => number;
}

function solverOf(
  problem: SourcingProblem,
  names: readonly PolicyName[],
  known: SolveOptions['known'] = [],
): Solver {
  return isPapersModel(problem)
    ? backorderSolver(problem, names, known)
    : simulatedSolver(problem, names, known);
}

function backorderSolver(
  problem: BackorderProblem,
  names: readonly PolicyName[],
  known: readonly EvaluatedPolicy[],
): Solver {
  const model = new Model(problem);
  checkLimits(model);
  const freeModel = hasLimits(problem) ? new Model(withoutLimits(problem)) : model;
  const free = once((name): Tuned => {
    const { backorders, label } = POLICIES[name];
    if (!backorders) throw new Error(`${label} is not offered under backorders.`);
    return backorders.free(freeModel, free);
  });
  const limited = once((name): Tuned | undefined => {
    const simpler = (): (Tuned | undefined)[] =>
      POLICY_NAMES.slice(0, POLICY_NAMES.indexOf(name)).map(limited);
    return POLICIES[name].backorders?.limited(model, { limited, free, simpler });
  });
  const best = anyLimitsBind(model) ? limited : free;
  const policies = bestOfEach(
    problem,
    names,
    (name) => known.find((each) => each.name === name) ?? best(name),
  );
  return {
    policies,
    chosen: recommendedOf(model, policies),
    lowerBound: () => lowerBoundOf(model),
    optimalCost: () => optimumIfQuick(model),
    costWithoutLimits: () => recommendedOf(freeModel, bestOfEach(problem, names, free)).cost,
  };
}

function simulatedSolver(
  problem: SourcingProblem,
  names: readonly PolicyName[],
  known: readonly EvaluatedPolicy[] = [],
): Solver {
  const model = new SimulatedModel(problem);
  checkProblem(problem);
  const best = once(
    (name): Tuned => known.find((each) => each.name === name) ?? tune(model, POLICIES[name], best),
  );
  const policies = bestOfEach(problem, names, (name) =>
    best(name).cost < Infinity ? best(name) : undefined,
  );
  return {
    policies,
    chosen: simplestNearCheapest(policies),
    lowerBound: () => (model.hasConditions ? boundUnderConditions(problem) : lostSalesBound(model)),
    optimalCost: () => undefined,
    costWithoutLimits: () => simulatedSolver(withoutLimits(problem), names).chosen.cost,
  };
}

function hasLimits(problem: SourcingProblem): boolean {
  return SOURCES.some((source) => isLimited(problem[source], problem.demand.wholeUnits));
}

function withoutLimits<Problem extends SourcingProblem>(problem: Problem): Problem {
  const open = (supply?: Supply): Supply | undefined =>
    supply && { ...supply, minOrder: undefined, multiple: undefined, capacity: undefined };
  return { ...problem, regular: open(problem.regular), express: open(problem.express) };
}

function bestOfEach(
  problem: SourcingProblem,
  names: readonly PolicyName[],
  best: (name: PolicyName) => Tuned | undefined,
): EvaluatedPolicy[] {
  const possible = policiesFor(problem);
  const evaluated = (name: PolicyName): EvaluatedPolicy[] => {
    const tuned = best(name);
    return tuned ? [{ ...tuned, name }] : [];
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
