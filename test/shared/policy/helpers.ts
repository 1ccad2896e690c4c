import { expect } from 'vitest';
import { gridOfDistribution } from '../../../shared/demand/discretise.ts';
import type { Distribution } from '../../../shared/demand/distributions/distribution.ts';
import type { PolicyName } from '../../../shared/policy/policies/policies.ts';
import type { LostSalesProblem, SourcingProblem } from '../../../shared/policy/problem.ts';
import type { EvaluatedPolicy, Solution } from '../../../shared/policy/solution.ts';
import { ordererOf, simulateWarehouse } from '../../reference/simulator.ts';

export const BACKORDER_POLICIES = [
  'regular-only',
  'express-only',
  'tailored-base-surge',
  'single-index',
  'dual-index',
  'capped-dual-index',
];

export const seeds = (count: number) => Array.from({ length: count }, (_, seed) => seed);

export function policyOf({ policies }: Solution, name: PolicyName): EvaluatedPolicy {
  const policy = policies.find((each) => each.name === name);
  if (!policy) throw new Error(`${name} was not solved`);
  return policy;
}

export function problemOf(
  distribution: Distribution,
  terms = {},
  wholeUnits = true,
): SourcingProblem {
  return {
    demand: gridOfDistribution(distribution, wholeUnits),
    holdingCost: 1,
    backorderCost: 19,
    regular: { unitCost: 10, leadTime: 6 },
    express: { unitCost: 12, leadTime: 1 },
    ...terms,
  };
}

/** The same suppliers and figures, where unmet demand is lost. */
export function lostSalesOf(
  distribution: Distribution,
  terms = {},
  wholeUnits = true,
): LostSalesProblem {
  const lost = { backorderCost: undefined, lostSaleCost: 19, ...terms };
  return problemOf(distribution, lost, wholeUnits) as LostSalesProblem;
}

export function expectWithin(actual: number | undefined, expected: number, share: number) {
  expect(Math.abs((actual ?? NaN) - expected), `${actual} against ${expected}`).toBeLessThanOrEqual(
    share * Math.abs(expected),
  );
}

/** How many standard errors a reported cost lies above that of the unit-by-unit simulator. */
export function errorsFromWarehouse(
  problem: SourcingProblem,
  policy: EvaluatedPolicy,
  seed: number,
  periods = 100_000,
) {
  const seen = simulateWarehouse(problem, ordererOf(problem, policy.name, policy.parameters), {
    periods,
    seed,
  });
  return (policy.cost - seen.cost) / Math.hypot(policy.standardError, seen.standardError, 1e-9);
}
