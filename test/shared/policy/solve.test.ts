import { describe, expect, it } from 'vitest';
import { formatFor } from '../../../shared/basics/format.ts';
import { gapAmong, gapOf } from '../../../shared/policy/gap.ts';
import type { SourcingProblem } from '../../../shared/policy/problem.ts';
import { recommendationReason } from '../../../shared/policy/recommendation.ts';
import { solve } from '../../../shared/policy/solve.ts';
import { uniformExample } from '../../reference/figures.ts';
import { forEngine } from '../../reference/plain-problem.ts';
import { smallProblem, wideProblem } from '../../reference/problem-families.ts';
import {
  BACKORDER_POLICIES,
  errorsFromWarehouse,
  expectWithin,
  policyOf,
  problemOf,
  seeds,
} from './helpers.ts';

const POISSON = { family: 'poisson', mean: 5 } as const;
const reasonFor = (problem: SourcingProblem) =>
  recommendationReason(problem, solve(problem), formatFor('en-US'));
const suppliers = (regular: number[], express: number[]) => ({
  regular: { unitCost: regular[0], leadTime: regular[1] },
  express: { unitCost: express[0], leadTime: express[1] },
});

describe('solve', () => {
  it.each(seeds(16))(
    'recommends the simplest policy within 0.5% of the cheapest on problem %i',
    (seed) => {
      const solution = solve(forEngine(wideProblem(seed)));
      const least = Math.min(...solution.policies.map(({ cost }) => cost));
      expect(solution.policies.map(({ name }) => name)).toEqual(BACKORDER_POLICIES);
      expect(solution.recommended).toBe(
        solution.policies.find(({ cost }) => cost <= 1.005 * least).name,
      );
      const contained = solution.policies.filter(({ name }) => name !== 'single-index');
      expectWithin(
        policyOf(solution, 'capped-dual-index').cost,
        Math.min(...contained.map(({ cost }) => cost)),
        1e-9,
      );
    },
  );

  it.each(seeds(16))('scales with the costs on problem %i', (seed) => {
    const problem = forEngine(seed % 2 ? wideProblem(seed) : smallProblem(seed));
    const scaledUp = (supply) => ({ ...supply, unitCost: 37 * supply.unitCost });
    const solution = solve(problem);
    const scaled = solve({
      ...problem,
      holdingCost: 37 * problem.holdingCost,
      backorderCost: 37 * problem.backorderCost,
      regular: scaledUp(problem.regular),
      express: scaledUp(problem.express),
    });
    expectWithin(scaled.lowerBound, 37 * solution.lowerBound, 1e-6);
    solution.policies.forEach(({ parameters, cost }, k) => {
      expect(scaled.policies[k].parameters).toEqual(parameters);
      expectWithin(scaled.policies[k].cost, 37 * cost, 1e-8);
    });
  });

  it('gives the same answer whatever was solved before, and the same policies without the bound', () => {
    const problem = forEngine(wideProblem(5));
    const first = solve(problem);
    seeds(4).forEach((seed) => solve(forEngine(wideProblem(seed))));
    expect(solve(problem)).toEqual(first);
    const parametersOf = ({ policies }) => policies.map(({ parameters }) => parameters);
    expect(parametersOf(solve(problem, { bound: false }))).toEqual(parametersOf(first));
    expect(solve(problem, { policies: ['dual-index'] }).policies).toEqual([
      policyOf(first, 'dual-index'),
    ]);
  });

  it('keeps levels whole, and costs in proportion, at a mean of a million', () => {
    const [thousand, million] = [1e3, 1e6].map((mean) =>
      solve(problemOf({ family: 'gamma', mean, sd: 0.31 * mean })),
    );
    million.policies.forEach(({ parameters, cost }, k) => {
      expect(Object.values(parameters).every(Number.isInteger)).toBe(true);
      expectWithin(cost, 1000 * thousand.policies[k].cost, 0.005);
    });
  });

  it('allows two standard errors in the gap, against the optimum where it is known', () => {
    const policy = { cost: 101, standardError: 0.5 };
    expect(gapOf(policy, 85)).toBeCloseTo(0.2);
    expect(gapAmong(policy, { policies: [policy], lowerBound: 85, optimalCost: 100 })).toBeCloseTo(
      0.02,
    );
    expect(gapOf({ cost: 0, standardError: 0 }, 0)).toBe(0);
  });

  it('gives no certificate from a bound of zero, or from one that a cost contradicts', () => {
    const policy = { cost: 101, standardError: 0.5 };
    expect(gapOf(policy, 0)).toBe('no-bound');
    expect(gapOf(policy, 102.9)).toBe(0);
    expect(gapOf(policy, 103.1)).toBe('fault');
    expect(gapOf({ cost: 101, standardError: 0 }, 101.001)).toBe('fault');
    const costlier = { cost: 150, standardError: 0 };
    expect(gapAmong(costlier, { policies: [policy, costlier], lowerBound: 120 })).toBe('fault');
  });

  it('simulates no cost that rests on events too rare for its path', () => {
    const problem = problemOf(
      { family: 'negative-binomial', mean: 100, sd: 10_000 },
      {
        backorderCost: 1e8,
        regular: { unitCost: 0, leadTime: 8, multiple: 2.5 },
        express: { unitCost: 5e11, leadTime: 2 },
      },
    );
    const { policies, lowerBound, gap } = solve(problem);
    for (const { name, cost } of policies) expect(cost, name).toBeGreaterThan(lowerBound);
    expect(gap).toBeLessThan(0.003);
  });
});

