import { ALWAYS_ZERO, type LatticeDistribution } from '../../numerics/lattice-distribution.ts';
import type { SupplierRule } from '../../simulation/order-rule.ts';
import { mostDemand } from '../policies/limiting-cases.ts';
import {
  decayRate,
  stationaryOvershoot,
  surplusDistribution,
} from '../policies/standing-order-overshoot.ts';
import type { Flows } from './flows.ts';
import type { SimulatedModel } from './model.ts';

/** A standing order between two steps is costed as a mix of both, if that adds at most this share of variance. */
const MOST_ADDED_VARIANCE = 0.004;

/**
 * Gives the exact flows of a rule that has at most a standing order r and a top-up to S with lead
 * time 0, and undefined for any other. The stock that meets demand is then max(S, r) + O, where
 * O′ = (O + r − D)⁺ is the overshoot of base-surge. That covers the constant order and the newsvendor.
 */
export function formulaFor(
  model: SimulatedModel,
): (parts: readonly SupplierRule[]) => Flows | undefined {
  const overshoots = new Map<number, LatticeDistribution | undefined>();
  return (parts) => {
    if (parts.length > 0 && model.hasConditions) return undefined;
    const standing = parts.find(({ level }) => level === Infinity);
    const [topUp, another] = parts.filter((part) => part !== standing);
    if (another || (topUp && !fillsAtOnce(model, topUp))) return undefined;
    const order = standing?.most ?? 0;
    if (!overshoots.has(order)) overshoots.set(order, overshootOf(model, order));
    const overshoot = overshoots.get(order);
    if (!overshoot) return undefined;

    // A standing order with lead time 0 is placed after the top-up, and comes on top of its level.
    const level = topUp?.level ?? 0;
    const isOnTop = standing && model.leadTime(standing.source) === 0;
    const flows = flowsAt(model, isOnTop ? level + order : Math.max(level, order), overshoot);
    if (standing) flows[standing.source] = order;
    if (topUp) flows[topUp.source] = Math.max(model.volume - flows.lost - order, 0);
    return flows;
  };
}

function fillsAtOnce(model: SimulatedModel, { source, level, most, lots }: SupplierRule): boolean {
  if (model.leadTime(source) > 0 || model.hasLotSizes(source)) return false;
  return Math.min(most, lots.largest) >= Math.min(level, model.units(mostDemand(model, 1), 1));
}

function overshootOf(model: SimulatedModel, units: number): LatticeDistribution | undefined {
  const order = model.steps(units, 1);
  if (order <= 0) return ALWAYS_ZERO;
  const fraction = order - Math.floor(order);
  if (order >= model.mean || fraction * (1 - fraction) > MOST_ADDED_VARIANCE * model.sd ** 2) {
    return undefined;
  }
  const surplus = surplusDistribution(model, order);
  const decay = decayRate(surplus, model.mean - order);
  return decay > 0 ? stationaryOvershoot(surplus, decay) : undefined;
}

function flowsAt(model: SimulatedModel, least: number, { weights }: LatticeDistribution): Flows {
  const demand = model.demandOver(1);
  const first = model.steps(least, 1);
  let [held, lost, short] = [0, 0, 0];
  for (let k = 0; k < weights.length; k++) {
    const stock = first + k;
    const shortfall = demand.shortfall(stock);
    if (stock > 0) held += weights[k] * (stock - demand.mean + shortfall);
    lost += weights[k] * shortfall;
    short += weights[k] * demand.exceeds(stock);
  }
  const { step } = model.grid;
  return {
    held: step * held,
    lost: least > 0 ? step * lost : model.volume,
    waiting: 0,
    short,
    regular: 0,
    express: 0,
    ordering: 0,
  };
}
