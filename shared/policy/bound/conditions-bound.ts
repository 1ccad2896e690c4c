import { isEverLate } from '../../supply/delays.ts';
import type { Supply } from '../../supply/suppliers.ts';
import { Model } from '../model.ts';
import { bestPeriodicReview } from '../policies/periodic-review.ts';
import { isLostSales, type SourcingProblem } from '../problem.ts';
import { SimulatedModel } from '../simulated/model.ts';
import { lostSalesBound } from './lost-sales-bound.ts';
import { lowerBoundOf, roundingMargin } from './lower-bound.ts';

/** A cost a period that no policy can beat under calendars, order costs and late deliveries. */
export function boundUnderConditions(problem: SourcingProblem): number {
  const relaxed = { ...problem, regular: plain(problem.regular), express: plain(problem.express) };
  if (isLostSales(relaxed)) return lostSalesBound(new SimulatedModel(relaxed));
  const bound = lowerBoundOf(new Model(relaxed));
  if (isLostSales(problem)) return bound;
  const model = new Model(problem);
  const exact = model.sources.length === 1 && bestPeriodicReview(model, model.sources[0]);
  return exact ? Math.max(bound, exact.cost * (1 - roundingMargin(model))) : bound;
}

function plain(supply: Supply | undefined): Supply | undefined {
  if (!supply) return undefined;
  const { unitCost, leadTime, minOrder, multiple, capacity, delayPmf } = supply;
  return {
    unitCost,
    leadTime,
    minOrder,
    multiple,
    capacity: isEverLate(delayPmf) ? undefined : capacity,
  };
}
