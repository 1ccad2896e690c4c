import { describe, expect, it } from 'vitest';
import { InputError } from '../../../shared/basics/input-error.ts';
import { exactOptimum } from '../../../shared/policy/exact-optimum.ts';
import { solve } from '../../../shared/policy/solve.ts';
import { uniformExample } from '../../reference/figures.ts';
import { plainOptimum } from '../../reference/plain-optimum.ts';
import { forEngine } from '../../reference/plain-problem.ts';
import { smallProblem } from '../../reference/problem-families.ts';
import { expectWithin, problemOf, seeds } from './helpers.ts';

describe('the exact optimum', () => {
  it.each(seeds(16))('agrees with value iteration over far more states on problem %i', (seed) => {
    const problem = smallProblem(seed, [2]);
    expectWithin(exactOptimum(forEngine(problem)), plainOptimum(problem), 1e-6);
  });

  it('reports progress that only rises, up to 1', () => {
    const seen: number[] = [];
    exactOptimum(forEngine(uniformExample(4)), (fraction) => seen.push(fraction));
    expect(seen.length).toBeGreaterThan(5);
    expect(seen).toEqual(seen.toSorted((a, b) => a - b));
    expect(seen.at(-1)).toBe(1);
  });

  const withMinimum = { regular: { unitCost: 10, leadTime: 3, minOrder: 9 } };
  it.each([
    [/lead times 5 periods apart.*combinations/, problemOf({ family: 'poisson', mean: 30 })],
    [/about 10\^\d+ combinations/, forEngine(uniformExample(1000))],
    [/too large to count/, problemOf({ family: 'normal', mean: 5000, sd: 900 })],
    [/not in whole units/, problemOf({ family: 'gamma', mean: 2, sd: 1 }, {}, false)],
    [/ordering limits/, problemOf({ family: 'poisson', mean: 1 }, withMinimum)],
  ])('is declined with its reason: %s', (reason, problem) => {
    expect(() => exactOptimum(problem)).toThrow(InputError);
    expect(() => exactOptimum(problem)).toThrow(reason);
    expect(solve(problem, { optimum: true })).not.toHaveProperty('optimalCost');
  });
});
