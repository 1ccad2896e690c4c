import { describe, expect, it } from 'vitest';
import { policyCurves } from '../../../shared/policy/curves.ts';
import { solve } from '../../../shared/policy/solve.ts';
import { uniformExample } from '../../reference/figures.ts';
import { forEngine } from '../../reference/plain-problem.ts';
import { problemOf } from './helpers.ts';

describe('policyCurves', () => {
  const problem = problemOf({ family: 'gamma', mean: 100, sd: 30 });
  const curves = policyCurves(problem);

  it('has its lowest cost at the best standing order', () => {
    const [{ parameters, cost }] = solve(problem, { policies: ['tailored-base-surge'] }).policies;
    expect(curves.standingOrders.length).toBeGreaterThan(20);
    expect(curves.standingOrders.toSorted((a, b) => a.cost - b.cost)[0]).toEqual({
      standingOrder: parameters.standingOrder,
      cost,
    });
  });

  it("keeps the best policy between the bound and base-surge, at today's lead time too", () => {
    expect(curves.leadTimes.map(({ leadTime }) => leadTime)).toContain(6);
    for (const { lowerBound, best, baseSurge } of curves.leadTimes) {
      expect(lowerBound).toBeLessThanOrEqual(best);
      expect(best).toBeLessThanOrEqual(baseSurge);
    }
  });

  it('marks the first lead time at which base-surge is provably that close', () => {
    expect(curves.provenWithin.map(({ tolerance }) => tolerance)).toEqual([0.05, 0.01]);
    for (const { tolerance, leadTime } of curves.provenWithin) {
      const gapAt = (periods: number) =>
        solve(
          { ...problem, regular: { unitCost: 10, leadTime: periods } },
          { policies: ['tailored-base-surge'] },
        ).gap;
      expect(gapAt(leadTime)).toBeLessThanOrEqual(tolerance);
      expect(gapAt(leadTime - 1)).toBeGreaterThan(tolerance);
    }
    expect(curves.note).toBeUndefined();
  });

  it('says when whole units or limits keep it from getting there', () => {
    const whole = policyCurves(forEngine(uniformExample(4)));
    expect(whole.provenWithin.map(({ leadTime }) => leadTime)).toEqual([null, null]);
    expect(whole.note).toMatch(/whole number of units/);
    expect(
      policyCurves({ ...problem, regular: { ...problem.regular, multiple: 60 } }).note,
    ).toMatch(/ordering limits/);
  });

  it("puts Theorem 1's threshold for the uniform example at about 10^215 periods", () => {
    const { tolerance, log10Periods } = policyCurves(forEngine(uniformExample(4))).theorem;
    expect([tolerance, Math.round(log10Periods)]).toEqual([0.1, 215]);
  });

  it('is empty for one supplier', () => {
    expect(policyCurves({ ...problem, express: undefined })).toEqual({
      standingOrders: [],
      leadTimes: [],
      provenWithin: [],
    });
  });
});
