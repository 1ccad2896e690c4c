import { positive } from '../../basics/numbers.ts';
import type { PolicyParameters } from '../../simulation/order-rule.ts';
import { economicOrderQuantity } from '../../supply/lots.ts';
import type { Source } from '../../supply/suppliers.ts';
import { onlyFrom, type BestOf } from '../policies/policy.ts';
import type { SimulatedModel } from './model.ts';

// Where the tuner starts, in units. A poor guess costs time, and a parameter that is guessed where
// it has no effect may stay there, so each errs towards having one. Where orders have a cost, a level
// that is guessed here is the position from which an order is placed.

/** The order-up-to level of one supplier alone. */
export function likelyLevel(model: SimulatedModel, source: Source): number {
  return levelFor(model, source, 1);
}

/** The fast supplier's level, where the slow one brings the base. */
export function likelyTopUpLevel(model: SimulatedModel): number {
  const { fast } = model.roles;
  if (!model.canPay(fast)) return 0;
  // A top-up that proves needless has wasted its premium too.
  return levelFor(model, fast, 1 + Math.sqrt(positive(model.premium) / model.problem.holdingCost));
}

/** A newsvendor whose surplus costs `waste` times its holding. A lost sale is like a backorder that lasts a lead time. */
function levelFor(model: SimulatedModel, source: Source, waste: number): number {
  const [periods, interval] = [model.cover(source), model.interval(source)];
  const shortage = model.isLost
    ? model.margin(source) / (periods - interval + 1)
    : model.shortageCost;
  const level = model.newsvendorLevel(periods, shortage / waste / interval);
  return lessHalfALot(model, source, level > 0 ? level + model.delaySd(source) : 0);
}

/** The slow supplier's level, where the fast one tops up. */
export function likelyRegularLevel(model: SimulatedModel, bestOf: BestOf): number {
  const { roles, premium } = model;
  const alone = (source: Source): number => triggerOf(bestOf(onlyFrom(source)).parameters, source);
  const periods = Math.max(model.cover(roles.slow) - model.cover(roles.fast), 1);
  const band = model.newsvendorLevel(periods, premium / periods);
  const mostFast = model.lots(roles.fast).largest / model.interval(roles.fast);
  const fastLevel = mostFast < model.volume ? Infinity : alone(roles.fast);
  const slowLevel = alone(roles.slow) || likelyLevel(model, roles.slow);
  return fastLevel > 0 ? Math.min(slowLevel, fastLevel + band) : slowLevel;
}

/** A cap spreads the level over the lead time, and the level then rises a little. */
export function likelyLevelAndCap(
  model: SimulatedModel,
  source: Source,
  uncappedLevel: number,
): PolicyParameters {
  const [periods, interval] = [model.cover(source), model.interval(source)];
  const regularLevel = uncappedLevel + (model.sdInUnits * Math.sqrt(periods - 1)) / 4;
  const cap = (regularLevel * interval) / periods;
  return { regularLevel, cap: Math.max(cap, economicOrder(model, source)) };
}

/** The economic order quantity, for so many units a period. */
export function economicOrder(model: SimulatedModel, source: Source, rate = model.volume): number {
  return economicOrderQuantity(model.orderCost(source), rate, model.problem.holdingCost);
}

/** The position from which a level is filled. */
export function triggerOf(parameters: PolicyParameters, name: Source): number {
  return parameters[`${name}ReorderPoint`] ?? parameters[`${name}Level`] ?? 0;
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
  const rate = model.volume - (model.sdInUnits * shortfall) / (1 + shortfall / 2);
  return rate * model.interval(source);
}

/** Under lots a level is a reorder point, and the lot itself covers part of the risk. */
function lessHalfALot(model: SimulatedModel, source: Source, level: number): number {
  if (!model.hasLotSizes(source) || level <= 0) return level;
  return level - Math.min(model.lots(source).smallest / 2, model.sdInUnits, level / 2);
}
