import { describe, expect, it } from 'vitest';
import { shortageCostForTarget } from '../../../shared/policy/service-target.ts';
import { recommendedPolicy, solve } from '../../../shared/policy/solve.ts';
import { lostSalesOf, policyOf, problemOf } from './helpers.ts';

function fillRateAt(problem, backorderCost, policy?) {
  const solution = solve({ ...problem, backorderCost }, { policies: policy && [policy] });
  return policyOf(solution, solution.recommended).fillRate;
}

describe('shortageCostForTarget', () => {
  const problems = {
    'a fast mover': problemOf({ family: 'gamma', mean: 400, sd: 150 }),
    'a slow mover': problemOf({ family: 'negative-binomial', mean: 0.4, sd: 1 }),
    'a large minimum': problemOf(
      { family: 'poisson', mean: 8 },
      { regular: { unitCost: 1, leadTime: 4, minOrder: 200 }, express: undefined },
    ),
  };
  describe.each(Object.entries(problems))('for %s', (_, problem) => {
    it.each([0.8, 0.95, 0.999])('meets %f, which a third less would not', (target) => {
      const backorderCost = shortageCostForTarget(problem, { fillRate: target });
      expect(fillRateAt(problem, backorderCost)).toBeGreaterThanOrEqual(target);
      expect(fillRateAt(problem, backorderCost / 1.5)).toBeLessThan(target);
    });
  });

  it('meets the target with a pinned policy', () => {
    const problem = problems['a fast mover'];
    const fillRate = fillRateAt(
      problem,
      shortageCostForTarget(problem, { fillRate: 0.98 }, 'regular-only'),
      'regular-only',
    );
    expect(fillRate).toBeGreaterThanOrEqual(0.98);
    expect(fillRate).toBeLessThan(0.985);
  });

  it('reads the target as a service level where demand is steady', () => {
    expect(
      shortageCostForTarget(problemOf({ family: 'normal', mean: 5, sd: 0 }), { fillRate: 0.95 }),
    ).toBeCloseTo(19);
  });
});

describe('shortageCostForTarget under lost sales', () => {
  const poisson = { family: 'poisson', mean: 10 } as const;
  const problems = {
    'a fast mover': lostSalesOf({ family: 'gamma', mean: 400, sd: 150 }),
    'a slow mover': lostSalesOf(
      { family: 'negative-binomial', mean: 0.4, sd: 1 },
      { express: undefined },
    ),
  };
  describe.each(Object.entries(problems))('for %s', (_, problem) => {
    it.each([
      ['fillRate', 0.9],
      ['fillRate', 0.995],
      ['serviceLevel', 0.95],
    ] as const)('meets a %s of %f, which half the cost would not', (measure, wanted) => {
      const cost = shortageCostForTarget(
        problem,
        measure === 'fillRate' ? { fillRate: wanted } : { serviceLevel: wanted },
      );
      expect(recommendedPolicy({ ...problem, lostSaleCost: cost })[measure]).toBeGreaterThanOrEqual(
        wanted,
      );
      expect(recommendedPolicy({ ...problem, lostSaleCost: cost / 2 })[measure]).toBeLessThan(
        wanted,
      );
    });
  });

  it.each([
    ['a capacity', { capacity: 8 }, undefined, 0.8],
    ['whole units in a constant order', {}, 'constant-order', 0.9],
  ] as const)('gets near a target that %s puts out of reach', (_, limits, policy, most) => {
    const problem = lostSalesOf(poisson, {
      express: undefined,
      regular: { unitCost: 0, leadTime: 4, ...limits },
    });
    const lostSaleCost = shortageCostForTarget(problem, { fillRate: 0.98 }, policy);
    expect(lostSaleCost).toBeLessThan(100);
    expect(
      recommendedPolicy({ ...problem, lostSaleCost }, policy && [policy]).fillRate,
    ).toBeGreaterThan(most - 0.011);
  });
});
