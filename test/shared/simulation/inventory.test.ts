import { describe, expect, it } from 'vitest';
import { advanceIndex, TICKS } from '../../../shared/policy/kernels/index-trial.ts';
import { RuleRun, scratchTrace } from '../../../shared/policy/kernels/rule-run.ts';
import { Model } from '../../../shared/policy/model.ts';
import { orderRuleOf } from '../../../shared/policy/policies/policies.ts';
import { solve } from '../../../shared/policy/solve.ts';
import { Inventory } from '../../../shared/simulation/inventory.ts';
import { dualIndexRule, supplierRulesOf } from '../../../shared/simulation/order-rule.ts';
import { placeByRule } from '../../../shared/simulation/run-rule.ts';
import { forEngine, samplerOf } from '../../reference/plain-problem.ts';
import { smallProblem, withLimits } from '../../reference/problem-families.ts';
import { ordererOf, simulateWarehouse } from '../../reference/simulator.ts';
import { problemOf, seeds } from '../policy/helpers.ts';

const SUPPLIES = { regular: { unitCost: 10, leadTime: 2 }, express: { unitCost: 13, leadTime: 0 } };
const WAITS = { ...SUPPLIES, holdingCost: 1, backorderCost: 9 };
const LOST = { ...SUPPLIES, holdingCost: 1, lostSaleCost: 20 };

const sell = (inventory, ...demand) => inventory.endPeriod(Float64Array.from(demand));
const limitedProblem = (seed) => forEngine(withLimits(smallProblem(seed, [0, 1, 3]), seed));
const rulesOf = (problem, rule) => supplierRulesOf(rule, { supplies: problem, wholeUnits: true });

describe('an inventory', () => {
  it('orders, receives and then meets demand, on each path apart', () => {
    const inventory = new Inventory(WAITS, { netStock: 5, orders: [] }, 2);
    inventory.place('express', Float64Array.of(2, 0));
    inventory.place('regular', 10);
    sell(inventory, 3, 8);
    sell(inventory, 1, 1);
    expect([...inventory.unmet]).toEqual([0, 1]);
    sell(inventory, 0, 0);
    expect([...inventory.netStock]).toEqual([13, 6]);
    expect([inventory.costOn(0), inventory.costOn(1)]).toEqual([6 + 4 + 3 + 13, 9 * (3 + 4) + 6]);
  });

  it('loses what it cannot sell, but serves an opening backlog first', () => {
    const inventory = new Inventory(LOST, { netStock: -4, orders: [{ quantity: 10, dueIn: 1 }] });
    const position = inventory.positionWithin(Infinity);
    sell(inventory, 3);
    expect([inventory.netStock[0], position[0]]).toEqual([-4, 6]);
    sell(inventory, 7);
    expect([inventory.netStock[0], position[0], inventory.costOn(0)]).toEqual([0, 0, 20 * 4]);
  });

  it('counts a late order by its due date, and receives it when it comes', () => {
    const inventory = new Inventory(WAITS, { netStock: 0, orders: [] });
    const dueNow = inventory.positionWithin(0);
    inventory.place('regular', 10, { dueIn: 2, arrivals: { first: 4, paths: [[0]] } });
    for (let period = 0; period < 3; period++) sell(inventory, 0);
    expect(dueNow[0]).toBe(10);
    expect(inventory.stockOn(0)).toEqual({
      netStock: 0,
      orders: [{ source: 'regular', quantity: 10, placedIn: -3, dueIn: -1 }],
    });
    for (let period = 0; period < 2; period++) sell(inventory, 0);
    expect([inventory.netStock[0], dueNow[0]]).toEqual([10, 10]);
  });

  it('lets each path have its own arrival, and counts an early order once', () => {
    const inventory = new Inventory(WAITS, { netStock: 0, orders: [] }, 2);
    const dueNow = inventory.positionWithin(0);
    inventory.place('regular', 10, { dueIn: 2, arrivals: { first: 0, paths: [[1], [], [], [0]] } });
    const seen = [0, 1, 2, 3].map(() => {
      sell(inventory, 0, 0);
      return [...inventory.netStock, ...dueNow];
    });
    expect(seen).toEqual([
      [0, 10, 0, 10],
      [0, 10, 10, 10],
      [0, 10, 10, 10],
      [10, 10, 10, 10],
    ]);
  });

  it('charges an order cost once a period, on the paths that order', () => {
    const costs = { ...WAITS, regular: { ...WAITS.regular, orderCost: 25 } };
    const inventory = new Inventory(costs, { netStock: 0, orders: [] }, 3);
    inventory.place('regular', Float64Array.of(5, 0, 0));
    inventory.place('regular', Float64Array.of(2, 2, 0));
    expect([0, 1, 2].map((path) => inventory.costOn(path))).toEqual([25, 25, 0]);
  });

  it.each(seeds(16))(
    'follows the independent warehouse period by period, on problem %i',
    (seed) => {
      const waits = limitedProblem(seed);
      const problem = seed % 2 ? waits : { ...waits, backorderCost: undefined, lostSaleCost: 9 };
      for (const { name, parameters } of solve(waits, { bound: false }).policies) {
        const rules = rulesOf(problem, orderRuleOf(problem, name, parameters));
        const inventory = new Inventory(problem, { netStock: 0, orders: [] });
        const draw = samplerOf(problem.demand.pmf, seed);
        const documented = ordererOf(problem, name, parameters);
        const order = (netStock, arrivals) => {
          // The warehouse leaves its first two periods out of the cost.
          if (inventory.period === 2) inventory.clearTotals();
          expect(inventory.netStock[0], name).toBe(netStock);
          placeByRule(inventory, rules);
          sell(inventory, problem.demand.origin + draw());
          return documented(netStock, arrivals);
        };
        const { cost } = simulateWarehouse(problem, order, { periods: 80, seed });
        expect(inventory.costOn(0) / 80, name).toBeCloseTo(cost, 9);
      }
    },
  );
});

