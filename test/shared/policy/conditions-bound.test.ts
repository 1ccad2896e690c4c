import { describe, expect, it } from 'vitest';
import { boundUnderConditions } from '../../../shared/policy/bound/conditions-bound.ts';
import { parseProblems } from '../../../shared/policy/problem-file.ts';
import { conditionsOptimum, optimumIfSmall } from '../../reference/conditions-optimum.ts';
import { CONDITIONS, ORDER_COSTS } from '../../reference/figures.ts';
import { forEngine, type PlainConditions } from '../../reference/plain-problem.ts';
import {
  countPmf,
  smallConditions,
  type ConditionsKind,
} from '../../reference/problem-families.ts';

const boundOf = (problem: PlainConditions) => boundUnderConditions(forEngine(problem));
const boundOfFile = (problem: object) =>
  boundUnderConditions(parseProblems(JSON.stringify(problem), 'test')[0]);

/** The regular supplier is no worse on price or lead time, yet costs 7.973 alone. */
const SAME_LEAD_TIME = {
  problem: {
    demand: { pmf: countPmf(2, 1) },
    holdingCost: 1,
    backorderCost: 19,
    regular: { unitCost: 0, leadTime: 1, orderEvery: 4 },
    express: { unitCost: 1, leadTime: 1 },
  },
  best: 5.856,
};

describe('the exact solver of the tests', () => {
  it('reproduces the reference optima', () => {
    for (const { problem, best } of [
      SAME_LEAD_TIME,
      CONDITIONS[6],
      ORDER_COSTS[0],
      ORDER_COSTS[12],
    ])
      expect(conditionsOptimum(problem)).toBeCloseTo(best, 2);
  });

  it('reproduces the reference optimum with late deliveries', () => {
    const { problem, best } = CONDITIONS[4];
    expect(conditionsOptimum(problem, { wider: -2 })).toBeCloseTo(best, 2);
  });
});

describe('the bound under supplier conditions', () => {
  it('is below every reference optimum', () => {
    for (const { problem, best } of [SAME_LEAD_TIME, ...CONDITIONS, ...ORDER_COSTS])
      expect(boundOf(problem)).toBeLessThan(best + 0.001);
  });

  it('is within 3% of those with only a calendar or only order costs', () => {
    for (const { problem, best } of [SAME_LEAD_TIME, ...CONDITIONS.slice(0, 3), ...ORDER_COSTS])
      expect(boundOf(problem) / best).toBeGreaterThan(0.97);
  });

  // With each kind, the share of the optimum that the median bound reaches, under backorders and lost sales.
  const KINDS: [ConditionsKind, number, number][] = [
    [{ slow: ['calendar'] }, 0.999, 0.97],
    [{ slow: ['order cost'] }, 0.999, 0.97],
    [{ slow: ['delays'] }, 0.95, 0.8],
    [{ slow: ['calendar', 'order cost', 'delays'] }, 0.95, 0.6],
    [{ slow: ['calendar', 'limits'] }, 0.9, 0.85],
    [{ slow: ['calendar'], fast: [] }, 0.99, 0.95],
    [{ slow: [], fast: ['calendar'] }, 0.98, 0.9],
    [{ slow: ['calendar'], fast: ['calendar'] }, 0.98, 0.85],
    [{ slow: ['order cost'], fast: [] }, 0.99, 0.95],
    [{ slow: ['order cost'], fast: ['order cost'] }, 0.95, 0.9],
    [{ slow: ['calendar', 'order cost'], fast: [] }, 0.99, 0.95],
    [{ slow: ['calendar'], fast: ['order cost'] }, 0.95, 0.85],
    [{ slow: ['delays'], fast: [] }, 0.85, 0.85],
    [{ slow: ['calendar', 'delays'], fast: [] }, 0.95, 0.9],
    [{ slow: ['calendar'], fast: ['delays', 'limits'] }, 0.8, 0.7],
    [{ slow: ['calendar', 'delays', 'limits'], fast: ['calendar', 'order cost'] }, 0.6, 0.6],
    [{ slow: ['order cost', 'limits'], fast: ['calendar', 'limits'] }, 0.7, 0.7],
  ];

  describe.each([false, true])('with lost sales: %s', (losesSales) => {
    it.each(KINDS)('is never above the optimum, and mostly near it: %j', (kind, ...medians) => {
      const shares: number[] = [];
      for (let seed = 0; shares.length < 7; seed++) {
        const problem = smallConditions(seed + 1000 * JSON.stringify(kind).length, {
          ...kind,
          losesSales,
        });
        const optimum = optimumIfSmall(problem);
        if (optimum === undefined) continue;
        shares.push(boundOf(problem) / optimum);
        expect(shares.at(-1), JSON.stringify(problem)).toBeLessThanOrEqual(1 + 1e-7);
      }
      expect(shares.sort((a, b) => a - b)[3]).toBeGreaterThan(medians[Number(losesSales)]);
    });
  });

  const COSTS = { holdingCost: 1, backorderCost: 19, express: { unitCost: 50, leadTime: 1 } };

  it('is the cycle stock for level demand, and 0 without demand', () => {
    const regular = { unitCost: 0, leadTime: 8, orderEvery: 4 };
    const level = (mean: number) =>
      boundOfFile({ ...COSTS, demand: { family: 'normal', mean, sd: 0 }, regular });
    expect(level(2.5)).toBeCloseTo(3.75, 2);
    expect(level(2.5)).toBeLessThanOrEqual(3.75);
    expect(boundOfFile({ ...COSTS, demand: { pmf: [1] }, regular })).toBe(0);
  });

  it.each([{ orderEvery: 4 }, { orderCost: 20 }, { orderEvery: 4, delayPmf: [0.6, 0.3, 0.1] }])(
    'scales with the volume on a coarse grid: %j',
    (terms) => {
      const [small, large] = [1, 1e6].map((mean) => {
        const regular = {
          unitCost: 0,
          leadTime: 8,
          ...terms,
          orderCost: (terms.orderCost ?? 0) * mean,
        };
        return (
          boundOfFile({ ...COSTS, demand: { family: 'gamma', mean, sd: 0.4 * mean }, regular }) /
          mean
        );
      });
      expect(large / small).toBeCloseTo(1, 2);
    },
  );

  it('still counts the cycle stock where the whole bound would take too long', () => {
    const regular = { unitCost: 0, leadTime: 300, orderEvery: 366 };
    const express = { unitCost: 1000, leadTime: 7, orderEvery: 365 };
    const bound = boundOfFile({
      ...COSTS,
      demand: { family: 'gamma', mean: 100, sd: 40 },
      regular,
      express,
    });
    expect(bound / (100 * 182.5 * 0.95)).toBeCloseTo(1, 1);
  });
});
