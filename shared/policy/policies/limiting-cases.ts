import { tidy } from '../../basics/numbers.ts';
import { cheapestOf } from '../../numerics/line-search.ts';
import { coveringOrder } from '../../supply/lots.ts';
import type { Model } from '../model.ts';
import type { SteadyModel } from '../steady-model.ts';
import type { Tuned } from './policy.ts';
import { decayRate, surplusDistribution } from './standing-order-overshoot.ts';

// Simpler policies, written with the parameters of an index policy that behaves just like them.

/** Less than e to the minus this is the chance that the two would ever differ in a period. */
const LOG_RARITY = 21;

/** A policy found by search, unless one of its limiting cases is as cheap, as far as can be told. */
export function unlessMatched(found: Tuned | undefined, limitingCases: [Tuned, ...Tuned[]]): Tuned;
export function unlessMatched(found: Tuned | undefined, limitingCases: Tuned[]): Tuned | undefined;
export function unlessMatched(found: Tuned | undefined, limitingCases: Tuned[]): Tuned | undefined {
  if (limitingCases.length === 0) return found;
  const known = cheapestOf(limitingCases);
  if (!found) return known;
  const margin = Math.max(2 * (found.standardError - known.standardError), 1e-9 * known.cost);
  return found.cost + margin < known.cost ? found : known;
}

/** With no band between the levels, the slow supplier is never needed. */
export function fastOnlyAsIndex(model: Model, alone: Tuned): Tuned {
  const level = alone.parameters[`${model.roles.fast}Level`];
  return { ...alone, parameters: { expressLevel: level, regularLevel: level } };
}

/** With a band that covers demand over so many periods, the fast supplier is never needed. */
export function slowOnlyAsIndex(model: Model, alone: Tuned, periods: number): Tuned {
  const { slow } = model.roles;
  const regularLevel = alone.parameters[`${slow}Level`] ?? 0;
  // A whole lot can be on its way on top of that.
  const lot = model.hasLotSizes(slow) ? model.lots(slow).smallest : 0;
  const expressLevel = tidy(regularLevel - model.units(mostDemand(model, periods), periods) - lot);
  return { ...alone, parameters: { expressLevel, regularLevel } };
}

/** With a cap that covers any period's demand, the cap never binds. */
export function dualIndexAsCapped(model: Model, dual: Tuned): Tuned {
  const lots = model.lots(model.roles.slow);
  const most = coveringOrder(model.units(mostDemand(model, 1), 1), lots, lots.largest);
  const cap = tidy(lots.largest < Infinity ? lots.largest : most);
  return { ...dual, parameters: { ...dual.parameters, cap } };
}

/** With a regular level that is never reached, the cap is a standing order. */
export function baseSurgeAsCapped(model: Model, baseSurge: Tuned): Tuned {
  const { standingOrder: cap = 0, expressLevel = 0 } = baseSurge.parameters;
  const order = model.steps(cap, 1);
  const decay =
    order > 0 ? decayRate(surplusDistribution(model, order), model.mean - order) : Infinity;
  // A standing order that meets all demand leaves no top-up, and so no lot of one, to allow for.
  const topUp = cap < model.volume ? model.lots(model.roles.fast).smallest : 0;
  const mostOvershoot = model.units(Math.ceil(LOG_RARITY / decay), 0) + topUp;
  const band = cap > 0 ? Math.max(model.leadTimeGap, 1) * cap + mostOvershoot : 0;
  return {
    ...baseSurge,
    parameters: { expressLevel, regularLevel: tidy(expressLevel + band), cap },
  };
}

/** What demand over so many periods all but never exceeds, in steps. */
export function mostDemand(model: SteadyModel, periods: number): number {
  const demand = model.demandOver(periods);
  let most = demand.highest;
  while (demand.exceeds(most - 1) < Math.exp(-LOG_RARITY)) most--;
  return most;
}
