import { tidy } from '../../basics/numbers.ts';
import type { EvaluatedPolicy } from '../../policy/solution.ts';
import type { Costs } from '../../simulation/costs.ts';
import type { FloorStock } from '../../simulation/inventory.ts';
import { POSITIONS, type PolicyParameters } from '../../simulation/order-rule.ts';

/** Stock that is kept beneath the policy's own safety stock, in units. The floor is the sum of the two. */
export interface Floor {
  /** What the planner wants kept, such as display stock. */
  minStock: number;
  /** More safety stock, so that a typed target is met on real demand. It may be a little below 0. */
  forTarget: number;
}

export function floorOf(
  { minStock = 0, forTarget = 0 }: Partial<Floor>,
  wholeUnits: boolean,
): Floor {
  return wholeUnits
    ? { minStock: Math.ceil(minStock), forTarget: Math.round(forTarget) || 0 }
    : { minStock, forTarget };
}

export function floorUnits({ minStock, forTarget }: Floor): number {
  return minStock + forTarget;
}

/** The same rule with its levels and reorder points so many units higher. */
export function raisedBy<Rule extends PolicyParameters>(rule: Rule, units: number): Rule {
  if (units === 0) return rule;
  const raised = { ...rule };
  for (const key of POSITIONS) {
    const level = rule[key];
    if (level !== undefined) raised[key] = tidy(level + units);
  }
  return raised;
}

/**
 * Where sales are lost, a unit missing from the floor is charged each period the backorder cost
 * that gives the policy's own service level, h·α / (1 − α), and at most a lost sale.
 */
export function floorStockOf(
  floor: Floor,
  { holdingCost, lostSaleCost }: Costs,
  { serviceLevel }: EvaluatedPolicy,
): FloorStock {
  const dipCost = (holdingCost * serviceLevel) / (1 - serviceLevel);
  return {
    units: floorUnits(floor),
    dipWeight: lostSaleCost && dipCost < lostSaleCost ? dipCost / lostSaleCost : 1,
  };
}
