import { describe, expect, it } from 'vitest';
import { orderRuleOf } from '../../../shared/policy/policies/policies.ts';
import { solve } from '../../../shared/policy/solve.ts';
import { adviseOrders } from '../../../shared/simulation/advise-orders.ts';
import { forEngine } from '../../reference/plain-problem.ts';
import { smallProblem, withLimits } from '../../reference/problem-families.ts';
import { ordererOf, simulateWarehouse } from '../../reference/simulator.ts';
import { problemOf, seeds } from '../policy/helpers.ts';

const problem = problemOf({ family: 'poisson', mean: 100 });
const withRegular = (limits: object) => ({
  ...problem,
  regular: { ...problem.regular, ...limits },
});
const stock = { netStock: 110, arrivals: [100, 100, 100, 100, 100, 100, 0] };
const LEVELS = { expressLevel: 410, regularLevel: 1000 };

/** `arrivals[k]` is due in k periods, and `placed` was ordered in this one. */
function advice(posed, name, parameters, { netStock, arrivals, placed = {} }, overrides?) {
  const orders = arrivals.map((quantity, dueIn) => ({ quantity, dueIn }));
  for (const [source, quantity] of Object.entries(placed)) {
    orders.push({ source, quantity, placedIn: 0, dueIn: posed[source].leadTime });
  }
  const setting = { supplies: posed, wholeUnits: posed.demand.wholeUnits };
  return adviseOrders(
    orderRuleOf(posed, name, parameters),
    setting,
    { netStock, orders },
    overrides,
  );
}

function quantities(...asked: Parameters<typeof advice>) {
  const { regular, express } = advice(...asked);
  return { regular: regular.quantity, express: express.quantity };
}

describe('adviseOrders', () => {
  it.each([
    ['regular-only', { regularLevel: 1000 }, { regular: 290, express: 0 }],
    ['express-only', { expressLevel: 410 }, { regular: 0, express: 100 }],
    [
      'tailored-base-surge',
      { expressLevel: 410, standingOrder: 90 },
      { regular: 90, express: 100 },
    ],
    ['single-index', { expressLevel: 750, regularLevel: 1000 }, { regular: 250, express: 40 }],
    ['dual-index', LEVELS, { regular: 190, express: 100 }],
    ['capped-dual-index', { ...LEVELS, cap: 120 }, { regular: 120, express: 100 }],
  ] as const)('follows %s', (name, parameters, expected) => {
    expect(quantities(problem, name, parameters, stock)).toEqual(expected);
  });

  it('explains each order', () => {
    expect(advice(withRegular({ multiple: 48 }), 'dual-index', LEVELS, stock)).toEqual({
      express: {
        quantity: 100,
        wanted: 100,
        target: { level: 410, position: 310, counts: 'due-within-lead-time' },
      },
      regular: {
        quantity: 192,
        wanted: 190,
        target: { level: 1000, position: 810, counts: 'all-orders' },
      },
    });
  });

  it('counts an express override towards the regular level', () => {
    expect(quantities(problem, 'dual-index', LEVELS, stock, { express: 250 })).toEqual({
      regular: 40,
      express: 100,
    });
    expect(
      quantities(problem, 'regular-only', { regularLevel: 1000 }, stock, { express: 250 }).regular,
    ).toBe(40);
  });

  it('rounds a standing order to the nearest lot, and a level up', () => {
    const packs = withRegular({ multiple: 24 });
    const parameters = { expressLevel: 410.2, standingOrder: 99.5 };
    expect(quantities(packs, 'tailored-base-surge', parameters, stock)).toEqual({
      regular: 96,
      express: 101,
    });
  });

  it('leaves no binary dust on divisible orders', () => {
    const divisible = problemOf({ family: 'gamma', mean: 1, sd: 1 }, {}, false);
    expect(
      quantities(divisible, 'regular-only', { regularLevel: 0.3 }, { netStock: 0.1, arrivals: [] })
        .regular,
    ).toBe(0.2);
    expect(
      quantities(
        divisible,
        'regular-only',
        { regularLevel: 0.8 },
        { netStock: 0.1, arrivals: [0.7] },
      ).regular,
    ).toBe(0);
  });

  it('orders a minimum far above demand once, and then waits for it to be used', () => {
    const bulk = { ...withRegular({ minOrder: 5000 }), express: undefined };
    const [{ name, parameters }] = solve(bulk).policies;
    const orders: number[] = [];
    const order = (netStock, arrivals) => {
      const placed = quantities(bulk, name, parameters, { netStock, arrivals });
      orders.push(placed.regular);
      return placed;
    };
    simulateWarehouse(bulk, order, { periods: 2000 });
    expect(new Set(orders)).toEqual(new Set([0, 5000]));
    expect(orders.filter(Boolean).length / orders.length).toBeCloseTo(1 / 50, 2);
  });

  it.each(seeds(24))(
    'is the rule that was costed, and never orders twice, on problem %i',
    (seed) => {
      const free = smallProblem(seed, [0, 1, 3]);
      const plain = seed % 4 ? withLimits(free, seed) : free;
      const posed = forEngine(
        seed % 5 ? plain : { ...plain, regular: plain.express, express: plain.regular },
      );
      for (const { name, parameters } of solve(posed, { bound: false }).policies) {
        const documented = ordererOf(posed, name, parameters);
        const order = (netStock: number, arrivals: number[]) => {
          const placed = quantities(posed, name, parameters, { netStock, arrivals });
          const after = { netStock, arrivals, placed };
          expect([placed, quantities(posed, name, parameters, after)], name).toEqual([
            documented(netStock, arrivals),
            { regular: 0, express: 0 },
          ]);
          return placed;
        };
        simulateWarehouse(posed, order, { periods: 80, seed, startStock: -9 });
      }
    },
  );
});
