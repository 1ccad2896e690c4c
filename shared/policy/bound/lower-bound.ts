import { negated } from '../../numerics/lattice-distribution.ts';
import { cheapestOf } from '../../numerics/line-search.ts';
import type { Source } from '../../supply/suppliers.ts';
import { backlogWalk, limitsBind } from '../limits/feasibility.ts';
import type { Model } from '../model.ts';
import { bestSingleSource } from '../policies/single-source.ts';
import { stationaryOvershoot } from '../policies/standing-order-overshoot.ts';
import type { SteadyModel } from '../steady-model.ts';
import { lotSizeBound } from './lot-size-bound.ts';
import { relaxationBound } from './relaxation-bound.ts';

/** Keeps the bound below an optimum that it equals but for floating-point error. */
const FLOATING_POINT_MARGIN = 2e-8;
const LARGEST_MARGIN = 0.0025;

/** A cost a period that no policy can beat. */
export function lowerBoundOf(model: Model): number {
  return Math.max(boundWithoutLots(model), lotSizeBound(model)) * (1 - roundingMargin(model));
}

function boundWithoutLots(model: Model): number {
  const { sources } = model;
  if (sources.length === 1) return singleSupplierBound(model, sources[0]);
  if (!model.hasEvidentSupplier) return relaxationBound(model);
  const best = cheapestOf(
    sources.map((source) => ({ source, ...bestSingleSource(model, source) })),
  );
  return model.lots(best.source).largest >= model.volume ? best.cost : relaxationBound(model);
}

/** An order-up-to level is optimal for one supplier, with a capacity too (Federgruen and Zipkin, 1986). */
function singleSupplierBound(model: Model, source: Source): number {
  const { largest } = model.lots(source);
  if (!limitsBind(model, source) || model.steps(largest, 1) >= model.grid.pmf.length - 1) {
    return bestSingleSource(model, source).cost;
  }
  const { excess, decay } = backlogWalk(model, model.units(Math.ceil(model.steps(largest, 1)), 1));
  return bestSingleSource(model, source, negated(stationaryOvershoot(excess, decay))).cost;
}

/**
 * The share taken off the bound. Rounding demand to a coarse grid adds a little variance, and so a
 * little cost: about (step / sd)² / 12 of it. Three times that is taken off.
 */
export function roundingMargin({ grid, sd }: SteadyModel): number {
  const counted = sd === 0 || (grid.wholeUnits && grid.step === 1);
  return counted ? FLOATING_POINT_MARGIN : Math.min(1 / (4 * sd * sd), LARGEST_MARGIN);
}
