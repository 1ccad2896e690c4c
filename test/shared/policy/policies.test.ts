import { describe, expect, it } from 'vitest';
import { solve } from '../../../shared/policy/solve.ts';
import { uniformExample } from '../../reference/figures.ts';
import { forEngine, meanOf } from '../../reference/plain-problem.ts';
import {
  plainBaseSurge,
  plainIndexPolicies,
  plainIndexTrials,
  plainSingleIndex,
  plainSingleSource,
} from '../../reference/plain-solvers.ts';
import { smallProblem, wideProblem } from '../../reference/problem-families.ts';
import { ordererOf, simulateWarehouse } from '../../reference/simulator.ts';
import { errorsFromWarehouse, expectWithin, policyOf, problemOf, seeds } from './helpers.ts';

const BASE_SURGE = 'tailored-base-surge';

describe('exact policies', () => {
  it.each(seeds(40))('agree with the plain solvers on problem %i', (seed) => {
    const problem = seed < 32 ? smallProblem(seed) : wideProblem(seed, [2, 3, 5]);
    const solution = solve(forEngine(problem), { bound: false });
    for (const source of ['regular', 'express'] as const) {
      expectWithin(
        policyOf(solution, `${source}-only`).cost,
        plainSingleSource(problem, source).cost,
        1e-8,
      );
    }
    expectWithin(policyOf(solution, 'single-index').cost, plainSingleIndex(problem).cost, 1e-6);
  });

  // Direct iteration takes minutes where a standing order comes close to the mean.
  const clearOfMean = seeds(40).filter((seed) => meanOf(smallProblem(seed).demand.pmf) % 1 > 0.25);
  it.each(clearOfMean)('base-surge agrees with direct iteration on problem %i', (seed) => {
    const problem = smallProblem(seed);
    const [{ cost }] = solve(forEngine(problem), { policies: [BASE_SURGE] }).policies;
    expectWithin(cost, plainBaseSurge(problem).cost, 1e-7);
  });

  it('base-surge orders between whole units only for divisible goods', () => {
    const whole = forEngine(uniformExample(4));
    const divisible = { ...whole, demand: { ...whole.demand, wholeUnits: false } };
    expect(policyOf(solve(whole), BASE_SURGE)).toMatchObject({
      parameters: { standingOrder: 1 },
      cost: expect.closeTo(31.903, 3),
    });
    expect(policyOf(solve(divisible), BASE_SURGE)).toMatchObject({
      parameters: { standingOrder: 1.5 },
      cost: expect.closeTo(26.737, 3),
    });
  });

  it.each([1, 20, 200])(
    'base-surge has the overshoot r² / 2(μ − r) under exponential demand, at premium %i',
    (premium) => {
      const terms = { express: { unitCost: 10 + premium, leadTime: 0 } };
      const solution = solve(problemOf({ family: 'exponential', mean: 100 }, terms, false), {
        policies: [BASE_SURGE],
      });
      const [{ parameters, averageStock, backorderCost }] = solution.policies;
      const overshoot = averageStock - backorderCost / 19 + 100 - parameters.expressLevel;
      expectWithin(
        overshoot,
        parameters.standingOrder ** 2 / (2 * (100 - parameters.standingOrder)),
        0.005,
      );
    },
  );
});

describe('index policies', () => {
  // Among these is two-point demand that never falls to 0, and two-point demand with a jagged cost.
  it.each([1, 2, 3, 4, 14, 18, 38, 86])(
    'are as cheap as the best of a grid search on problem %i',
    (seed) => {
      const problem = smallProblem(seed, [2, 3, 4]);
      const solution = solve(forEngine(problem), { bound: false });
      const plain = plainIndexPolicies(problem, 10_000);
      const trial = plainIndexTrials(problem, 300_000, 99);
      for (const [name, { band, cap }] of [
        ['dual-index', plain.dual],
        ['capped-dual-index', plain.capped],
      ] as const) {
        const found = policyOf(solution, name).parameters;
        const { cost } = trial(found.regularLevel - found.expressLevel, found.cap ?? Infinity);
        expect(cost, name).toBeLessThan(1.004 * trial(band, cap).cost);
      }
    },
  );

  it.each([70, 90, 110, 130])(
    'do not beat the regular supplier by chance at a premium of %i',
    (premium) => {
      const problem = problemOf(
        { family: 'negative-binomial', mean: 12.02, sd: 4.83 },
        {
          holdingCost: 0.5538,
          backorderCost: 10.523,
          regular: { unitCost: 0, leadTime: 14 },
          express: { unitCost: premium, leadTime: 1 },
        },
      );
      expect(solve(problem).recommended).toBe('regular-only');
    },
  );
});

describe('reported performance', () => {
  it('has costs within their stated error of a unit-by-unit simulation', () => {
    const errors = seeds(24).flatMap((seed) => {
      const problem = forEngine(seed % 3 ? wideProblem(seed) : smallProblem(seed));
      return solve(problem).policies.map((policy, k) =>
        errorsFromWarehouse(problem, policy, 10 * seed + k),
      );
    });
    expect(Math.max(...errors.map(Math.abs))).toBeLessThan(4.5);
    expect(
      Math.sqrt(errors.reduce((sum, error) => sum + error ** 2, 0) / errors.length),
    ).toBeLessThan(1.3);
  });

  const swapped = {
    regular: { unitCost: 12, leadTime: 1 },
    express: { unitCost: 10, leadTime: 5 },
  };
  it.each([
    ['whole units', problemOf({ family: 'poisson', mean: 6 })],
    ['demand that is never small', problemOf({ family: 'uniform', min: 20, max: 29 })],
    ['a coarse grid', problemOf({ family: 'normal', mean: 3000, sd: 400 })],
    ['divisible goods', problemOf({ family: 'gamma', mean: 2.5, sd: 1 }, {}, false)],
    ['swapped roles', problemOf({ family: 'poisson', mean: 6 }, swapped)],
    [
      'backorders cheaper than stock',
      problemOf({ family: 'poisson', mean: 6 }, { backorderCost: 0.8 }),
    ],
  ])('splits cost and measures service as the simulator does, with %s', (_, problem) => {
    for (const policy of solve(problem).policies) {
      const seen = simulateWarehouse(problem, ordererOf(problem, policy.name, policy.parameters));
      for (const part of ['premiumCost', 'holdingCost', 'backorderCost'] as const) {
        expect(Math.abs(policy[part] - seen[part]), `${policy.name} ${part}`).toBeLessThan(
          0.025 * policy.cost,
        );
      }
      for (const share of ['expressShare', 'fillRate', 'serviceLevel'] as const) {
        expect(Math.abs(policy[share] - seen[share]), `${policy.name} ${share}`).toBeLessThan(
          0.008,
        );
      }
      expect(policy.premiumCost + policy.holdingCost + policy.backorderCost).toBeCloseTo(
        policy.cost,
        8,
      );
    }
  });
});
