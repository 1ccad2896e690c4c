import type { Lots } from '../lots.ts';
import type { Model } from '../model.ts';
import { cheapestOf, cheapestOnLine, type SearchRange } from '../numerics/line-search.ts';
import { tidy } from '../numerics/tidy.ts';
import {
  baseSurgeAt,
  largestStandingOrder,
  likelyShortfall,
  tunedBaseSurge,
} from '../policies/base-surge.ts';
import { unlessMatched } from '../policies/index-evaluation.ts';
import { cheapestBandAndCap, SEARCH_TOLERANCE } from '../policies/index-search.ts';
import {
  baseSurgeAsCapped,
  dualIndexAsCapped,
  fastOnlyAsIndex,
  mostDemand,
  slowOnlyAsIndex,
} from '../policies/limiting-cases.ts';
import type { BestOf, Tuned } from '../policies/policy.ts';
import { bestSingleSource } from '../policies/single-source.ts';
import type { PolicyName } from '../policy-names.ts';
import type { Source } from '../problem.ts';
import type { PolicyParameters } from '../solution.ts';
import { keepsUp, limitsBind } from './feasibility.ts';
import { limitedTrials, simulated } from './limited-trial.ts';
import { singleSourceOvershoot } from './single-source-overshoot.ts';

/** The best policy of another kind with the limits in force, unless they rule it out, and without them. */
export interface Companions {
  limited: (name: PolicyName) => Tuned | undefined;
  free: BestOf;
}

export function limitedSingleSource(model: Model, source: Source): Tuned | undefined {
  if (!keepsUp(model, model.lots(source).largest)) return undefined;
  if (!limitsBind(model, source)) return bestSingleSource(model, source);
  const overshoot = singleSourceOvershoot(model, model.lots(source));
  if (overshoot) return bestSingleSource(model, source, overshoot);
  const [name, atZero] = [`${source}-only` as const, { [`${source}Level`]: 0 }];
  return simulated(model, name, limitedTrials(model, name, atZero)(atZero));
}

export function limitedBaseSurge(model: Model, { limited }: Companions): Tuned | undefined {
  const { fast, slow } = model.roles;
  const alone = limited(`${fast}-only`);
  const expressLevel = alone?.parameters[`${fast}Level`];
  const noStandingOrder = alone
    ? [{ ...alone, parameters: { standingOrder: 0, expressLevel } }]
    : [];
  const { orderAt, indexOf } = orderLadder(model, model.lots(slow), model.grain);
  const shortfall = model.premium > 0 ? likelyShortfall(model) * model.grid.step : model.volume;
  const low = leastIndexToKeepUp(model, orderAt, indexOf);
  let high = Math.ceil(indexOf(Math.min(model.volume, model.lots(slow).largest)));
  while (high >= low && !leavesRoom(model, orderAt(high))) high--;
  if (high < low) return noStandingOrder[0];

  const start = Math.max(low, Math.min(Math.round(indexOf(model.volume - shortfall)), high));
  const stride =
    (indexOf(model.volume) -
      indexOf(model.volume - Math.min(shortfall, model.sd * model.grid.step))) /
    4;
  const range = { low, high, start, stride, tolerance: SEARCH_TOLERANCE };
  if (!limitsBind(model, fast)) {
    const best = cheapestOnLine(
      (index) => baseSurgeAt(model, model.steps(orderAt(index), 1)),
      range,
    );
    return best.topUp
      ? cheapestOf([...noStandingOrder, tunedBaseSurge(model, best)])
      : noStandingOrder[0];
  }
  const candidate = (index: number): PolicyParameters => ({
    standingOrder: orderAt(index),
    expressLevel: 0,
  });
  const trial = limitedTrials(model, 'tailored-base-surge', candidate(start));
  const best = cheapestOnLine((index) => trial(candidate(index)), range);
  return unlessMatched(simulated(model, 'tailored-base-surge', best), noStandingOrder);
}

export function limitedIndex(
  model: Model,
  name: 'single-index' | 'dual-index',
  companions: Companions,
): Tuned {
  const periods = name === 'single-index' ? 1 : Math.max(model.leadTimeGap, 1);
  const { fast, slow } = model.roles;
  const candidate = (band: number): PolicyParameters => ({
    expressLevel: 0,
    regularLevel: model.units(band, periods),
  });
  const bands = bandRange(model, periods, companions.free(name));
  const trial = limitedTrials(model, name, candidate(bands.start));
  const at = (band: number) => ({ band, ...trial(candidate(band)) });

  // Lots move the best band, and a band that is far too wide or narrow gives the search no slope.
  const lotShift = (model.lots(fast).smallest - model.lots(slow).smallest) / 2 / model.grid.step;
  const guesses = [
    bands.start,
    bands.start + lotShift,
    periods * model.mean,
    (periods * model.mean) / 2,
  ];
  const inRange = new Set(guesses.map((band) => Math.max(Math.round(band), bands.low + 1)));
  const { band: start } = cheapestOf([...inRange].map(at));
  const best = cheapestOnLine(at, { ...bands, start });

  // A supplier that can fall behind would call the other in, whatever the band.
  const alone = (source: Source): Tuned[] => {
    const policy = companions.limited(`${source}-only`);
    return policy && model.lots(source).largest >= model.units(mostDemand(model, 1), 1)
      ? [policy]
      : [];
  };
  return unlessMatched(simulated(model, name, best), [
    ...alone(slow).map((policy) => slowOnlyAsIndex(model, policy, periods)),
    ...alone(fast).map((policy) => fastOnlyAsIndex(model, policy)),
  ]);
}

