import { describe, expect, it } from 'vitest';
import type { DemandGrid } from '../../../shared/demand/grid.ts';
import { Model } from '../../../shared/policy/model.ts';
import { bestPeriodicReview } from '../../../shared/policy/policies/periodic-review.ts';
import type { BackorderProblem } from '../../../shared/policy/problem.ts';
import type { Supply } from '../../../shared/supply/suppliers.ts';
import { optimumIfSmall } from '../../reference/conditions-optimum.ts';
import { ORDER_COSTS } from '../../reference/figures.ts';
import { forEngine, samplerOf, type PlainConditions } from '../../reference/plain-problem.ts';
import { countPmf, smallConditions, type Condition } from '../../reference/problem-families.ts';

const bestFor = (problem: PlainConditions) =>
  bestPeriodicReview(
    new Model(forEngine(problem) as BackorderProblem),
    problem.regular ? 'regular' : 'express',
  );

function bestOnGrid(demand: Partial<DemandGrid>, terms: Partial<Supply>) {
  const grid = { pmf: Float64Array.of(1), origin: 0, step: 1, wholeUnits: true, ...demand };
  const regular = { unitCost: 1, leadTime: 2, ...terms };
  return bestPeriodicReview(
    new Model({ demand: grid, holdingCost: 1, backorderCost: 9, regular }),
    'regular',
  );
}

describe('the best periodic-review policy', () => {
  it('has the optimal costs of Zheng and Federgruen', () => {
    const rows = ORDER_COSTS.filter(({ problem }) => !problem.express);
    expect(rows).toHaveLength(12);
    for (const { problem, best } of rows) expect(bestFor(problem).cost).toBeCloseTo(best, 2);
    expect(bestFor(rows[0].problem).parameters).toEqual({
      regularReorderPoint: 6,
      regularLevel: 40,
    });
  });

  it.each<Condition[]>([['calendar'], ['order cost'], ['calendar', 'order cost']])(
    'costs the optimum of random problems with %s',
    (...slow) => {
      for (let seed = 0; seed < 20; seed++) {
        const problem = smallConditions(seed, { slow });
        const optimum = optimumIfSmall(problem);
        if (optimum !== undefined)
          expect(bestFor(problem).cost / optimum, `seed ${seed}`).toBeCloseTo(1, 4);
      }
    },
  );

  it('reports what its parameters do in a simulation, with the premium', () => {
    const pmf = [0, 0, ...countPmf(2, 3)];
    const express = { unitCost: 3, leadTime: 1, orderEvery: 2, orderCost: 40 };
    const regular = { unitCost: 1, leadTime: 5 };
    const problem = forEngine({
      demand: { pmf },
      holdingCost: 1,
      backorderCost: 4,
      regular,
      express,
    });
    const best = bestPeriodicReview(new Model(problem as BackorderProblem), 'express');
    const { expressLevel, expressReorderPoint } = best.parameters;
    const [draw, periods] = [samplerOf(pmf, 1), 400_000];
    let [stock, due, held, met, covered, orders] = [0, 0, 0, 0, 0, 0];
    for (let period = 0; period < periods; period++) {
      stock += due;
      due = period % 2 === 0 && stock <= expressReorderPoint ? expressLevel - stock : 0;
      const demand = draw();
      met += Math.min(demand, Math.max(stock, 0));
      stock -= demand;
      held += Math.max(stock, 0);
      covered += Number(stock >= 0);
      orders += Number(due > 0);
    }
    expect(best.averageStock).toBeCloseTo(held / periods, 1);
    expect(best.fillRate).toBeCloseTo(met / periods / 4, 2);
    expect(best.serviceLevel).toBeCloseTo(covered / periods, 2);
    expect(best.orderingCost).toBeCloseTo((40 * orders) / periods, 1);
    expect(best.premiumCost).toBeCloseTo(8, 5);
    expect(best.cost).toBeCloseTo(
      best.premiumCost + best.holdingCost + best.backorderCost + best.orderingCost,
      9,
    );
  });

  it('has no reorder point or ordering cost without an order cost', () => {
    const best = bestOnGrid({ origin: 10 }, { orderEvery: 4 });
    expect(best.parameters).toEqual({ regularLevel: 60 });
    expect(best.cost).toBeCloseTo(15, 9);
    expect(best).not.toHaveProperty('orderingCost');
  });

  it.each([
    [1e6, true],
    [0.37, false],
  ])("orders whole periods' worth of a level demand of %s", (origin, wholeUnits) => {
    const { parameters, cost } = bestOnGrid({ origin, wholeUnits }, { orderCost: 8 * origin });
    expect(parameters.regularLevel / origin).toBeCloseTo(6, 9);
    expect(parameters.regularReorderPoint / origin).toBeGreaterThanOrEqual(2);
    expect(parameters.regularReorderPoint / origin).toBeLessThan(3);
    expect(cost / origin).toBeCloseTo(3.5, 9);
  });

  it('scales with a grid of divisible goods', () => {
    const pmf = Float64Array.of(0.3, 0, 0.5, 0.2);
    const whole = bestOnGrid({ pmf, origin: 3 }, { orderEvery: 2, orderCost: 60 });
    const tenths = bestOnGrid(
      { pmf, origin: 0.3, step: 0.1, wholeUnits: false },
      { orderEvery: 2, orderCost: 6 },
    );
    expect(tenths.cost).toBeCloseTo(whole.cost / 10, 9);
    expect(tenths.parameters.regularLevel).toBeCloseTo(whole.parameters.regularLevel / 10, 9);
  });

  it('holds nothing without demand', () => {
    const best = bestOnGrid({}, { orderEvery: 3, orderCost: 5 });
    expect(best).toMatchObject({ cost: 0, parameters: { regularLevel: 0 } });
  });

  it('is near the economic order quantity for a lot that lasts 500 periods', () => {
    const { cost } = bestOnGrid({ pmf: Float64Array.from(countPmf(10, 1)) }, { orderCost: 1.25e6 });
    expect(cost / Math.sqrt(2 * 1.25e6 * 10 * 0.9)).toBeCloseTo(1, 2);
  });

  it.each([{ delayPmf: [0.5, 0.5] }, { minOrder: 50 }, { capacity: 39 }, { orderCost: 1e15 }])(
    'declines %j',
    (terms) => expect(bestOnGrid({ origin: 10 }, { orderEvery: 4, ...terms })).toBeUndefined(),
  );
});
