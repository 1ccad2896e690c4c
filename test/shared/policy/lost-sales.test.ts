import { describe, expect, it } from 'vitest';
import { formatFor } from '../../../shared/basics/format.ts';
import { InputError } from '../../../shared/basics/input-error.ts';
import { policyCurves } from '../../../shared/policy/curves.ts';
import { exactOptimum } from '../../../shared/policy/exact-optimum.ts';
import { recommendationReason } from '../../../shared/policy/recommendation.ts';
import { solve } from '../../../shared/policy/solve.ts';
import { LOST_SALES } from '../../reference/figures.ts';
import { forEngine } from '../../reference/plain-problem.ts';
import { wideProblem, withLimits, withLostSales } from '../../reference/problem-families.ts';
import { ordererOf, simulateWarehouse } from '../../reference/simulator.ts';
import { errorsFromWarehouse, expectWithin, lostSalesOf, policyOf, seeds } from './helpers.ts';

const FORMAT = formatFor('en-US');
const POISSON = { family: 'poisson', mean: 10 } as const;
const ALONE = { express: undefined };
const namesOf = ({ policies }) => policies.map(({ name }) => name);
const recommendationOf = (problem) => {
  const solution = solve(problem);
  return policyOf(solution, solution.recommended);
};

describe('solve under lost sales', () => {
  it('is on average within 2% of the best known costs, on the reference simulator', () => {
    const excesses = LOST_SALES.map(({ problem, best }) => {
      const posed = forEngine(problem);
      const { name, parameters } = recommendationOf(posed);
      return simulateWarehouse(posed, ordererOf(posed, name, parameters)).cost / best - 1;
    });
    expect(excesses.reduce((sum, excess) => sum + excess) / excesses.length).toBeLessThan(0.02);
    expect(Math.max(...excesses)).toBeLessThan(0.065);
  });

  it('offers the policies that the suppliers allow, and the same answer every time', () => {
    const single = ['capped-base-stock', 'constant-order'];
    expect(namesOf(solve(lostSalesOf(POISSON, ALONE)))).toEqual(['regular-only', ...single]);
    expect(namesOf(solve(lostSalesOf(POISSON, { regular: undefined })))).toEqual([
      'express-only',
      ...single,
    ]);
    const both = solve(lostSalesOf(POISSON));
    expect(both.policies).toHaveLength(8);
    expect(solve(lostSalesOf(POISSON))).toEqual(both);
    expect(solve(lostSalesOf(POISSON), { policies: ['dual-index'] }).policies).toEqual([
      policyOf(both, 'dual-index'),
    ]);
  });

  it.each(seeds(12))(
    'reports the costs that the reference simulator sees on problem %i',
    (seed) => {
      const plain = wideProblem(seed, [1, 3, 8]);
      const problem = forEngine(withLostSales(seed % 3 === 2 ? withLimits(plain, seed) : plain));
      for (const policy of solve(problem).policies) {
        expect(Math.abs(errorsFromWarehouse(problem, policy, seed)), policy.name).toBeLessThan(4);
      }
    },
  );

  it.each([
    [
      'swapped roles',
      POISSON,
      { regular: { unitCost: 12, leadTime: 1 }, express: { unitCost: 10, leadTime: 5 } },
      true,
    ],
    [
      'a multiple that is not whole',
      POISSON,
      { regular: { unitCost: 10, leadTime: 3, multiple: 2.5 } },
      true,
    ],
    [
      'divisible goods',
      { family: 'gamma', mean: 4, sd: 3 },
      { express: { unitCost: 11, leadTime: 0 } },
      false,
    ],
  ] as const)('reports the service and the split with %s', (_, demand, terms, wholeUnits) => {
    const problem = lostSalesOf(demand, terms, wholeUnits);
    for (const policy of solve(problem).policies) {
      const seen = simulateWarehouse(problem, ordererOf(problem, policy.name, policy.parameters), {
        periods: 100_000,
      });
      expectWithin(policy.cost, seen.cost, 0.03);
      expect(policy.premiumCost + policy.holdingCost + policy.backorderCost).toBeCloseTo(
        policy.cost,
        9,
      );
      for (const share of ['fillRate', 'serviceLevel', 'expressShare'] as const) {
        expect(Math.abs(policy[share] - seen[share]), `${policy.name} ${share}`).toBeLessThan(
          0.012,
        );
      }
    }
  });

  it.each(seeds(16))(
    'never makes a policy noticeably worse than one it contains, on problem %i',
    (seed) => {
      const plain = wideProblem(seed + 100);
      const solution = solve(forEngine(withLostSales(seed % 2 ? withLimits(plain, seed) : plain)));
      const contains = {
        'capped-base-stock': ['regular-only', 'constant-order'],
        'tailored-base-surge': ['express-only', 'constant-order'],
        'single-index': ['regular-only', 'express-only'],
        'dual-index': ['regular-only', 'express-only'],
        'capped-dual-index': ['dual-index', 'tailored-base-surge', 'capped-base-stock'],
      } as const;
      for (const [richer, simpler] of Object.entries(contains)) {
        const least = Math.min(...simpler.map((name) => policyOf(solution, name).cost));
        expect(policyOf(solution, richer as keyof typeof contains).cost).toBeLessThan(
          1.003 * least,
        );
      }
    },
  );

  it('costs a constant order exactly: for exponential demand its stock is r² / 2(μ − r)', () => {
    const problem = lostSalesOf({ family: 'exponential', mean: 10 }, ALONE, false);
    const { parameters, averageStock, fillRate, standardError } = policyOf(
      solve(problem),
      'constant-order',
    );
    const order = parameters.standingOrder;
    expect(standardError).toBe(0);
    expectWithin(order, 10 * (1 - Math.sqrt(1 / (2 * 19 + 1))), 0.005);
    expectWithin(averageStock, order ** 2 / (2 * (10 - order)), 0.005);
    expectWithin(fillRate, order / 10, 1e-6);
  });

  it('gives the newsvendor at lead time 0, with no gap', () => {
    const demand = { family: 'uniform', min: 0, max: 4 } as const;
    const problem = lostSalesOf(demand, {
      ...ALONE,
      lostSaleCost: 3,
      regular: { unitCost: 1, leadTime: 0 },
    });
    expect(recommendationOf(problem)).toMatchObject({
      parameters: { regularLevel: 3 },
      standardError: 0,
    });
    expect(recommendationOf(problem).cost).toBeCloseTo((3 + 2 + 1 + 3) / 5, 9);
    expect(solve(problem).gap).toBe(0);
  });

  it('prefers a level to a constant order, even where the lead time makes them cost the same', () => {
    const problem = lostSalesOf(POISSON, {
      ...ALONE,
      lostSaleCost: 4,
      regular: { unitCost: 1, leadTime: 1000 },
    });
    const { name, parameters } = recommendationOf(problem);
    expect(name).toBe('capped-base-stock');
    expect(parameters.regularLevel).toBeLessThan(1001 * 10);
  });

  it('sells what a capacity below mean demand allows', () => {
    const problem = lostSalesOf(POISSON, {
      ...ALONE,
      regular: { unitCost: 1, leadTime: 2, capacity: 6 },
    });
    const { fillRate, backorderCost } = recommendationOf(problem);
    expectWithin(fillRate, 0.6, 0.005);
    expectWithin(backorderCost, 19 * 4, 0.005);
    expect(solve(problem).gap).toBeLessThan(0.01);
    expect(solve(problem).costWithoutLimits).toBeLessThan(15);
  });

  it('orders nothing where a lot would cost more to hold than it saves', () => {
    const problem = lostSalesOf(POISSON, {
      ...ALONE,
      regular: { unitCost: 1, leadTime: 2, minOrder: 1e6 },
    });
    const solution = solve(problem);
    expect(recommendationOf(problem)).toMatchObject({
      parameters: { regularLevel: 0 },
      fillRate: 0,
    });
    expect(solution.gap).toBe(0);
    expect(recommendationReason(problem, solution, FORMAT)).toContain('nothing is ordered');
  });

  it.each([
    [0, true],
    [7, true],
    [0.35, false],
    [1e9, true],
  ])('meets a level demand of %f at no cost', (mean, wholeUnits) => {
    const problem = lostSalesOf({ family: 'normal', mean, sd: 0 }, {}, wholeUnits);
    expect(recommendationOf(problem)).toMatchObject({
      name: 'regular-only',
      cost: 0,
      fillRate: 1,
      serviceLevel: 1,
    });
    expectWithin(recommendationOf(problem).parameters.regularLevel, 7 * mean, 1e-9);
    expect(solve(problem).gap).toBe(0);
  });

  it('holds half a lot under level demand', () => {
    const terms = { ...ALONE, regular: { unitCost: 1, leadTime: 3, minOrder: 130 } };
    expectWithin(
      recommendationOf(lostSalesOf({ family: 'normal', mean: 10, sd: 0 }, terms)).cost,
      60,
      0.002,
    );
  });

  it('scales with the volume', () => {
    const [small, large] = [1e3, 1e9].map(
      (mean) =>
        recommendationOf(lostSalesOf({ family: 'gamma', mean, sd: 0.3 * mean })).cost / mean,
    );
    expectWithin(large, small, 0.015);
  });

  it.each([
    [POISSON, 3e3],
    [POISSON, 1e8],
    [{ family: 'negative-binomial', mean: 0.05, sd: 0.4 }, 1e6],
    [{ family: 'poisson', mean: 0.05 }, 1e6],
    [{ family: 'gamma', mean: 10, sd: 30 }, 1e6],
    [{ family: 'negative-binomial', mean: 0.5, sd: 1.25 }, 3e3],
  ] as const)('counts losses too rare for a plain path, for %j at %f', (demand, lostSaleCost) => {
    const problem = lostSalesOf(demand, {
      ...ALONE,
      lostSaleCost,
      regular: { unitCost: 1, leadTime: 1 },
    });
    expect(solve(problem).gap).toBeLessThan(0.1);
  });
});

describe('the rest of a lost-sales answer', () => {
  it('explains itself without the shortcuts that hold for backorders', () => {
    const reasonFor = (terms) => {
      const problem = lostSalesOf(POISSON, terms);
      return recommendationReason(problem, solve(problem), FORMAT);
    };
    expect(reasonFor(ALONE)).toMatch(
      /^This item has only one supplier. Capped base-stock is the cheapest/,
    );
    expect(reasonFor({ express: { unitCost: 30, leadTime: 0 } })).toContain(
      'the cost of the lost sale',
    );
    expect(reasonFor({})).not.toContain('backorder');
  });

  it('has no curves and no exact optimum, and says so', () => {
    expect(policyCurves(lostSalesOf(POISSON))).toMatchObject({
      leadTimes: [],
      note: expect.stringContaining('lost'),
    });
    expect(() => exactOptimum(lostSalesOf(POISSON))).toThrow(InputError);
  });
});
