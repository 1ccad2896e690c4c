import type { Supply } from '../../supply/suppliers.ts';
import { Model } from '../model.ts';
import { isLostSales, type SourcingProblem } from '../problem.ts';
import { SimulatedModel } from '../simulated/model.ts';
import { SteadyModel } from '../steady-model.ts';
import { calendarBound } from './calendar-bound.ts';
import {
  cycleTermsOf,
  hasRestrictedTopUps,
  headStart,
  punctual,
  withLotsAsOrderCost,
  withPunctualMain,
  type CycleTerms,
} from './cycle-terms.ts';
import { latticeOf, type DemandLattice } from './demand-lattice.ts';
import { lostSalesBound } from './lost-sales-bound.ts';
import { lowerBoundOf, roundingMargin } from './lower-bound.ts';
import { orderCostBound } from './order-cost-bound.ts';
import { sequenceBound } from './sequence-bound.ts';
import { soleSupplierBound } from './sole-supplier-bound.ts';

/**
 * A cost a period that no policy can beat under calendars, order costs and late deliveries: the highest
 * of the bounds that apply (see docs/method.md). It holds whatever the calendars' relative phase.
 */
export function boundUnderConditions(problem: SourcingProblem): number {
  const model = new SteadyModel(problem);
  if (model.volume === 0) return 0;
  const lattice = latticeOf(model);
  const cuts = model.sources.flatMap((source) => cycleTermsOf(model, source));
  const best = Math.max(0, ...cuts.flatMap((terms) => (lattice ? boundsOf(terms, lattice) : [])));
  return Math.max(best * (1 - roundingMargin(model)), boundWithoutConditions(problem));
}

function boundsOf(terms: CycleTerms, lattice: DemandLattice): number[] {
  const { main, topUp, losesSales } = terms;
  const lead = headStart(terms);
  const isLate = main.longestDelay > 0;
  const hasCalendar = topUp !== undefined && main.orderEvery > 1 && !isLate;
  const inLots = withLotsAsOrderCost(terms, lattice.mean * lattice.unit);
  const bounds = (inLots ? [terms, inLots] : [terms]).flatMap((each) => lotBoundsOf(each, lattice));
  // Otherwise this is the bound without conditions again.
  if (hasCalendar || isLate || (lead > 0 && hasRestrictedTopUps(terms)))
    bounds.push(calendarBound(terms, lattice));
  if (hasCalendar && lead <= 0 && !losesSales) bounds.push(sequenceBound(terms, lattice));
  return bounds;
}

/** The bounds that count the main supplier's order cost. */
function lotBoundsOf(terms: CycleTerms, lattice: DemandLattice): number[] {
  if (terms.topUp) return [orderCostBound(terms, lattice)];
  const versions = terms.main.longestDelay > 0 ? [terms, withPunctualMain(terms)] : [terms];
  return versions.map((each) => soleSupplierBound(each, lattice));
}

/** The shortcuts for one evident supplier hold for this problem, and not for the one that it relaxes. */
function boundWithoutConditions(problem: SourcingProblem): number {
  const plain = (supply: Supply | undefined): Supply | undefined =>
    supply && { ...punctual(supply), orderEvery: undefined, orderCost: undefined };
  const relaxed = { ...problem, regular: plain(problem.regular), express: plain(problem.express) };
  return isLostSales(relaxed)
    ? lostSalesBound(new SimulatedModel(relaxed))
    : lowerBoundOf(new Model(relaxed));
}
