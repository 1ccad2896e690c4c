import { tidy } from '../../basics/numbers.ts';
import { isEverLate } from '../../supply/delays.ts';
import type { Source } from '../../supply/suppliers.ts';
import { latticeOf, type DemandLattice } from '../bound/demand-lattice.ts';
import { bestReview, type BestReview } from '../bound/review-cost.ts';
import type { Model } from '../model.ts';
import { performanceOf, type Flows } from '../performance.ts';
import type { Tuned } from './policy.ts';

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
  const { holdingCost, backorderCost } = model.problem;
  const covers = new Array<number>(orderEvery).fill(1);
  const cycle = bestReview(
    { leadTime, orderEvery, orderCost, holdingCost, backorderCost, covers },
    lattice,
  );
  if (!cycle) return undefined;
  const demand = lattice.distributionOver(orderEvery);
  const largestOrder = cycle.visits.length - 1 + demand.lowest + demand.weights.length - 1;
  if (tidy(largestOrder * lattice.unit) > model.lots(source).largest) return undefined;

  const reviews = cycle.visits.reduce((sum, count) => sum + count);
  const demands = Array.from({ length: orderEvery + 1 }, (_, k) => lattice.over(leadTime + k));
  const flows = flowsOf(cycle, lattice, demands, reviews * orderEvery);
  const express = source === 'express' ? model.volume : 0;
  const performance = performanceOf(model, { ...flows, express }, 0);
  const inUnits = (points: number): number =>
    model.units((points * lattice.unit) / model.grid.step, 0);
  const parameters = { [`${source}Level`]: inUnits(cycle.level) };
  if (orderCost === 0) return { parameters, ...performance };

  const orderingCost = model.volume > 0 ? orderCost / (reviews * orderEvery) : 0;
  const reorderPoint = inUnits(highestReorderPoint(cycle, lattice.unit / model.grid.step));
  return {
    parameters: { ...parameters, [`${source}ReorderPoint`]: reorderPoint },
    ...performance,
    cost: performance.cost + orderingCost,
    orderingCost,
  };
}

/** `demands` are over the lead time and 0, 1, 2 … periods more. A cycle lasts so many `periods` on average. */
function flowsOf(
  { level, visits }: BestReview,
  { unit }: DemandLattice,
  demands: ReturnType<DemandLattice['over']>[],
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
  { reorderPoint, cost, costAt }: BestReview,
  stepsInPoint: number,
): number {
  const share = (costAt(reorderPoint) - cost) / (costAt(reorderPoint) - costAt(reorderPoint + 1));
  const steps = Math.min(Math.floor(share * stepsInPoint), Math.ceil(stepsInPoint) - 1);
  return reorderPoint + (steps > 0 ? steps / stepsInPoint : 0);
}
