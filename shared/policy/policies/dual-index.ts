import { cheapestOf, cheapestOnLine } from '../../numerics/line-search.ts';
import { dualIndexRule } from '../../simulation/order-rule.ts';
import { SOURCES } from '../../supply/suppliers.ts';
import { limitedIndex } from '../limits/limited-index.ts';
import type { Model } from '../model.ts';
import { likelyRegularLevel, likelyTopUpLevel } from '../simulated/guesses.ts';
import { eitherSupplierAlone } from '../simulated/limiting-cases.ts';
import { evaluateIndex } from './index-evaluation.ts';
import { isJagged, likelyBands, SEARCH_TOLERANCE, searchTrials } from './index-search.ts';
import { fastOnlyAsIndex, mostDemand, slowOnlyAsIndex, unlessMatched } from './limiting-cases.ts';
import { onlyFrom, type Policy, type BestOf, type Tuned } from './policy.ts';

export const DUAL_INDEX: Policy<'dual-index'> = {
  name: 'dual-index',
  label: 'Dual index',
  action: 'Order up to, and top up',
  meaning: 'Express tops up the stock due soon; regular fills up all stock on hand and on order.',
  sources: () => SOURCES,
  rule: dualIndexRule,
  backorders: {
    free: bestDualIndex,
    limited: (model, companions) =>
      limitedIndex(
        model,
        dualIndexRule,
        Math.max(model.leadTimeGap, 1),
        companions.free('dual-index'),
        companions,
      ),
  },
  bySimulation: {
    start: (model, bestOf) => ({
      expressLevel: likelyTopUpLevel(model),
      regularLevel: likelyRegularLevel(model, bestOf),
    }),
    limitingCases: eitherSupplierAlone,
  },
};

/** The cheapest dual index policy (Veeraraghavan and Scheller-Wolf, 2008). */
function bestDualIndex(model: Model, bestOf: BestOf): Tuned {
  const { leadTimeGap, roles, premium, mean, sd } = model;
  const alone: [Tuned, Tuned] = [
    slowOnlyAsIndex(model, bestOf(onlyFrom(roles.slow)), Math.max(leadTimeGap, 1)),
    fastOnlyAsIndex(model, bestOf(onlyFrom(roles.fast))),
  ];
  if (model.hasEvidentSupplier) return cheapestOf(alone);
  // With nothing beyond the fast lead time but today's order, both positions are the same.
  if (leadTimeGap === 1) return bestOf('single-index');

  const noCap = model.grid.pmf.length - 1;
  const high = mostDemand(model, leadTimeGap);
  const bandSd = sd * Math.sqrt(leadTimeGap);
  const { rough, close, beats } = searchTrials(model);
  const range = { low: 0, high, finest: bandSd / 24, tolerance: SEARCH_TOLERANCE };
  const slowShare = premium / (premium + (model.problem.holdingCost * bandSd) / mean);
  const first = cheapestOnLine((band) => rough(band, noCap), {
    ...range,
    start: leadTimeGap * mean * slowShare,
    otherStarts: likelyBands(model, leadTimeGap, isJagged(model) ? 64 : 4),
    stride: bandSd / 2,
    finest: bandSd / 8,
  });
  const best = cheapestOnLine((band) => close(band, noCap), {
    ...range,
    start: first.band,
    stride: bandSd / 12,
  });
  if (!beats(best, high, noCap)) return cheapestOf(alone);
  const rivalCost = Math.min(bestOf('tailored-base-surge').cost, bestOf('single-index').cost);
  return unlessMatched(evaluateIndex(model, best, { capped: false, rivalCost }), alone);
}
