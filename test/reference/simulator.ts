import type { PolicyName } from '../../shared/policy/policies/policies.ts';
import type { SourcingProblem } from '../../shared/policy/problem.ts';
import type { PolicyParameters } from '../../shared/simulation/order-rule.ts';
import type { Source, Supply } from '../../shared/supply/suppliers.ts';
import { samplerOf } from './plain-problem.ts';

// A warehouse, period by period and unit by unit. It shares no code with the engine.

/** `arrivals[k]` is due in k periods. */
type Orderer = (netStock: number, arrivals: number[]) => Record<Source, number>;

const BATCHES = 40;

/** A policy as the manual describes it. */
export function ordererOf(
  problem: SourcingProblem,
  name: PolicyName,
  { standingOrder, expressLevel = 0, regularLevel = 0, cap = Infinity }: PolicyParameters,
): Orderer {
  const { regular, express } = problem;
  const swapped = regular && express && regular.leadTime < express.leadTime;
  const [fast, slow] = swapped ? [regular, express] : [express, regular];
  return (netStock, arrivals) => {
    const dueWithin = (periods: number) => {
      let position = netStock;
      for (let k = 0; k <= periods && k < arrivals.length; k++) position += arrivals[k];
      return position;
    };
    const total = dueWithin(Infinity);
    if (name === 'regular-only')
      return { regular: accepted(regular, regularLevel - total), express: 0 };
    if (name === 'express-only')
      return { regular: 0, express: accepted(express, expressLevel - total) };
    if (name === 'constant-order' || name === 'capped-base-stock') {
      const order =
        standingOrder ?? accepted(regular ?? express, Math.min(cap, regularLevel - total));
      return regular ? { regular: order, express: 0 } : { regular: 0, express: order };
    }

    const position = name === 'single-index' ? total : dueWithin(fast?.leadTime ?? 0);
    const topUp = accepted(fast, expressLevel - position);
    const base = standingOrder ?? accepted(slow, Math.min(cap, regularLevel - total - topUp));
    return swapped ? { regular: topUp, express: base } : { regular: base, express: topUp };
  };
}

export function accepted(supply: Supply | undefined, wanted: number): number {
  if (!supply || wanted <= 1e-7) return 0;
  const { minOrder = 0, multiple, capacity = Infinity } = supply;
  const enough = Math.max(wanted, minOrder);
  if (!multiple) return Math.min(enough, capacity);
  return (
    multiple * Math.min(Math.ceil(enough / multiple - 1e-9), Math.floor(capacity / multiple + 1e-9))
  );
}

export function simulateWarehouse(
  problem: SourcingProblem,
  order: Orderer,
  { periods = 200_000, seed = 1, startStock = 0, startArrivals = [] as number[] } = {},
) {
  const { demand, holdingCost, lostSaleCost, regular, express } = problem;
  const backorderCost = lostSaleCost ?? problem.backorderCost;
  const draw = samplerOf(demand.pmf, seed);
  const cheapest = Math.min(regular?.unitCost ?? Infinity, express?.unitCost ?? Infinity);
  const longest = Math.max(regular?.leadTime ?? 0, express?.leadTime ?? 0);
  const arrivals = Array.from({ length: longest + 1 }, (_, k) => startArrivals[k] ?? 0);
  let netStock = startStock;

  function runBatch() {
    const sums = { premium: 0, held: 0, owed: 0, demanded: 0, late: 0, short: 0, express: 0 };
    for (let period = 0; period < periods / BATCHES; period++) {
      const orders = order(netStock, arrivals);
      if (regular) arrivals[regular.leadTime] += orders.regular;
      if (express) arrivals[express.leadTime] += orders.express;
      sums.premium += orders.regular * ((regular?.unitCost ?? 0) - cheapest);
      sums.premium += orders.express * ((express?.unitCost ?? 0) - cheapest);
      sums.express += orders.express;

      netStock += arrivals[0];
      for (let k = 0; k < longest; k++) arrivals[k] = arrivals[k + 1];
      arrivals[longest] = 0;
      const units = demand.origin + demand.step * draw();
      sums.demanded += units;
      sums.late += units - Math.min(units, Math.max(netStock, 0));
      netStock -= units;
      sums.owed += Math.max(-netStock, 0);
      sums.short += netStock < -1e-7 ? 1 : 0;
      if (lostSaleCost !== undefined) netStock = Math.max(netStock, 0);
      sums.held += Math.max(netStock, 0);
    }
    return sums;
  }

  runBatch();
  const batches = Array.from({ length: BATCHES }, runBatch);
  const average = (key: keyof (typeof batches)[0]) =>
    batches.reduce((sum, batch) => sum + batch[key], 0) / periods;
  const costs = batches.map(
    ({ premium, held, owed }) =>
      ((premium + holdingCost * held + backorderCost * owed) * BATCHES) / periods,
  );
  const cost = costs.reduce((sum, each) => sum + each) / BATCHES;
  const variance = costs.reduce((sum, each) => sum + (each - cost) ** 2, 0) / (BATCHES - 1);
  return {
    cost,
    standardError: Math.sqrt(variance / BATCHES),
    premiumCost: average('premium'),
    holdingCost: holdingCost * average('held'),
    backorderCost: backorderCost * average('owed'),
    averageStock: average('held'),
    expressShare:
      average('express') /
      (average('demanded') - (lostSaleCost === undefined ? 0 : average('owed'))),
    fillRate: 1 - average('late') / average('demanded'),
    serviceLevel: 1 - average('short'),
  };
}
