import { describe, expect, it } from 'vitest';
import { lowerBoundOf } from '../../../shared/policy/bound/lower-bound.ts';
import { Model } from '../../../shared/policy/model.ts';
import { solve } from '../../../shared/policy/solve.ts';
import { uniformExample } from '../../reference/figures.ts';
import { forEngine, type PlainProblem } from '../../reference/plain-problem.ts';
import { plainLowerBound } from '../../reference/plain-solvers.ts';
import { countPmf, smallProblem, wideProblem } from '../../reference/problem-families.ts';
import { expectWithin, problemOf, seeds } from './helpers.ts';

const boundOf = (problem: PlainProblem) => lowerBoundOf(new Model(forEngine(problem)));

describe('the lower bound', () => {
  it.each(seeds(16))('is the minimum that a nested line search finds on problem %i', (seed) => {
    const problem = smallProblem(seed);
    const plain = plainLowerBound(problem);
    expect(boundOf(problem)).toBeLessThanOrEqual(plain);
    expectWithin(boundOf(problem), plain, 1e-4);
  });

  it.each(seeds(60))(
    'lies below the optimum, and that below every policy, on problem %i',
    (seed) => {
      const { lowerBound, optimalCost, policies } = solve(forEngine(smallProblem(seed)), {
        optimum: true,
      });
      expect(lowerBound).toBeLessThanOrEqual(optimalCost);
      for (const { name, cost, standardError } of policies)
        expect(optimalCost, name).toBeLessThanOrEqual(cost * (1 + 1e-9) + 4 * standardError);
    },
  );

  it.each(seeds(24))('is the optimum when the lead times differ by one, on problem %i', (seed) => {
    const problem = seed % 3 ? smallProblem(seed, [1]) : wideProblem(seed, [1]);
    const { lowerBound, optimalCost } = solve(forEngine(problem), { optimum: true });
    expectWithin(lowerBound, optimalCost, 1e-4);
  });

  it.each(seeds(12))('never falls as the regular lead time grows, on problem %i', (seed) => {
    const problem = seed < 8 ? smallProblem(seed) : wideProblem(seed);
    const bounds = [0, 1, 2, 3, 5, 9, 17, 40].map((gap) =>
      boundOf({
        ...problem,
        regular: { ...problem.regular, leadTime: problem.express.leadTime + gap },
      }),
    );
    // On wide demand the search stops once it is within 0.02% of the minimum.
    const slack = seed < 8 ? 1e-6 : 3e-4;
    bounds
      .slice(1)
      .forEach((bound, k) => expect(bound).toBeGreaterThanOrEqual(bounds[k] * (1 - slack)));
  });

  it.each([
    [2, 22.714],
    [8, 25.941],
    [32, 26.706],
    [128, 26.737],
  ])(
    'rises to the cost of divisible base-surge: at a lead time of %i it is %f',
    (leadTime, bound) => {
      expectWithin(boundOf(uniformExample(leadTime)), bound, 5e-4);
    },
  );

  it.each([0.5, 4, 40])(
    'on a coarse grid stays just below that in single units, at premium %f',
    (premium) => {
      const terms = {
        regular: { unitCost: 0, leadTime: 3 },
        express: { unitCost: premium, leadTime: 0 },
      };
      const coarse = problemOf({ family: 'negative-binomial', mean: 90, sd: 25 }, terms);
      const exact = boundOf({ ...coarse, ...terms, demand: { pmf: countPmf(90, 25 ** 2 / 90) } });
      expect(coarse.demand.step).toBe(2);
      expect(lowerBoundOf(new Model(coarse))).toBeLessThan(exact);
      expectWithin(lowerBoundOf(new Model(coarse)), exact, 0.003);
    },
  );
});
