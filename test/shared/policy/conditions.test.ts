import { describe, expect, it } from 'vitest';
import { formatFor } from '../../../shared/basics/format.ts';
import { exactOptimum } from '../../../shared/policy/exact-optimum.ts';
import { answerProblem } from '../../../shared/policy/problem-answer.ts';
import { parseProblems } from '../../../shared/policy/problem-file.ts';
import { recommendationReason } from '../../../shared/policy/recommendation.ts';
import { withSafetyLeadTime } from '../../../shared/policy/safety-lead-time.ts';
import { solve } from '../../../shared/policy/solve.ts';
import { optimumIfSmall } from '../../reference/conditions-optimum.ts';
import { simulateUnderConditions } from '../../reference/conditions-warehouse.ts';
import { CONDITIONS, ORDER_COSTS } from '../../reference/figures.ts';
import { forEngine } from '../../reference/plain-problem.ts';
import { mixedConditions } from '../../reference/problem-families.ts';
import { expectWithin, policyOf, problemOf, seeds } from './helpers.ts';

const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
const recommendationOf = (solution) => policyOf(solution, solution.recommended);
const inWarehouse = (problem, { name, parameters }, options = {}) =>
  simulateUnderConditions(problem, name, parameters, options);

describe('solve under calendars, delays and order costs', () => {
  it.each([
    ['conditions', CONDITIONS],
    ['order costs', ORDER_COSTS],
  ])('is on average close to the known optima for %s, in a plain warehouse', (_, rows) => {
    const excesses = rows.map(({ problem, best }) => {
      const posed = forEngine(problem);
      return inWarehouse(posed, recommendationOf(solve(posed, { bound: false }))).cost / best - 1;
    });
    expect(mean(excesses)).toBeLessThan(0.03);
    expect(Math.max(...excesses)).toBeLessThan(0.06);
  });

  it.each(seeds(22))('reports what each policy does in that warehouse, on problem %i', (seed) => {
    const problem = forEngine(mixedConditions(seed));
    const solution = solve(problem);
    expect(solution.gap).not.toBe('fault');
    for (const policy of solution.policies) {
      const seen = inWarehouse(problem, policy, { periods: 40_000, seed: seed + 1 });
      const error = Math.hypot(policy.standardError, seen.standardError, 1e-6);
      expect(Math.abs(policy.cost - seen.cost) / error, policy.name).toBeLessThan(4);
      expect(Math.abs(policy.fillRate - seen.fillRate), policy.name).toBeLessThan(0.02);
      expect(Math.abs(policy.serviceLevel - seen.serviceLevel), policy.name).toBeLessThan(0.02);
      expectWithin((policy.orderingCost ?? 0) + 1, seen.orderingCost + 1, 0.03);
    }
  });

  it('is close to the exact optimum of random problems, and never clearly below it', () => {
    const excesses = seeds(66).flatMap((seed) => {
      const problem = mixedConditions(seed);
      const optimum = optimumIfSmall(problem, 20_000);
      if (optimum === undefined) return [];
      const { cost, standardError } = recommendationOf(solve(forEngine(problem), { bound: false }));
      expect(cost + 4 * standardError, `problem ${seed}`).toBeGreaterThan(optimum * 0.9999);
      return cost / optimum - 1;
    });
    expect(excesses.length).toBeGreaterThan(25);
    expect(mean(excesses)).toBeLessThan(0.015);
  });

  it('buys from an express supplier that is no faster, between the other’s order dates', () => {
    const problem = problemOf(
      { family: 'poisson', mean: 2 },
      {
        regular: { unitCost: 0, leadTime: 1, orderEvery: 4 },
        express: { unitCost: 1, leadTime: 1 },
      },
    );
    const solution = solve(problem, { optimum: true });
    // The regular supplier alone, and the optimum, from a dynamic programme.
    expect(policyOf(solution, 'regular-only').cost).toBeCloseTo(7.97, 2);
    expectWithin(recommendationOf(solution).cost, 5.856, 0.015);
    expect(solution.lowerBound).toBeLessThan(5.8565);
    expect(solution.optimalCost).toBeUndefined();
    expect(recommendationReason(problem, solution, formatFor('en'))).not.toMatch(/nothing to add/);
    expect(() => exactOptimum(problem)).toThrow(/no order calendar/);
  });

  it('costs a lot that a capacity cuts short by the orders that it really takes', () => {
    const regular = { unitCost: 10, leadTime: 7, capacity: 123, orderCost: 100 };
    const terms = { holdingCost: 0.007, backorderCost: 10, regular, express: undefined };
    const problem = problemOf({ family: 'negative-binomial', mean: 7.5, sd: 5.5 }, terms);
    expectWithin(recommendationOf(solve(problem)).orderingCost, (100 * 7.5) / 123, 0.01);
  });

  it('meets the service level that its costs imply, under long delays', () => {
    const delayPmf = seeds(50).map((days) => 0.875 ** days / 8 / (1 - 0.875 ** 50));
    const problem = problemOf(
      { family: 'negative-binomial', mean: 14, sd: 7 },
      { regular: { unitCost: 0, leadTime: 60, delayPmf }, express: { unitCost: 146, leadTime: 5 } },
    );
    const policy = recommendationOf(solve(problem, { bound: false }));
    expect(policy.serviceLevel).toBeGreaterThan(0.947);
    expect(inWarehouse(problem, policy, { periods: 400_000 }).serviceLevel).toBeGreaterThan(0.943);
  });

  it('waits for the stock to settle where a minimum is just one interval’s demand', () => {
    const regular = { unitCost: 10, leadTime: 1, orderEvery: 2, minOrder: 15 };
    const problem = problemOf(
      { family: 'gamma', mean: 7.5, sd: 0.375 },
      { regular, express: undefined },
      false,
    );
    const policy = recommendationOf(solve(problem, { bound: false }));
    expectWithin(policy.cost, inWarehouse(problem, policy, { periods: 2e6 }).cost, 0.03);
  });

  it('takes a capacity to be for one order', () => {
    const regular = { unitCost: 10, leadTime: 2, orderEvery: 4, capacity: 30 };
    const problem = problemOf({ family: 'poisson', mean: 10 }, { regular, express: undefined });
    expect(() => solve(problem)).toThrow(
      /allows 7.5 a period, which is below the mean demand of 10/,
    );
  });

  it('solves terms that are no condition at all as the paper’s problem', () => {
    const plain = problemOf({ family: 'poisson', mean: 10 });
    const regular = { ...plain.regular, orderEvery: 1, orderCost: 0, delayPmf: [1, 0] };
    expect(answerProblem({ ...plain, regular })).toEqual(answerProblem(plain));
  });

  it('gives a reorder point to each level whose supplier has an order cost, and to no other', () => {
    const plain = problemOf({ family: 'poisson', mean: 10 });
    const { policies } = answerProblem({ ...plain, regular: { ...plain.regular, orderCost: 200 } });
    for (const policy of Object.values(policies)) {
      expect(policy.expressReorderPoint).toBeUndefined();
      expect(policy.regularReorderPoint < policy.regularLevel).toBe('regularLevel' in policy);
    }
  });
});

