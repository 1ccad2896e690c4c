import { clamp } from '../../basics/numbers.ts';
import { cheapestOf, cheapestOnLine, type SearchRange } from '../../numerics/line-search.ts';
import { dualIndexRule, type RuleOf, type PolicyParameters } from '../../simulation/order-rule.ts';
import type { Source } from '../../supply/suppliers.ts';
import type { Model } from '../model.ts';
import { cheapestBandAndCap, SEARCH_TOLERANCE } from '../policies/index-search.ts';
import {
  baseSurgeAsCapped,
  dualIndexAsCapped,
  fastOnlyAsIndex,
  mostDemand,
  slowOnlyAsIndex,
  unlessMatched,
} from '../policies/limiting-cases.ts';
import { onlyFrom, type Companions, type Tuned } from '../policies/policy.ts';
import { limitedTrials, simulated } from './limited-trial.ts';
import { slowOrderLadder } from './order-ladder.ts';

/** The best single or dual index policy under the limits. Its band covers `periods` periods of demand. */
export function limitedIndex(
  model: Model,
  rule: RuleOf,
  periods: number,
  withoutLimits: Tuned,
  { limited, simpler }: Companions,
): Tuned | undefined {
  const bands = bandRange(model, periods, withoutLimits);
  const trial = limitedTrials(model, rule, withBand(model, periods, bands.start));
  // Lots move the best band, and one that is far too wide or narrow gives the search no slope.
  const { fast, slow } = model.roles;
  const lotShift = (model.lots(fast).smallest - model.lots(slow).smallest) / 2 / model.grid.step;
  const usual = periods * model.mean;
  const bandScale = model.sd * Math.sqrt(periods) + Math.abs(lotShift) / 2;
  const otherStarts = [
    bands.start + lotShift,
    usual / 2,
    ...[0, 0.5, 1, 2].map((sds) => usual + sds * bandScale),
  ];
  const best = cheapestOnLine((band) => trial(withBand(model, periods, band)), {
    ...bands,
    otherStarts,
  });

  // If a supplier's capacity binds, the other is used whatever the band.
  const alone = (source: Source): Tuned[] => {
    const policy = limited(onlyFrom(source));
    const neverBehind = model.lots(source).largest >= model.units(mostDemand(model, 1), 1);
    return policy && neverBehind ? [policy] : [];
  };
  return unlessMatched(simulated(model, rule, best, simpler()), [
    ...alone(slow).map((policy) => slowOnlyAsIndex(model, policy, periods)),
    ...alone(fast).map((policy) => fastOnlyAsIndex(model, policy)),
  ]);
}

/** The best capped dual index policy whose cap is an order that the slow supplier accepts. */
export function limitedCappedDualIndex(
  model: Model,
  { limited, free, simpler }: Companions,
): Tuned | undefined {
  const rule = dualIndexRule;
  const [dual, baseSurge] = [limited('dual-index'), limited('tailored-base-surge')];
  if (!dual) return undefined;
  const uncapped = dualIndexAsCapped(model, dual);
  const limitingCases = baseSurge ? [uncapped, baseSurgeAsCapped(model, baseSurge)] : [uncapped];
  // Under steady demand the two can tie, but a cap of just that demand needs base-surge's top-up level.
  if (model.sd === 0) limitingCases.reverse();
  const { orderAt, rungOf, lowest: low } = slowOrderLadder(model, 1 / 10);
  const high = Math.ceil(rungOf(uncapped.parameters.cap ?? 0)) - 1;
  if (high < low) return cheapestOf(limitingCases);

  const periods = Math.max(model.leadTimeGap, 1);
  const candidate = (band: number, rung: number): PolicyParameters => ({
    ...withBand(model, periods, band),
    cap: orderAt(rung),
  });
  const bands = bandRange(model, periods, dual);
  const start = clamp(Math.round(rungOf(free('capped-dual-index').parameters.cap ?? 0)), low, high);
  const stride = rungOf((model.sd * model.grid.step) / Math.sqrt(periods) / 2) - rungOf(0);
  const trial = limitedTrials(model, rule, candidate(bands.start, start));
  const best = cheapestBandAndCap(
    (band, rung) => trial(candidate(band, rung)),
    { ...bands, otherStarts: [periods * model.mean] },
    { low, high, start, stride, finest: stride / 4, tolerance: SEARCH_TOLERANCE },
  );
  // A cap that makes no difference leaves the dual index, which has been costed.
  const withoutCap = trial({
    ...withBand(model, periods, bands.start),
    cap: uncapped.parameters.cap,
  });
  if (best.cost === withoutCap.cost) return cheapestOf(limitingCases);
  return unlessMatched(simulated(model, rule, best.trial, simpler()), limitingCases);
}

/** Levels a band apart. The band is in steps, on top of the origin for so many periods. */
function withBand(model: Model, periods: number, band: number): PolicyParameters {
  return { expressLevel: 0, regularLevel: model.units(band, periods) };
}

/** The bands to search, from the narrowest to far beyond the best, starting at a similar policy's. */
function bandRange(model: Model, periods: number, like: Tuned): SearchRange {
  const { step } = model.grid;
  const [fast, slow] = [model.lots(model.roles.fast), model.lots(model.roles.slow)];
  const { expressLevel = 0, regularLevel = 0 } = like.parameters;
  const wide = mostDemand(model, periods) + (fast.smallest + slow.smallest) / step;
  const halfLot = Math.min(slow.smallest, model.volume * periods) / step / 2;
  const bandScale = Math.max(model.sd * Math.sqrt(periods), halfLot);
  // A band of zero or less calls on the slow supplier only once the fast one has fallen behind.
  const belowZero = fast.largest < Infinity ? 4 * wide : -1;
  return {
    low: Math.floor(model.steps(0, periods) - belowZero),
    high: Math.ceil(8 * wide) + 1,
    start: Math.round(model.steps(regularLevel - expressLevel, periods)),
    stride: bandScale / 3,
    finest: bandScale / 16,
    tolerance: SEARCH_TOLERANCE,
  };
}
