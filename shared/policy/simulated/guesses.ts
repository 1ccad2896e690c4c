import type { PolicyParameters } from '../../simulation/order-rule.ts';
import type { Source } from '../../supply/suppliers.ts';
import { onlyFrom, type BestOf } from '../policies/policy.ts';
import type { SimulatedModel } from './model.ts';

// Where the tuner starts, in units. A poor guess costs time, and a parameter that is guessed where
// it has no effect may stay there, so each errs towards having one.

/** The order-up-to level of one supplier alone: a lost sale is like a backorder that lasts a lead time. */
export function likelyLevel(model: SimulatedModel, source: Source): number {
  const periods = model.leadTime(source) + 1;
  return lessHalfALot(
    model,
    source,
    model.newsvendorLevel(periods, model.margin(source) / periods),
  );
}

/** The fast supplier's level, where the slow one brings the base. */
export function likelyTopUpLevel(model: SimulatedModel): number {
  const { fast } = model.roles;
  if (!model.canPay(fast)) return 0;
  const { holdingCost } = model.problem;
  const periods = model.leadTime(fast) + 1;
  // A top-up that proves needless has wasted its premium too.
  const waste = 1 + Math.sqrt(Math.max(model.premium, 0) / holdingCost);
  const level = model.newsvendorLevel(periods, model.margin(fast) / periods / waste);
  return lessHalfALot(model, fast, level);
}

/** The slow supplier's level, where the fast one tops up. */
export function likelyRegularLevel(model: SimulatedModel, bestOf: BestOf): number {
  const { roles, leadTimeGap, premium } = model;
  const alone = (source: Source): number =>
    bestOf(onlyFrom(source)).parameters[`${source}Level`] ?? 0;
  const periods = Math.max(leadTimeGap, 1);
  const band = model.newsvendorLevel(periods, premium / periods);
  const fastLevel = model.lots(roles.fast).largest < model.volume ? Infinity : alone(roles.fast);
  const slowLevel = alone(roles.slow) || likelyLevel(model, roles.slow);
  return fastLevel > 0 ? Math.min(slowLevel, fastLevel + band) : slowLevel;
}

/** A cap spreads the level over the lead time, and the level then rises a little. */
export function likelyLevelAndCap(
  model: SimulatedModel,
  source: Source,
  uncappedLevel: number,
): PolicyParameters {
  const leadTime = model.leadTime(source);
  const regularLevel = uncappedLevel + (model.sdInUnits * Math.sqrt(leadTime)) / 4;
  return { regularLevel, cap: regularLevel / (leadTime + 1) };
}

/**
 * From the heavy-traffic limit, in which stock averages σ² / 2(μ − r). Each unit that the standing
 * order leaves is lost, or bought at `topUpPremium` if that is cheaper.
 */
export function likelyStandingOrder(
  model: SimulatedModel,
  source: Source,
  topUpPremium = Infinity,
): number {
  const saving = Math.min(model.margin(source), topUpPremium);
  if (saving <= 0) return 0;
  const shortfall = Math.sqrt(model.problem.holdingCost / (2 * saving));
  return model.volume - (model.sdInUnits * shortfall) / (1 + shortfall / 2);
}

/** Under lots a level is a reorder point, and the lot itself covers part of the risk. */
function lessHalfALot(model: SimulatedModel, source: Source, level: number): number {
  if (!model.hasLotSizes(source) || level <= 0) return level;
  return level - Math.min(model.lots(source).smallest / 2, model.sdInUnits, level / 2);
}
