import { cheapestOf, evenlySpaced } from '../../numerics/line-search.ts';
import { dualIndexRule, type PolicyParameters } from '../../simulation/order-rule.ts';
import { SOURCES } from '../../supply/suppliers.ts';
import type { IndexTrial } from '../kernels/index-trial.ts';
import { limitedCappedDualIndex } from '../limits/limited-index.ts';
import type { Model } from '../model.ts';
import {
  likelyLevelAndCap,
  likelyRegularLevel,
  likelyTopUpLevel,
  triggerOf,
} from '../simulated/guesses.ts';
import { withIdleCap, withIdleLevel, withoutTopUps } from '../simulated/limiting-cases.ts';
import { evaluateIndex } from './index-evaluation.ts';
import {
  cheapestBandAndCap,
  isJagged,
  likelyBands,
  SEARCH_TOLERANCE,
  searchTrials,
} from './index-search.ts';
import {
  baseSurgeAsCapped,
  dualIndexAsCapped,
  mostDemand,
  unlessMatched,
} from './limiting-cases.ts';
import type { Policy, BestOf, Tuned } from './policy.ts';
import { soleSource } from './sole-source.ts';

export const CAPPED_DUAL_INDEX: Policy<'capped-dual-index'> = {
  name: 'capped-dual-index',
  label: 'Capped dual index',
  action: 'Order up to, with a limit',
  meaning: 'As dual index, with a limit on each regular order.',
  sources: () => SOURCES,
  rule: dualIndexRule,
  backorders: { free: bestCappedDualIndex, limited: limitedCappedDualIndex },
  bySimulation: {
    start(model, bestOf) {
      const { slow } = model.roles;
      const dual = bestOf('dual-index').parameters;
      const [regularLevel, expressLevel] = SOURCES.map((name) => triggerOf(dual, name));
      const level = Math.max(regularLevel, likelyRegularLevel(model, bestOf));
      return {
        expressLevel: expressLevel > 0 ? expressLevel : likelyTopUpLevel(model),
        ...likelyLevelAndCap(model, slow, level),
      };
    },
    limitingCases(model, bestOf) {
      const { slow } = model.roles;
      const cases = [
        withIdleCap(model, slow, bestOf('dual-index')),
        withIdleLevel(model, slow, bestOf('tailored-base-surge')),
      ];
      if (model.isLost && slow === soleSource(model.problem))
        cases.push(withoutTopUps(bestOf('capped-base-stock')));
      return cases;
    },
  },
  // It alone also makes up a shortage from the fast supplier, and pauses when there is too much.
  suitsLevelDemand: true,
};

/**
 * The cheapest capped dual index policy (Sun and Van Mieghem, 2019). Base-surge and dual index are
 * its limiting cases, so the search starts from the one's standing order and the other's band.
 */
function bestCappedDualIndex(model: Model, bestOf: BestOf): Tuned {
  const [dual, baseSurge] = [bestOf('dual-index'), bestOf('tailored-base-surge')];
  const limitingCases: [Tuned, Tuned] = [
    dualIndexAsCapped(model, dual),
    baseSurgeAsCapped(model, baseSurge),
  ];
  if (model.hasEvidentSupplier || model.leadTimeGap === 1) return cheapestOf(limitingCases);
  const best = search(model, dual.parameters, baseSurge.parameters);
  if (!best) return cheapestOf(limitingCases);
  const rivalCost = Math.min(dual.cost, baseSurge.cost);
  return unlessMatched(evaluateIndex(model, best, { capped: true, rivalCost }), limitingCases);
}

/** Undefined where nothing found is noticeably cheaper than those two. */
function search(
  model: Model,
  dual: PolicyParameters,
  baseSurge: PolicyParameters,
): IndexTrial | undefined {
  const { leadTimeGap, mean, sd, grid } = model;
  // Caps are counted in grains: whole units, or about a tenth of a step.
  const grain = grid.wholeUnits ? Math.ceil(grid.step / 10) / grid.step : 1 / 10;
  const trials = searchTrials(model);
  const rough = (band: number, grains: number): IndexTrial => trials.rough(band, grains * grain);
  const close = (band: number, grains: number): IndexTrial => trials.close(band, grains * grain);
  const bandSd = sd * Math.sqrt(leadTimeGap);
  const tolerance = SEARCH_TOLERANCE;
  const bands = { low: 1, high: mostDemand(model, leadTimeGap), tolerance };
  const caps = { low: 1, high: Math.ceil(mostDemand(model, 1) / grain), tolerance };

  const dualBand = model.steps((dual.regularLevel ?? 0) - (dual.expressLevel ?? 0), leadTimeGap);
  const standingOrder = model.steps(baseSurge.standingOrder ?? 0, 1);
  const likelyCap = standingOrder + (2 * sd) / leadTimeGap;
  const jagged = isJagged(model);
  const first = cheapestBandAndCap(
    rough,
    {
      ...bands,
      start: Math.min(dualBand, leadTimeGap * mean + bandSd),
      otherStarts: jagged ? likelyBands(model, leadTimeGap, 12) : [],
      stride: bandSd / 4,
      finest: bandSd / 9,
    },
    {
      ...caps,
      start: likelyCap / grain,
      otherStarts: jagged ? evenlySpaced(Math.floor(standingOrder / grain), caps.high, 8) : [],
      stride: sd / Math.sqrt(leadTimeGap) / 2 / grain,
      finest: sd / 20 / grain,
    },
  );
  const best = cheapestBandAndCap(
    close,
    { ...bands, start: first.band, stride: bandSd / 10, finest: bandSd / 10 },
    { ...caps, start: first.cap, stride: sd / 20 / grain, finest: sd / 20 / grain },
  );
  const beatsBoth =
    trials.beats(best.trial, Math.min(dualBand, bands.high), caps.high * grain) &&
    trials.beats(best.trial, bands.high, standingOrder);
  return beatsBoth ? best.trial : undefined;
}
