import { clamp } from '../../basics/numbers.ts';
import type { Performance } from '../solution.ts';
import type { SimulatedModel } from './model.ts';

/** What a policy leads to in an average period, in units. */
export interface Flows {
  /** On hand at the end of the period. */
  held: number;
  lost: number;
  /** 1 for a period in which a sale is lost. */
  short: number;
  /** Ordered from each supplier. */
  regular: number;
  express: number;
}

/** Less than this share of mean demand is floating-point residue. */
const RESIDUE = 1e-11;

/** In the long run as much is bought as is sold, so the orders only say how the suppliers share it. */
export function performanceOf(
  model: SimulatedModel,
  flows: Flows,
  standardError: number,
): Performance {
  const { problem, volume } = model;
  const significant = (units: number): number =>
    units > RESIDUE * volume || (units > 0 && model.sd > 0) ? units : 0;
  const [averageStock, lost] = [significant(flows.held), significant(flows.lost)];
  const sold = significant(volume - lost);
  const expressShare = expressShareOf(flows);
  const premiumCost = sold * premiumAt(model, expressShare);
  const holdingCost = problem.holdingCost * averageStock;
  const backorderCost = problem.lostSaleCost * lost;
  return {
    cost: premiumCost + holdingCost + backorderCost,
    standardError,
    premiumCost,
    holdingCost,
    backorderCost,
    averageStock,
    expressShare,
    fillRate: volume > 0 ? sold / volume : 1,
    serviceLevel: clamp(1 - flows.short, 0, 1),
  };
}

/** The mean premium of a unit. */
export function premiumAt(model: SimulatedModel, expressShare: number): number {
  return (
    expressShare * model.premiumOf('express') + (1 - expressShare) * model.premiumOf('regular')
  );
}

function expressShareOf({ regular, express }: Flows): number {
  return regular + express > 0 ? clamp(express / (regular + express), 0, 1) : 0;
}
