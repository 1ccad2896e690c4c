import { describe, expect, it } from 'vitest';
import { orderRuleOf } from '../../../shared/policy/policies/policies.ts';
import { SimulatedModel } from '../../../shared/policy/simulated/model.ts';
import { pathsFor } from '../../../shared/policy/simulated/paths.ts';
import { startRun } from '../../../shared/policy/simulated/run-paths.ts';
import { usualStock } from '../../../shared/policy/simulated/settling.ts';
import { solve } from '../../../shared/policy/solve.ts';
import { Inventory } from '../../../shared/simulation/inventory.ts';
import { placeByRule } from '../../../shared/simulation/run-rule.ts';
import { forEngine } from '../../reference/plain-problem.ts';
import { mixedConditions, smallLostSales } from '../../reference/problem-families.ts';
import { lostSalesOf, seeds } from './helpers.ts';

/** Each period's orders, and the stock that met its demand, from the one simulator. */
function onInventory(model, parts, { demand, delays, count }) {
  const inventory = new Inventory(model.problem, usualStock(model, parts), count);
  return demand.map((units, t) => {
    const acting = parts.filter(({ source }) => t % model.interval(source) === 0);
    const deliveries = {};
    for (const { source, leadTime } of acting.filter((part) => delays[part.source])) {
      const first = (t / model.interval(source)) * count;
      const paths = model.problem[source].delayPmf.map((_, delay) =>
        seeds(count).filter((path) => delays[source][first + path] === delay),
      );
      deliveries[source] = {
        dueIn: t + leadTime,
        arrivals: { first: t + model.leadTime(source), paths },
      };
    }
    const orders = Object.fromEntries(parts.map(({ source }) => [source, new Float64Array(count)]));
    placeByRule(inventory, acting, {
      deliveries,
      onOrder: (source, each) => orders[source].set(each),
    });
    inventory.endPeriod(units);
    const lost = (path) => (model.isLost ? inventory.unmet[path] : 0);
    return { orders, stock: inventory.netStock.map((net, path) => net + units[path] - lost(path)) };
  });
}

function largestDifference(problem) {
  const model = new SimulatedModel(problem);
  const paths = pathsFor(model, 'tuning', 8);
  let difference = 0;
  for (const { name, parameters } of solve(problem, { bound: false }).policies) {
    const parts = model.activeParts(orderRuleOf(problem, name, parameters));
    if (parts.length === 0) continue;
    const plain = onInventory(model, parts, paths);
    const run = startRun(model, parts, paths);
    const compare = (seen, expected) =>
      seen.forEach(
        (value, path) => (difference = Math.max(difference, Math.abs(value - expected[path]))),
      );
    for (let t = 0; t + run.periods <= plain.length; t++) {
      run.advance(paths.demand[t]);
      parts.forEach(({ source }, k) => compare(run.orders[k], plain[t].orders[source]));
      // The kernel's stock is that of a later period, before the demand in between.
      const between = paths.demand.slice(t, t + run.periods - 1);
      const later = run.stock.map((stock, path) =>
        between.reduce((left, units) => left - units[path], stock),
      );
      compare(later, plain[t + run.periods - 1].stock);
    }
  }
  return difference;
}

describe('the kernels of the tuner by simulation', () => {
  it.each(seeds(30))('follow the simulator path by path on lost-sales problem %i', (seed) => {
    const regular = { unitCost: 10, leadTime: seed - 25, multiple: seed % 2 ? 2.5 : undefined };
    const problem =
      seed < 26
        ? forEngine(smallLostSales(seed))
        : lostSalesOf({ family: 'gamma', mean: 9, sd: 6 }, { regular }, false);
    expect(largestDifference(problem)).toBeLessThan(1e-9);
  });

  it.each(seeds(32))('follow it under calendars, delays and order costs on problem %i', (seed) => {
    expect(largestDifference(forEngine(mixedConditions(seed)))).toBeLessThan(1e-9);
  });
});
