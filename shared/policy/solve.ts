import { gapOf } from './gap.ts';
import { Model } from './model.ts';
import { bestBaseSurge } from './policies/base-surge.ts';
import { bestSingleIndex } from './policies/single-index.ts';
import { bestSingleSource } from './policies/single-source.ts';
import { POLICY_NAMES, type PolicyName } from './policy-names.ts';
import { SOURCES, type SourcingProblem } from './problem.ts';
import { recommendedOf } from './recommendation.ts';
import type { EvaluatedPolicy, Solution } from './solution.ts';

export interface SolveOptions {
  policies?: readonly PolicyName[];
  bound?: boolean;
  optimum?: boolean;
}

export function solve(problem: SourcingProblem, options: SolveOptions = {}): Solution {
  const model = new Model(problem);
  const all: EvaluatedPolicy[] = SOURCES.filter((source) => problem[source]).map((source) => ({
    name: `${source}-only`,
    ...bestSingleSource(model, source),
  }));
  const lowerBound = Math.min(...all.map((each) => each.cost - each.premiumCost));
  if (all.length === 2) {
    all.push({ name: 'tailored-base-surge', ...bestBaseSurge(model) });
    if (model.premium > 0) all.push({ name: 'single-index', ...bestSingleIndex(model) });
  }
  const asked = all.filter(({ name }) => (options.policies ?? POLICY_NAMES).includes(name));
  const policies = asked.length > 0 ? asked : all;
  const recommended = recommendedOf(policies);
  const gap = gapOf(recommended, { lowerBound });
  const rolesSwapped = model.roles.fast === 'regular';
  return { policies, recommended: recommended.name, lowerBound, gap, rolesSwapped };
}
