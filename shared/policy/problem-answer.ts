import type { PolicyParameters } from '../simulation/order-rule.ts';
import { gapJson } from './gap.ts';
import { POLICY_NAMES, type PolicyName } from './policies/policies.ts';
import type { SourcingProblem } from './problem.ts';
import type { Performance } from './solution.ts';
import { solve } from './solve.ts';

/** What `basesurge solve --policies` can name. */
export const ANSWER_NAMES = [...POLICY_NAMES, 'optimal'] as const;
export type AnswerName = (typeof ANSWER_NAMES)[number];

/** The JSON that `basesurge solve` writes for one problem. Money is a period. */
export interface ProblemAnswer extends ReturnType<typeof gapJson> {
  policies: Partial<Record<PolicyName, PolicyParameters & Performance>> & {
    optimal?: { cost: number };
  };
  recommended: PolicyName;
  lowerBound: number;
  costWithoutLimits?: number;
  rolesSwapped?: true;
}

/** With `optimal` alone there must still be something to recommend, so every policy is solved. */
export function answerProblem(
  problem: SourcingProblem,
  names: readonly AnswerName[] = ANSWER_NAMES,
): ProblemAnswer {
  const solution = solve(problem, {
    policies: POLICY_NAMES.filter((name) => names.includes(name)),
    optimum: names.includes('optimal'),
  });
  const { recommended, lowerBound, gap, optimalCost, costWithoutLimits, rolesSwapped } = solution;
  const answer: ProblemAnswer = { policies: {}, recommended, lowerBound, ...gapJson(gap) };
  for (const { name, parameters, ...performance } of solution.policies) {
    answer.policies[name] = { ...parameters, ...performance };
  }
  if (optimalCost !== undefined) answer.policies.optimal = { cost: optimalCost };
  if (costWithoutLimits !== undefined) answer.costWithoutLimits = costWithoutLimits;
  if (rolesSwapped) answer.rolesSwapped = true;
  return answer;
}