describe('cases with a known answer', () => {
  it.each([
    ['express-only', /neither more expensive nor slower/, suppliers([10, 4], [9, 1])],
    ['express-only', /neither more expensive nor slower/, suppliers([10, 4], [10, 1])],
    ['regular-only', /neither more expensive nor slower/, suppliers([10, 2], [12, 2])],
    ['regular-only', /neither more expensive nor slower/, suppliers([10, 1], [12, 3])],
    ['regular-only', /premium is more than/, suppliers([10, 3], [48, 1])],
  ])('%s, as %s', (name, reason, terms) => {
    const problem = problemOf(POISSON, terms);
    const solution = solve(problem);
    expect(solution).toMatchObject({ recommended: name, gap: 0 });
    expect(reasonFor(problem)).toMatch(reason);
    for (const policy of solution.policies) {
      expect(Math.abs(errorsFromWarehouse(problem, policy, 3, 20_000)), policy.name).toBeLessThan(
        4.5,
      );
    }
  });

  it('swaps the roles where the regular supplier is the faster and more expensive', () => {
    const problem = problemOf(POISSON, suppliers([12, 1], [10, 6]));
    const [usual, swapped] = [solve(problemOf(POISSON)), solve(problem)];
    const [was, is] = [usual, swapped].map((solution) => policyOf(solution, 'capped-dual-index'));
    expect(swapped).toMatchObject({ rolesSwapped: true, lowerBound: usual.lowerBound });
    expect(is).toMatchObject({
      parameters: was.parameters,
      expressShare: expect.closeTo(1 - was.expressShare, 6),
    });
    expectWithin(
      policyOf(swapped, 'express-only').cost,
      policyOf(usual, 'regular-only').cost,
      1e-12,
    );
    expect(reasonFor(problem)).toMatch(/regular supplier is the faster/);
  });

  it.each([
    [7, true],
    [2.5, false],
  ])('meets a steady demand of %f with a steady order at no cost', (mean, wholeUnits) => {
    const solution = solve(problemOf({ family: 'normal', mean, sd: 0 }, {}, wholeUnits));
    expect(solution).toMatchObject({ recommended: 'capped-dual-index', gap: 0 });
    expect(policyOf(solution, 'tailored-base-surge')).toMatchObject({
      cost: 0,
      parameters: { standingOrder: mean, expressLevel: 2 * mean },
    });
    expect(policyOf(solution, 'capped-dual-index').parameters).toEqual({
      cap: mean,
      expressLevel: 2 * mean,
      regularLevel: 7 * mean,
    });
  });

  it('holds nothing for no demand, whatever the limits', () => {
    const problem = problemOf(
      { family: 'poisson', mean: 0 },
      { regular: { unitCost: 1, leadTime: 4, minOrder: 50 } },
    );
    for (const { cost, parameters, fillRate } of solve(problem).policies) {
      expect([cost, fillRate, Math.max(...Object.values(parameters).map(Math.abs))]).toEqual([
        0, 1, 0,
      ]);
    }
    expect(reasonFor(problem)).toMatch(/No demand/);
  });

  it.each(['regular', 'express'])(
    'plans an item with only a %s supplier, whichever policy is asked for',
    (source) => {
      const problem = problemOf(POISSON, {
        [source === 'regular' ? 'express' : 'regular']: undefined,
      });
      const solution = solve(problem, { policies: ['dual-index'] });
      expect(solution).toMatchObject({
        policies: [{ name: `${source}-only`, premiumCost: 0 }],
        gap: 0,
      });
      expect(reasonFor(problem)).toBe('This item has only one supplier.');
    },
  );
});

describe('the reason for a recommendation', () => {
  it('gives the saving on the best simpler policy', () => {
    expect(reasonFor(forEngine(uniformExample(4, 10)))).toMatch(
      /^Capped dual index is the cheapest policy: 3\.\d% below the best simpler one, dual index\.$/,
    );
  });

  it('gives the price of a simpler policy', () => {
    expect(reasonFor(forEngine(uniformExample(3, 5)))).toMatch(
      /^Tailored base-surge is simpler to run than the cheapest policy, capped dual index, and costs only 0\.\d% more\.$/,
    );
  });
});

describe('extreme problems', () => {
  it.each([
    ['a huge premium', problemOf(POISSON, { backorderCost: 1e7, ...suppliers([0, 9], [1e6, 0]) })],
    [
      'a huge premium on a swapped supplier',
      problemOf({ family: 'normal', mean: 1e6, sd: 1e3 }, suppliers([1e7, 0], [15, 8])),
    ],
    [
      'a mean a hair above a whole number',
      problemOf({ family: 'poisson', mean: 2 + 1e-9 }, suppliers([0, 9], [150, 0])),
    ],
    ['lead times of 1000 periods', problemOf(POISSON, suppliers([0, 1000], [3, 200]))],
    [
      'demand once in a billion periods',
      problemOf({ family: 'poisson', mean: 1e-9 }, suppliers([10, 200], [200, 0])),
    ],
    ['a very long tail', problemOf({ family: 'lognormal', mean: 100, sd: 2000 })],
    [
      'costs of zero that round below it',
      problemOf(
        { family: 'uniform', min: 1, max: 1 },
        {
          holdingCost: 1e-6,
          backorderCost: 1e-6,
          regular: { unitCost: 10, leadTime: 0, multiple: 2.5 },
          express: { unitCost: 0, leadTime: 1000 },
        },
        false,
      ),
    ],
  ])('finishes with finite figures above the bound for %s', (_, problem) => {
    const solution = solve(problem, { optimum: true });
    expect(JSON.stringify(solution)).not.toContain('null');
    for (const { name, cost, standardError } of solution.policies)
      expect(cost + 4 * standardError, name).toBeGreaterThanOrEqual(solution.lowerBound);
  });
});
