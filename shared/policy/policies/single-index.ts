import { negated } from '../../numerics/lattice-distribution.ts';
import { cheapestOf, cheapestOnLine, evenlySpaced } from '../../numerics/line-search.ts';
import { sumOfCopies } from '../../numerics/sum-of-copies.ts';
import { singleIndexRule } from '../../simulation/order-rule.ts';
import { SOURCES } from '../../supply/suppliers.ts';
import { limitedIndex } from '../limits/limited-index.ts';
import type { Model } from '../model.ts';
import { bestLevel, performanceAt, type Overshoot } from '../performance.ts';
import { likelyRegularLevel } from '../simulated/guesses.ts';
import { eitherSupplierAlone } from '../simulated/limiting-cases.ts';
import { isJagged } from './index-search.ts';
import { fastOnlyAsIndex, slowOnlyAsIndex } from './limiting-cases.ts';
import { onlyFrom, type Policy, type BestOf, type Tuned } from './policy.ts';

export const SINGLE_INDEX: Policy<'single-index'> = {
  name: 'single-index',
  label: 'Single index',
  action: 'Two levels on total stock',
  meaning: 'Both suppliers fill up one figure: stock on hand and on order.',
  sources: () => SOURCES,
  rule: singleIndexRule,
  backorders: {
    free: bestSingleIndex,
    limited: (model, companions) =>
      limitedIndex(model, singleIndexRule, 1, companions.free('single-index'), companions),
  },
  bySimulation: {
    start(model, bestOf) {
      const regularLevel = likelyRegularLevel(model, bestOf);
      // Where the last unit of the band costs as much in stock as it saves in premium, roughly.
      const saving = model.premium / Math.sqrt(model.leadTimeGap + 1);
      return {
        expressLevel:
          regularLevel - model.newsvendorLevel(model.interval(model.roles.slow), saving),
        regularLevel,
      };
    },
    limitingCases: eitherSupplierAlone,
  },
};

/** In steps. The `band` is the regular level less the express level. */
interface SingleIndex {
  band: number;
  level: number;
  overshoot: Overshoot;
  fastUnits: number;
  cost: number;
}

/** With no more bands than this to choose from, all are tried. */
const FEW_BANDS = 12;

function bestSingleIndex(model: Model, bestOf: BestOf): Tuned {
  if (!model.hasEvidentSupplier) return exactSingleIndex(model);
  const { fast, slow } = model.roles;
  return cheapestOf([
    slowOnlyAsIndex(model, bestOf(onlyFrom(slow)), 1),
    fastOnlyAsIndex(model, bestOf(onlyFrom(fast))),
  ]);
}

/**
 * The cheapest single index policy, exactly. Each period the slow supplier replaces demand up to
 * the band and the fast one the rest, so the orders still beyond the fast lead time are independent
 * copies of min(demand, band).
 */
export function exactSingleIndex(model: Model): Tuned {
  const { fast } = model.roles;
  const { band, level, overshoot, fastUnits } = bestBand(model);
  const periods = model.leadTime(fast) + 1;
  return {
    parameters: {
      expressLevel: model.units(level - band, periods + model.leadTimeGap - 1),
      regularLevel: model.units(level, periods + model.leadTimeGap),
    },
    ...performanceAt(model, fast, overshoot, level, fastUnits),
  };
}

function bestBand(model: Model): SingleIndex {
  const at = (band: number): SingleIndex => singleIndexAt(model, band);
  const { pmf } = model.grid;
  const widest = pmf.length - 1;
  if (widest < FEW_BANDS) return cheapestOf(Array.from(pmf, (_, band) => at(band)));

  // Where the last unit of the band costs as much in stock as it saves in premium, roughly.
  const { holdingCost } = model.problem;
  const risk = holdingCost / (holdingCost + model.premium / Math.sqrt(model.leadTimeGap + 1));
  const demand = model.demandOver(1);
  const start = pmf.findIndex((_, band) => demand.exceeds(band) <= risk);
  const range = { low: 0, high: widest, start, stride: model.sd / 3, tolerance: 1e-6 };
  const otherStarts = isJagged(model) ? evenlySpaced(0, widest, 24) : [0];
  return cheapestOnLine(at, { ...range, otherStarts });
}

function singleIndexAt(model: Model, band: number): SingleIndex {
  const demand = model.demandOver(1);
  const slowOrder = model.grid.pmf.slice(0, band + 1);
  slowOrder[band] = demand.exceeds(band - 1);
  const overshoot = negated(sumOfCopies(slowOrder, model.leadTimeGap));
  const { level, cost } = bestLevel(model, model.roles.fast, overshoot);
  const fastUnits = demand.shortfall(band) * model.grid.step;
  return { band, level, overshoot, fastUnits, cost: cost + model.premium * fastUnits };
}
