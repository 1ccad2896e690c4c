import type { LatticeDistribution } from '../../numerics/lattice-distribution.ts';
import type { Model } from '../model.ts';
import { bestLevel, performanceAt } from '../performance.ts';
import type { Tuned } from './policy.ts';
import {
  decayRate,
  SLOWEST_DECAY,
  stationaryOvershoot,
  surplusDistribution,
} from './standing-order-overshoot.ts';

/** A standing order with its best top-up level, in steps. Unstable orders have only their cost. */
export interface BaseSurge {
  standingOrder: number;
  cost: number;
  topUp?: { level: number; overshoot: LatticeDistribution };
}

/** In steps. Any closer to mean demand, and the overshoot would be too variable to cost. */
export function largestStandingOrder({ mean, sd }: Model): number {
  return Math.max(mean - SLOWEST_DECAY * (sd * sd + 0.25), 0);
}

/** A first guess at mean demand less the best standing order, from the heavy-traffic limit. */
export function likelyShortfall(model: Model): number {
  const inSds = Math.sqrt(overshootCostFactor(model) / (2 * model.premium));
  return model.sd * Math.min(inSds / (1 + inSds / 2), 2);
}

/** Costs a standing order, unless a quick bound already shows that it is above `costToBeat`. */
export function baseSurgeAt(model: Model, standingOrder: number, costToBeat = Infinity): BaseSurge {
  const { fast, slow } = model.roles;
  const shortfall = model.mean - standingOrder;
  const premiumCost =
    model.premiumOf(slow) * model.volume + model.premium * model.grid.step * shortfall;
  const surplus = surplusDistribution(model, standingOrder);
  const decay = standingOrder > 0 ? decayRate(surplus, shortfall) : Infinity;
  if (decay === 0) return { standingOrder, cost: Infinity };

  // The overshoot lies within one standing order of an exponential variable (Kingman's bounds).
  const leastStockCost =
    overshootCostFactor(model) / (1.1 * decay) - model.problem.holdingCost * (standingOrder + 1);
  const leastCost = premiumCost + model.grid.step * leastStockCost;
  if (decay < 1 && leastCost > costToBeat) return { standingOrder, cost: Infinity };

  const overshoot = stationaryOvershoot(surplus, decay);
  const { level, cost } = bestLevel(model, fast, overshoot);
  return { standingOrder, cost: premiumCost + cost, topUp: { level, overshoot } };
}

export function tunedBaseSurge(model: Model, { standingOrder, topUp }: BaseSurge): Tuned {
  if (!topUp) throw new Error('A standing order at or above mean demand has no long-run cost.');
  const { fast } = model.roles;
  const fastUnits = (model.mean - standingOrder) * model.grid.step;
  // With equal lead times today's standing order arrives with the top-up, on top of the level.
  const [steps, periods] = [topUp.level, model.leadTime(fast) + 1];
  const together = model.leadTimeGap === 0;
  return {
    parameters: {
      standingOrder: model.units(standingOrder, 1),
      expressLevel: together
        ? model.units(steps - standingOrder, periods - 1)
        : model.units(steps, periods),
    },
    ...performanceAt(model, fast, topUp.overshoot, topUp.level, fastUnits),
  };
}

/** The least holding and backorder cost of an exponential overshoot with mean 1. */
function overshootCostFactor({ problem: { holdingCost, backorderCost } }: Model): number {
  return backorderCost * Math.log1p(holdingCost / backorderCost);
}
