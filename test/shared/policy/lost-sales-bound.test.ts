import { describe, expect, it } from 'vitest';
import { gridOfPmf } from '../../../shared/demand/discretise.ts';
import { LinearProgramme } from '../../../shared/numerics/linear-programme.ts';
import { lostSalesBound } from '../../../shared/policy/bound/lost-sales-bound.ts';
import { SimulatedModel } from '../../../shared/policy/simulated/model.ts';
import { solve } from '../../../shared/policy/solve.ts';
import { LOST_SALES } from '../../reference/figures.ts';
import { lostSalesOptimum } from '../../reference/lost-sales-optimum.ts';
import { forEngine } from '../../reference/plain-problem.ts';
import { countPmf, smallLostSales } from '../../reference/problem-families.ts';
import { seeds } from './helpers.ts';

const boundOf = (problem) => lostSalesBound(new SimulatedModel(problem));

describe('the reference solver for lost sales', () => {
  const quick = LOST_SALES.filter(
    ({ problem, isOptimal }) => isOptimal && (problem.express || problem.regular.leadTime <= 2),
  );
  it.each(quick)('reproduces the optimum of $best', ({ problem, best }) => {
    expect(Math.abs(lostSalesOptimum(problem) - best)).toBeLessThan(0.006);
  });
});

describe('the lost-sales bound', () => {
  it.each(LOST_SALES)('lies just below the best known cost of $best', ({ problem, best }) => {
    const bound = boundOf(forEngine(problem));
    expect(bound).toBeLessThan(best);
    expect(bound).toBeGreaterThan((problem.express ? 0.9 : 0.94) * best);
  });

  it.each(seeds(120))('is below the optimum, and no policy is, on small problem %i', (seed) => {
    const problem = smallLostSales(seed);
    const optimum = lostSalesOptimum(problem);
    const { lowerBound, policies } = solve(forEngine(problem));
    expect(lowerBound).toBeLessThanOrEqual(optimum);
    for (const { name, cost, standardError } of policies) {
      expect(cost + 4 * standardError, name).toBeGreaterThan(optimum * (1 - 1e-5));
    }
  });

  it.each([
    [0, 2],
    [0, 99],
    [2, 9],
    [6, 99],
  ])('is no higher on a coarse grid, at lead time %i and cost %i', (leadTime, lostSaleCost) => {
    // A wide demand counted unit by unit, and the same in steps.
    const pmf = [...countPmf(100, 4)].flatMap((chance) => [chance, chance, chance]);
    const coarse = gridOfPmf(pmf);
    const fine = { ...coarse, origin: 0, step: 1, pmf: Float64Array.from(pmf) };
    const terms = { holdingCost: 1, lostSaleCost, regular: { unitCost: 0, leadTime } };
    const ratio = boundOf({ ...terms, demand: coarse }) / boundOf({ ...terms, demand: fine });
    expect(coarse.step).toBeGreaterThan(1);
    expect(ratio).toBeLessThanOrEqual(1);
    expect(ratio).toBeGreaterThan(0.99);
  });
});

describe('LinearProgramme', () => {
  it('finds the lowest corner as cuts are added', () => {
    const programme = new LinearProgramme([2, 3, -1], [10, 10, 4]);
    expect(programme.lowest().bound).toBe(-4);
    programme.add({ slopes: [1, 2, 0], least: 8 });
    programme.add({ slopes: [3, 1, -1], least: 5 });
    const { point, bound } = programme.lowest();
    expect(point.map((value) => Number(value.toFixed(9)))).toEqual([2, 3, 4]);
    expect(bound).toBeCloseTo(9, 9);
  });
});