describe('the fast kernels follow the inventory path by path', () => {
  it.each(seeds(16))('for any rule under limits, on problem %i', (seed) => {
    const problem = limitedProblem(seed);
    const model = new Model(problem);
    const path = model.tuningPath('short').subarray(0, 200);
    for (const { name, parameters } of solve(problem, { bound: false }).policies) {
      const rule = orderRuleOf(problem, name, parameters);
      const trace = scratchTrace(path.length);
      new RuleRun(model, rule).advance(path, trace);
      // The kernel starts with slow orders on their way, which show as they enter its position.
      const leadTime = model.leadTime(rule.fast);
      const orders = seeds(Math.max(model.leadTime(rule.slow) - leadTime - 1, 0)).map((k) => ({
        dueIn: leadTime + 1 + k,
        quantity: trace.nextPosition[k] - trace.position[k],
      }));
      const inventory = new Inventory(problem, { netStock: rule.expressLevel, orders });
      const positions = Array.from(path, (steps) => {
        placeByRule(inventory, rulesOf(problem, rule));
        const position = inventory.positionWithin(leadTime)[0] - rule.expressLevel;
        sell(inventory, model.units(steps, 1));
        return position;
      });
      expect(positions, name).toEqual(Array.from(trace.position, (units) => units + 0));
    }
  });

  it.each([
    [20, 4],
    [28, 6],
    [12, 99],
  ])('for the capped dual index with a band of %i and a cap of %i', (band, cap) => {
    const problem = problemOf({ family: 'poisson', mean: 5 });
    const gap = 5;
    const rule = dualIndexRule(problem, { expressLevel: 0, regularLevel: band, cap });
    const inventory = new Inventory(problem, { netStock: 0, orders: [] });
    const [orders, state] = [new Int32Array(gap + 1), Int32Array.of(0, band * TICKS)];
    for (const units of new Model(problem).tuningPath('short').subarray(0, 300)) {
      const path = Uint16Array.of(units);
      const topUp = advanceIndex(path, cap * TICKS, gap, orders, state, new Int32Array(64));
      sell(inventory, units);
      inventory.clearTotals();
      placeByRule(inventory, rulesOf(problem, rule));
      const overshoot = inventory.positionWithin(1)[0];
      expect([overshoot, inventory.paid[0] / 2]).toEqual([state[0] / TICKS, topUp / TICKS]);
    }
  });
});
