import { describe, expect, it } from 'vitest';
import type { PolicyName } from '../../../shared/policy/policies/policies.ts';
import { solve } from '../../../shared/policy/solve.ts';
import { COMPUTED, PUBLISHED } from '../../reference/figures.ts';
import { forEngine, meanOf } from '../../reference/plain-problem.ts';
import { expectWithin, policyOf } from './helpers.ts';

describe('published figures', () => {
  it.each(PUBLISHED.filter((row) => row.optimalCost))('optimum %#', ({ problem, optimalCost }) => {
    const solution = solve(forEngine(problem), { optimum: true });
    expect(Math.abs(solution.optimalCost - optimalCost)).toBeLessThan(0.01);
  });

  it.each(PUBLISHED.filter((row) => !row.optimalCost))('gaps of the heuristics %#', (row) => {
    const solution = solve(forEngine(row.problem), { optimum: true });
    const bill = row.problem.regular.unitCost * meanOf(row.problem.demand.pmf);
    for (const [name, published] of Object.entries(row.percentAboveOptimalTotalCost)) {
      const { cost, standardError } = policyOf(solution, name as PolicyName);
      const percent = 100 * ((cost + bill) / (solution.optimalCost + bill) - 1);
      expect(standardError, name).toBe(0);
      expect(Math.abs(percent - published), name).toBeLessThan(0.05);
    }
  });
});

describe.each(COMPUTED)('computed figures %#, $name', ({ problem, expected }) => {
  const solution = solve(forEngine(problem), { optimum: Boolean(expected.optimal) });

  it.each(['regular-only', 'express-only', 'tailored-base-surge'] as const)('%s', (name) => {
    const { cost, ...parameters } = expected[name];
    expect(policyOf(solution, name).parameters).toEqual(parameters);
    expect(Math.abs(policyOf(solution, name).cost - cost)).toBeLessThan(1e-6);
  });

  it('capped dual index', () => {
    expect(policyOf(solution, 'capped-dual-index').cost).toBeLessThan(
      1.005 * expected['capped-dual-index'].cost,
    );
  });

  it('lower bound and optimum', () => {
    expect(solution.lowerBound).toBeLessThanOrEqual(expected.lowerBound);
    expectWithin(solution.lowerBound, expected.lowerBound, 0.001);
    expect(solution.optimalCost).toEqual(
      expected.optimal && expect.closeTo(expected.optimal.cost, 5),
    );
  });
});
