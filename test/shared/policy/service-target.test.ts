import { describe, expect, it } from 'vitest';
import { shortageCostForTarget } from '../../../shared/policy/service-target.ts';
import { solve } from '../../../shared/policy/solve.ts';
import { policyOf, problemOf } from './helpers.ts';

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
