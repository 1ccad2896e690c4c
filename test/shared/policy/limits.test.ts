import { describe, expect, it } from 'vitest';
import { InputError } from '../../../shared/basics/input-error.ts';
import { gridOfDistribution } from '../../../shared/demand/discretise.ts';
import { solve } from '../../../shared/policy/solve.ts';
import { plainOptimum } from '../../reference/plain-optimum.ts';
import { forEngine } from '../../reference/plain-problem.ts';
import { smallProblem, wideProblem, withLimits } from '../../reference/problem-families.ts';
import { ordererOf, simulateWarehouse } from '../../reference/simulator.ts';
import { errorsFromWarehouse, policyOf, problemOf, seeds } from './helpers.ts';

function limited(
  regular: object,
  express: object | null = {},
  distribution = { family: 'poisson', mean: 10 },
) {
  const problem = problemOf(distribution);
  return {
    ...problem,
    regular: { ...problem.regular, ...regular },
    express: express ? { ...problem.express, ...express } : undefined,
  };
}

describe('ordering limits', () => {
  it('are in force in every reported cost', () => {
    const errors = seeds(18).flatMap((seed) => {
      const problem = forEngine(
        withLimits(seed % 3 ? wideProblem(seed) : smallProblem(seed), seed),
      );
      return solve(problem).policies.map((policy, k) =>
        errorsFromWarehouse(problem, policy, 10 * seed + k),
      );
    });
    expect(Math.max(...errors.map(Math.abs))).toBeLessThan(4.5);
    expect(
      Math.sqrt(errors.reduce((sum, error) => sum + error ** 2, 0) / errors.length),
    ).toBeLessThan(1.3);
  });

  it.each([
    ['a lot on its way beyond all likely demand', forEngine(withLimits(smallProblem(93), 93))],
    [
      'a coarse grid',
      limited(
        { multiple: 144, minOrder: 1000 },
        { multiple: 12 },
        { family: 'gamma', mean: 900, sd: 400 },
      ),
    ],
    ['a capacity on the cheaper and faster supplier', limited({}, { unitCost: 9, capacity: 7 })],
    [
      'divisible goods',
      {
        ...limited({ minOrder: 7.3 }, { multiple: 0.75, capacity: 6 }),
        demand: gridOfDistribution({ family: 'gamma', mean: 2.5, sd: 1 }, false),
      },
    ],
    [
      'demand that is never small',
      limited({ minOrder: 70 }, { capacity: 30 }, { family: 'uniform', min: 20, max: 35 }),
    ],
    ['equal lead times', limited({ leadTime: 1, capacity: 8 })],
    ['a minimum of 100 periods', limited({ minOrder: 1000 })],
  ])('are costed truly with %s', (_, problem) => {
    for (const policy of solve(problem).policies) {
      expect(Math.abs(errorsFromWarehouse(problem, policy, 5)), policy.name).toBeLessThan(4.5);
    }
  });

  it.each([
    [{ minOrder: 200 }, null],
    [{ multiple: 48 }, null],
    [{ capacity: 12 }, null],
    [{ minOrder: 600 }, { minOrder: 600 }],
    [{ minOrder: 1000 }, { unitCost: 40 }],
    [{ minOrder: 200 }, { unitCost: 10.5 }],
    [{ minOrder: 400 }, { unitCost: 10.5, multiple: 30 }],
  ])('raise the bound, so that the gap stays informative under %j and %j', (regular, express) => {
    expect(solve(limited(regular, express)).gap).toBeLessThan(express ? 0.06 : 0.005);
  });

  const smallLots = seeds(12).map((seed) => {
    const problem = smallProblem(4 * seed + (seed % 3), [2]);
    const regularLimits = [{ minOrder: 8 }, { multiple: 5 }, { capacity: 1 }, { minOrder: 11 }];
    return {
      ...problem,
      regular: { ...problem.regular, ...regularLimits[seed % 4], leadTime: 2 },
      express: { ...problem.express, minOrder: seed < 8 ? 0 : 5, leadTime: 0 },
    };
  });
  it.each(smallLots)('leave the bound below the optimum under them, on problem %#', (problem) => {
    const solution = solve(forEngine(problem));
    const optimum = plainOptimum(problem);
    expect(solution.lowerBound).toBeLessThanOrEqual(optimum * (1 + 1e-7));
    const { cost, standardError } = policyOf(solution, solution.recommended);
    expect(cost + 4 * standardError).toBeGreaterThan(optimum * (1 - 1e-7));
  });

  // Where speed is cheap, giving both suppliers the short lead time loses little.
  it.each([
    [{ minOrder: 12 }, { unitCost: 10.2 }, 0.95],
    [{ minOrder: 12 }, { unitCost: 10.5 }, 0.85],
    [{ multiple: 14 }, { unitCost: 10.2, minOrder: 6 }, 0.85],
    [{ capacity: 1 }, { unitCost: 10.2, minOrder: 9 }, 0.65],
  ])('keep the bound near the optimum under %j and %j', (regular, express, least) => {
    const problem = {
      demand: { pmf: [0, 0.1, 0.2, 0.4, 0.3] },
      holdingCost: 1,
      backorderCost: 9,
      regular: { unitCost: 10, leadTime: 2, ...regular },
      express: { leadTime: 0, ...express },
    };
    const share = solve(forEngine(problem)).lowerBound / plainOptimum(problem);
    expect(share).toBeLessThanOrEqual(1);
    expect(share).toBeGreaterThan(least);
  });

  it.each([[{}], [{ multiple: 10 }]])(
    'let steady demand make up a shortage, with %j for express',
    (express) => {
      const problem = limited({ multiple: 10 }, express, { family: 'gamma', mean: 100, sd: 0 });
      const solution = solve(problem);
      const { name, parameters, cost } = policyOf(solution, solution.recommended);
      const seen = simulateWarehouse(problem, ordererOf(problem, name, parameters), {
        periods: 4000,
        startStock: -50,
      });
      expect([cost, seen.cost]).toEqual([0, 0]);
    },
  );

  it('are not costed from a run too short to use up a pack, where demand is all but one pack', () => {
    const problem = {
      ...limited({ leadTime: 40, multiple: 240 }, { unitCost: 10.01, leadTime: 2, multiple: 240 }),
      demand: gridOfDistribution({ family: 'normal', mean: 240, sd: 0.24 }, false),
      backorderCost: 0.1,
    };
    // In the long run, anything up to a whole pack is left over.
    const evenlyUpToAPack = (240 / 2) * (0.1 / 1.1);
    for (const { name, cost } of solve(problem).policies) {
      expect(cost, name).toBeGreaterThan(0.99 * evenlyUpToAPack);
    }
  });

  it('are tuned for, which beats rounding the orders of the policy without them', () => {
    const problem = limited({ minOrder: 60 }, { multiple: 12 });
    const [tuned, free] = [problem, limited({})].map((each) => policyOf(solve(each), 'dual-index'));
    const rounded = simulateWarehouse(problem, ordererOf(problem, 'dual-index', free.parameters));
    expect(tuned.cost).toBeLessThan(0.9 * rounded.cost);
  });

  it('give standing orders and caps that the supplier accepts', () => {
    const solution = solve(limited({ multiple: 4, capacity: 19 }));
    expect(policyOf(solution, 'tailored-base-surge').parameters.standingOrder).toBe(8);
    expect([8, 12, 16]).toContain(policyOf(solution, 'capped-dual-index').parameters.cap);
  });

  it('are priced against the recommendation without them', () => {
    const free = solve(limited({}));
    expect(free).not.toHaveProperty('costWithoutLimits');
    const { cost } = policyOf(free, free.recommended);
    expect(solve(limited({ minOrder: 50 }, { minOrder: 30 })).costWithoutLimits).toBe(cost);
    expect(solve(limited({ capacity: 1000 }))).toMatchObject({
      costWithoutLimits: cost,
      policies: free.policies,
    });
  });

  it('rule out a supplier that cannot meet demand alone', () => {
    const { policies } = solve(limited({ capacity: 7 }, { capacity: 6 }));
    expect(policies.map(({ name }) => name)).toEqual([
      'tailored-base-surge',
      'single-index',
      'dual-index',
      'capped-dual-index',
    ]);
  });

  it.each([
    [
      limited({ minOrder: 50, capacity: 40 }),
      /regular minimum order of 50 is above its capacity of 40/,
    ],
    [
      limited({}, { minOrder: 25, multiple: 12, capacity: 30 }),
      /express order in multiples of 12 is 36, which is above its capacity of 30/,
    ],
    [
      limited({ capacity: 5 }, { capacity: 4 }),
      /allow 9 a period \(regular 5, express 4\), which is below the mean demand of 10/,
    ],
    [
      limited({ capacity: 11, multiple: 6 }, null),
      /regular capacity allows 6 a period in whole lots/,
    ],
    [limited({ capacity: 10 }, null), /leaves no room above the mean demand of 10/],
  ])('that cannot be met are refused %#', (problem, message) => {
    expect(() => solve(problem)).toThrow(InputError);
    expect(() => solve(problem)).toThrow(message);
  });
});
