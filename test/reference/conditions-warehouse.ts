import type { PolicyName } from '../../shared/policy/policies/policies.ts';
import type { SourcingProblem } from '../../shared/policy/problem.ts';
import type { PolicyParameters } from '../../shared/simulation/order-rule.ts';
import { samplerOf } from './plain-problem.ts';
import { accepted } from './simulator.ts';

// A warehouse whose suppliers have calendars, delays and order costs, order by order, as the manual
// describes them. It shares no code with the engine.

const BATCHES = 40;

export function simulateUnderConditions(
  problem: SourcingProblem,
  name: PolicyName,
  parameters: PolicyParameters,
  { periods = 100_000, seed = 1 } = {},
) {
  const { demand, holdingCost, lostSaleCost } = problem;
  const cheapest = Math.min(
    ...[problem.regular, problem.express].map((each) => each?.unitCost ?? Infinity),
  );
  const [regular, express] = [problem.regular, problem.express].map((supply, k) => {
    if (!supply) return undefined;
    const { delayPmf = [1], leadTime } = supply;
    let arrived = 0;
    const median = delayPmf.findIndex((chance) => (arrived += chance) >= 0.5 - 1e-12);
    return {
      ...supply,
      usual: leadTime + median,
      counted: leadTime + Math.max(median, supply.safetyLeadTime ?? 0),
      delay: samplerOf(delayPmf, seed + 1000 * (k + 1)),
    };
  });
  const stepFor = (supplier, prefix, counts, most = Infinity) => ({
    supplier,
    counts,
    most,
    level: parameters[`${prefix}Level`] ?? Infinity,
    reorderPoint: parameters[`${prefix}ReorderPoint`] ?? Infinity,
  });
  const most = parameters.standingOrder ?? parameters.cap;
  let steps;
  if (name === 'regular-only') steps = [stepFor(regular, 'regular', Infinity)];
  else if (name === 'express-only') steps = [stepFor(express, 'express', Infinity)];
  else if (name === 'constant-order' || name === 'capped-base-stock') {
    steps = [stepFor(regular ?? express, 'regular', Infinity, most)];
  } else {
    const [fast, slow] = regular.usual < express.usual ? [regular, express] : [express, regular];
    const counts = name === 'single-index' ? Infinity : fast.counted;
    steps = [stepFor(fast, 'express', counts), stepFor(slow, 'regular', Infinity, most)];
    if (fast.counted >= slow.counted && slow.unitCost < fast.unitCost) steps.reverse();
  }

  const draw = samplerOf(demand.pmf, seed);
  let [net, t, open] = [0, 0, []];
  function runBatch() {
    const sums = { cost: 0, ordering: 0, demanded: 0, late: 0, short: 0 };
    for (const end = t + periods / BATCHES; t < end; t++) {
      for (const { supplier, counts, level, reorderPoint, most } of steps) {
        if (t % (supplier.orderEvery ?? 1) > 0) continue;
        const position = open.reduce(
          (sum, order) => sum + (order.expected <= t + counts ? order.units : 0),
          net,
        );
        if (position > reorderPoint + 1e-7) continue;
        const units = accepted(supplier, Math.min(level - position, most));
        if (units === 0) continue;
        open.push({
          units,
          expected: t + supplier.counted,
          arrives: t + supplier.leadTime + supplier.delay(),
        });
        sums.cost += units * (supplier.unitCost - cheapest);
        sums.ordering += supplier.orderCost ?? 0;
      }
      for (const order of open) if (order.arrives === t) net += order.units;
      open = open.filter(({ arrives }) => arrives > t);
      const units = demand.origin + demand.step * draw();
      sums.demanded += units;
      sums.late += units - Math.min(units, Math.max(net, 0));
      net -= units;
      sums.short += net < -1e-7 ? 1 : 0;
      sums.cost += net > 0 ? holdingCost * net : -net * (lostSaleCost ?? problem.backorderCost);
      if (lostSaleCost !== undefined) net = Math.max(net, 0);
    }
    return sums;
  }

  runBatch();
  const batches = Array.from({ length: BATCHES }, runBatch);
  const average = (key) => batches.reduce((sum, batch) => sum + batch[key], 0) / periods;
  const cost = average('cost') + average('ordering');
  const squares = batches.map(
    (batch) => (((batch.cost + batch.ordering) * BATCHES) / periods - cost) ** 2,
  );
  return {
    cost,
    standardError: Math.sqrt(squares.reduce((sum, each) => sum + each) / (BATCHES - 1) / BATCHES),
    orderingCost: average('ordering'),
    fillRate: 1 - average('late') / average('demanded'),
    serviceLevel: 1 - average('short'),
  };
}