export function limitedCappedDualIndex(model: Model, { limited, free }: Companions): Tuned {
  const [dual, baseSurge] = [
    limited('dual-index') ?? free('dual-index'),
    limited('tailored-base-surge'),
  ];
  const limitingCases = [dualIndexAsCapped(model, dual)];
  const lots = model.lots(model.roles.slow);
  const { orderAt, indexOf } = orderLadder(model, lots, 1 / 10);
  const low = leastIndexToKeepUp(model, orderAt, indexOf);
  const high = Math.ceil(indexOf(limitingCases[0].parameters.cap ?? 0)) - 1;
  if (baseSurge) limitingCases.push(baseSurgeAsCapped(model, baseSurge));
  if (high < low) return unlessMatched(undefined, limitingCases);

  const periods = Math.max(model.leadTimeGap, 1);
  const candidate = (band: number, cap: number): PolicyParameters => ({
    expressLevel: 0,
    regularLevel: model.units(band, periods),
    cap: orderAt(cap),
  });
  const bands = bandRange(model, periods, dual);
  const start = Math.max(
    low,
    Math.min(Math.round(indexOf(free('capped-dual-index').parameters.cap ?? 0)), high),
  );
  const stride = indexOf(lots.smallest + (model.sd * model.grid.step) / Math.sqrt(periods) / 2);
  const trial = limitedTrials(model, 'capped-dual-index', candidate(bands.start, start));
  const best = cheapestBandAndCap((band, cap) => trial(candidate(band, cap)), bands, {
    low,
    high,
    start,
    stride,
    finest: stride / 4,
    tolerance: SEARCH_TOLERANCE,
  });
  return unlessMatched(simulated(model, 'capped-dual-index', best.trial), limitingCases);
}

/** Bands in steps, from none at all to far more than is ever wanted, starting at a like policy's. */
function bandRange(model: Model, periods: number, like: Tuned): SearchRange {
  const { fast, slow } = model.roles;
  const { step } = model.grid;
  const { expressLevel = 0, regularLevel = 0 } = like.parameters;
  const widest =
    mostDemand(model, periods) + (model.lots(fast).smallest + model.lots(slow).smallest) / step;
  const spread = Math.max(
    model.sd * Math.sqrt(periods),
    Math.min(model.lots(slow).smallest, model.volume * periods) / step / 2,
  );
  // Below the express level, the slow supplier only steps in once the fast one has fallen behind.
  const belowZero = model.lots(fast).largest < Infinity ? 4 * widest : 0;
  return {
    low: Math.ceil(model.steps(0, periods) - belowZero),
    high: Math.ceil(8 * widest),
    start: Math.round(model.steps(regularLevel - expressLevel, periods)),
    stride: spread / 3,
    finest: spread / 16,
    tolerance: SEARCH_TOLERANCE,
  };
}

/** The orders that a supplier accepts, numbered from its smallest, no closer than `grain` steps. */
function orderLadder(
  { grid }: Model,
  { smallest, multiple, largest }: Lots,
  grain: number,
): { orderAt: (index: number) => number; indexOf: (units: number) => number } {
  const least = grain * grid.step;
  const rung = multiple > 0 ? multiple * Math.ceil(least / multiple - 1e-9) : least;
  return {
    orderAt: (index) => tidy(Math.min(smallest + index * rung, largest)),
    indexOf: (units) => tidy((units - smallest) / rung),
  };
}

/** The first slow order that, with the fast supplier's capacity, meets demand. */
function leastIndexToKeepUp(
  model: Model,
  orderAt: (index: number) => number,
  indexOf: (units: number) => number,
): number {
  const { largest } = model.lots(model.roles.fast);
  let index = Math.max(Math.floor(indexOf(Math.max(model.volume - largest, 0))), 0);
  while (!keepsUp(model, largest + orderAt(index))) index++;
  return index;
}

/** Whether a standing order is far enough below mean demand for stock not to pile up. */
function leavesRoom(model: Model, standingOrder: number): boolean {
  return model.steps(standingOrder, 1) <= largestStandingOrder(model);
}
