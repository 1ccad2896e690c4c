import { tidy } from '../../basics/numbers.ts';
import { bestReorderCycle, type ReorderCycle } from '../../numerics/reorder-cycle.ts';
import { isEverLate } from '../../supply/delays.ts';
import type { Source } from '../../supply/suppliers.ts';
import { latticeOf, type DemandLattice } from '../bound/demand-lattice.ts';
import type { Model } from '../model.ts';
import { performanceOf, type Flows } from '../performance.ts';
import type { Tuned } from './policy.ts';

/** Multiplications in one pass over the positions of a lot. */
const MOST_WORK = 4e7;

/** The periods that one order must cover: for each, demand from the order until its end. */
type Covered = ReturnType<DemandLattice['over']>[];

/**
 * The best policy for one supplier alone with an order calendar or an order cost: an order-up-to level
 * over the review period, or (s, S). Undefined with late deliveries, lots or a capacity that binds, and
 * where it would take too long.
 */
export function bestPeriodicReview(model: Model, source: Source): Tuned | undefined {
  const supply = model.problem[source];
  const lattice = latticeOf(model);
  if (!supply || !lattice || isEverLate(supply.delayPmf) || model.hasLotSizes(source))
    return undefined;
  const { leadTime, orderEvery = 1, orderCost = 0 } = supply;
  const covered = Array.from({ length: orderEvery }, (_, k) => lattice.over(leadTime + k + 1));
  const costAt = reviewCost(model, lattice, covered);
  const best = newsvendorLevel(model, covered);
  const demand = lattice.distributionOver(orderEvery);
  const cycle =
    orderCost > 0 && model.volume > 0
      ? bestReorderCycle({ costAt, best, demand, orderCost }, MOST_WORK)
      : { level: best, reorderPoint: best - 1, visits: Float64Array.of(1), cost: costAt(best) };
  if (!cycle) return undefined;
  const largestOrder = cycle.visits.length - 1 + demand.lowest + demand.weights.length - 1;
  if (tidy(largestOrder * lattice.unit) > model.lots(source).largest) return undefined;

  const reviews = cycle.visits.reduce((sum, count) => sum + count);
  const flows = flowsOf(cycle, lattice, [lattice.over(leadTime), ...covered], reviews * orderEvery);
  const express = source === 'express' ? model.volume : 0;
  const performance = performanceOf(model, { ...flows, express }, 0);
  const inUnits = (points: number): number =>
    model.units((points * lattice.unit) / model.grid.step, 0);
  const parameters = { [`${source}Level`]: inUnits(cycle.level) };
  if (orderCost === 0) return { parameters, ...performance };

  const orderingCost = model.volume > 0 ? orderCost / (reviews * orderEvery) : 0;
  const reorderPoint = inUnits(highestReorderPoint(cycle, costAt, lattice.unit / model.grid.step));
  return {
    parameters: { ...parameters, [`${source}ReorderPoint`]: reorderPoint },
    ...performance,
    cost: performance.cost + orderingCost,
    orderingCost,
  };
}

/** Holding and backorder cost over the periods that a position must cover. */
function reviewCost(
  { problem: { holdingCost, backorderCost } }: Model,
  { unit }: DemandLattice,
  covered: Covered,
): (position: number) => number {
  return (position) => {
    let cost = 0;
    for (const { table, least } of covered) {
      const owed = table.shortfall(position - least);
      cost += holdingCost * (position - least - table.mean + owed) + backorderCost * owed;
    }
    return unit * cost;
  };
}

/** The lowest level at which shortages are rare enough, on average over the periods covered. */
function newsvendorLevel({ shortageRisk }: Model, covered: Covered): number {
  let tooLow = -1;
  let level = Math.max(...covered.map(({ table, least }) => least + table.highest));
  while (level - tooLow > 1) {
    const middle = Math.floor((tooLow + level) / 2);
    if (middle <= tooLow || middle >= level) break;
    const risk = covered.reduce((sum, { table, least }) => sum + table.exceeds(middle - least), 0);
    if (risk <= covered.length * shortageRisk * (1 + 1e-9)) level = middle;
    else tooLow = middle;
  }
  return level;
}

/** `demands` starts with that of the lead time alone. A cycle lasts so many `periods` on average. */
function flowsOf(
  { level, visits }: Pick<ReorderCycle, 'level' | 'visits'>,
  { unit }: DemandLattice,
  demands: Covered,
  periods: number,
): Omit<Flows, 'express'> {
  const flows = { onHand: 0, owed: 0, late: 0, short: 0 };
  for (let below = 0; below < visits.length; below++) {
    const share = visits[below] / periods;
    let owedBefore = demands[0].table.shortfall(level - below - demands[0].least);
    for (let k = 1; k < demands.length; k++) {
      const { table, least } = demands[k];
      const position = level - below - least;
      const owed = table.shortfall(position);
      flows.onHand += share * unit * (position - table.mean + owed);
      flows.owed += share * unit * owed;
      flows.late += share * unit * (owed - owedBefore);
      flows.short += share * table.exceeds(position);
      owedBefore = owed;
    }
  }
  return flows;
}

/**
 * Where demand comes in lumps of several steps, the positions between two points are never reached in
 * the long run. Today's may be one of them, and orders if waiting would cost more than the average.
 */
function highestReorderPoint(
  { reorderPoint, cost }: Pick<ReorderCycle, 'reorderPoint' | 'cost'>,
  costAt: (position: number) => number,
  stepsInPoint: number,
): number {
  const share = (costAt(reorderPoint) - cost) / (costAt(reorderPoint) - costAt(reorderPoint + 1));
  const steps = Math.min(Math.floor(share * stepsInPoint), Math.ceil(stepsInPoint) - 1);
  return reorderPoint + (steps > 0 ? steps / stepsInPoint : 0);
}
