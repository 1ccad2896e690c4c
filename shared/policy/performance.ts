import { latticeMean, type LatticeDistribution } from '../numerics/lattice-distribution.ts';
import { dot } from '../numerics/least-squares.ts';
import type { Source } from '../supply/suppliers.ts';
import type { Model } from './model.ts';
import type { Performance } from './solution.ts';

/**
 * The long-run distribution of how far a position lies above its level after ordering, in steps. It does not
 * depend on the level, so one distribution prices every level. Its points may be `spacing` steps apart.
 */
export interface Overshoot extends LatticeDistribution {
  spacing?: number;
}

/** What a policy leads to in an average period, in units. */
export interface Flows {
  onHand: number;
  owed: number;
  /** Demand that was not met in its own period. */
  late: number;
  /** 1 for a period that ends with a shortage. */
  short: number;
  /** Bought from the supplier called express. */
  express: number;
}

/** The cheapest level, in steps, and what holding and backorders then cost a period. */
export function bestLevel(
  model: Model,
  source: Source,
  overshoot: Overshoot,
): { level: number; cost: number } {
  const demand = model.demandOver(model.leadTime(source) + 1);
  const { weights, lowest, spacing = 1 } = overshoot;
  // The newsvendor's level: the lowest at which shortages are rare enough.
  let tooLow = demand.lowest - 1 - (lowest + weights.length - 1) * spacing;
  let level = demand.highest - lowest * spacing;
  while (level - tooLow > 1) {
    const middle = Math.floor((tooLow + level) / 2);
    if (middle <= tooLow || middle >= level) break;
    const risk = demand.exceedsOnLattice(weights, middle + lowest * spacing, spacing);
    if (risk <= model.shortageRisk * (1 + 1e-9)) level = middle;
    else tooLow = middle;
  }

  let owed = 0;
  let position = level + lowest * spacing;
  for (let k = 0; k < weights.length && position < demand.highest; k++, position += spacing) {
    owed += weights[k] * demand.shortfall(position);
  }
  const onHand = level + latticeMean(overshoot) * spacing - demand.mean + owed;
  const { holdingCost, backorderCost } = model.problem;
  return { level, cost: model.grid.step * (holdingCost * onHand + backorderCost * owed) };
}

/**
 * What positions lead to once that supplier's order is in, on average. Position k is `level` steps
 * and `offsets[k]` units, and has probability `weights[k]`.
 */
export function stockFlows(
  model: Model,
  source: Source,
  level: number,
  weights: Float64Array,
): (offsets: Float64Array, express: number) => Flows {
  const { step, origin } = model.grid;
  const before = model.demandOver(model.leadTime(source));
  const through = model.demandOver(model.leadTime(source) + 1);
  return (offsets, express) => {
    const { shortfall: owed, exceeds: short } = through.meansAt(level, offsets, 1 / step, weights);
    const owedBefore = before.meansAt(level + origin / step, offsets, 1 / step, weights).shortfall;
    const onHand = dot(weights, offsets) + step * (level - through.mean + owed);
    return { onHand, owed: step * owed, late: step * (owed - owedBefore), short, express };
  };
}

/** The exact performance of a level for `source`, which sells `units` a period. */
export function performanceAt(
  model: Model,
  source: Source,
  { weights, lowest, spacing = 1 }: Overshoot,
  level: number,
  units: number,
): Performance {
  const offsets = new Float64Array(weights.length);
  for (let k = 0; k < offsets.length; k++) offsets[k] = k * spacing * model.grid.step;
  const flowsAt = stockFlows(model, source, level + lowest * spacing, weights);
  const express = source === 'express' ? units : model.volume - units;
  return performanceOf(model, flowsAt(offsets, express), 0);
}

export function performanceOf(model: Model, flows: Flows, standardError: number): Performance {
  const { problem, volume } = model;
  const share = (part: number, whole: number): number =>
    whole > 0 ? Math.max(0, Math.min(part / whole, 1)) : 0;
  const expressShare = share(flows.express, volume);
  const premium =
    expressShare * model.premiumOf('express') + (1 - expressShare) * model.premiumOf('regular');
  const averageStock = Math.max(flows.onHand, 0);
  const premiumCost = volume * premium;
  const holdingCost = problem.holdingCost * averageStock;
  const backorderCost = problem.backorderCost * Math.max(flows.owed, 0);
  return {
    cost: premiumCost + holdingCost + backorderCost,
    standardError,
    premiumCost,
    holdingCost,
    backorderCost,
    averageStock,
    expressShare,
    fillRate: 1 - share(flows.late, volume),
    serviceLevel: 1 - share(flows.short, 1),
  };
}