describe('a safety lead time', () => {
  const solved = (regular) => {
    const problem = problemOf(
      { family: 'poisson', mean: 2 },
      {
        backorderCost: 39,
        regular: { unitCost: 0, leadTime: 2, ...regular },
        express: { unitCost: 3, leadTime: 0 },
      },
    );
    return { problem, solution: solve(problem) };
  };

  it('saves where a large order is now and then very late', () => {
    const plain = solved({ orderEvery: 3, delayPmf: [0.8, 0, 0, 0.2] });
    const { problem, solution } = withSafetyLeadTime(plain);
    expect(problem.regular.safetyLeadTime).toBe(3);
    expect(solution.lowerBound).toBe(plain.solution.lowerBound);
    const seen = inWarehouse(problem, recommendationOf(solution)).cost;
    expectWithin(recommendationOf(solution).cost, seen, 0.02);
    expect(seen).toBeLessThan(
      0.93 * inWarehouse(plain.problem, recommendationOf(plain.solution)).cost,
    );
  });

  it('is not used for a punctual supplier', () => {
    expect(withSafetyLeadTime(solved({ orderEvery: 3 }))).toBeUndefined();
  });
});

describe('a problem file’s conditions', () => {
  it.each([
    [{ orderEvery: 0 }, 'regular.orderEvery must be 1 or more (it is 0)'],
    [{ orderEvery: 1.5 }, 'regular.orderEvery must be a whole number of periods'],
    [{ orderEvery: 367 }, 'regular.orderEvery can be at most 366 periods'],
    [{ orderCost: -1 }, 'regular.orderCost cannot be negative'],
    [{ delayPmf: [0.5, 0.2] }, 'regular.delayPmf must add up to 1, and adds up to 0.7'],
    [{ delayPmf: [] }, 'regular.delayPmf must add up to 1, and adds up to 0'],
    [{ safetyLeadTime: 2 }, 'regular.safetyLeadTime is for a supplier that can be late'],
  ])('refuse %j', (terms, message) => {
    const regular = { unitCost: 1, leadTime: 1, ...terms };
    const text = JSON.stringify({
      demand: { pmf: [0, 1] },
      holdingCost: 1,
      backorderCost: 9,
      regular,
    });
    expect(() => parseProblems(text, 'p.json')).toThrow(`p.json, problem 1: ${message}`);
  });
});
