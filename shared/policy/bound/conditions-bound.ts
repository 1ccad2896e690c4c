import { hasConditions, type Source, type Supply } from '../../supply/suppliers.ts';
import { Model } from '../model.ts';
import { bestPeriodicReview } from '../policies/periodic-review.ts';
import { isLostSales, type SourcingProblem } from '../problem.ts';
import { SimulatedModel } from '../simulated/model.ts';
import { SteadyModel } from '../steady-model.ts';
import { calendarBound } from './calendar-bound.ts';
import { cycleTermsOf, headStart, punctual } from './cycle-terms.ts';
import { latticeOf, type DemandLattice } from './demand-lattice.ts';
import { lostSalesBound } from './lost-sales-bound.ts';
import { lowerBoundOf, roundingMargin } from './lower-bound.ts';
import { orderCostBound } from './order-cost-bound.ts';

/**
 * A cost a period that no policy can beat under calendars, order costs and late deliveries: the highest
 * of the bounds that apply (see docs/method.md).
 */
export function boundUnderConditions(problem: SourcingProblem): number {
  const model = new SteadyModel(problem);
  if (model.volume === 0) return 0;
  const lattice = latticeOf(model);
  const bounds = lattice
    ? model.sources.flatMap((source) => boundsAround(model, source, lattice))
    : [];
  const best = Math.max(0, ...bounds, singleSupplierOptimum(model));
  return Math.max(best * (1 - roundingMargin(model)), boundWithoutConditions(problem));
}

function boundsAround(model: SteadyModel, source: Source, lattice: DemandLattice): number[] {
  return cycleTermsOf(model, source)
    .filter((terms) => hasConditions(model.problem[source]) || headStart(terms) > 0)
    .flatMap((terms) => [calendarBound(terms, lattice), orderCostBound(terms, lattice)]);
}

/** Without the lots and the capacity. 0 where it is not known. */
function singleSupplierOptimum({ problem, sources }: SteadyModel): number {
  const supply = problem[sources[0]];
  if (isLostSales(problem) || sources.length > 1 || !supply) return 0;
  const { unitCost, leadTime, orderEvery, orderCost } = punctual(supply);
  const free = { ...problem, [sources[0]]: { unitCost, leadTime, orderEvery, orderCost } };
  return bestPeriodicReview(new Model(free), sources[0])?.cost ?? 0;
}

function boundWithoutConditions(problem: SourcingProblem): number {
  const plain = (supply: Supply | undefined): Supply | undefined =>
    supply && { ...punctual(supply), orderEvery: undefined, orderCost: undefined };
  const relaxed = { ...problem, regular: plain(problem.regular), express: plain(problem.express) };
  return isLostSales(relaxed)
    ? lostSalesBound(new SimulatedModel(relaxed))
    : lowerBoundOf(new Model(relaxed));
}
