import { clamp } from '../../basics/numbers.ts';
import type { Performance } from '../solution.ts';
import type { SimulatedModel } from './model.ts';

/** What a policy leads to in an average period, in units. */
export interface Flows {
  /** On hand at the end of the period. */
  held: number;
  /** Lost in the period, or owed at its end. */
  lost: number;
  /** Of what is owed at its end, the part that was waiting before its own demand came. */
  waiting: number;
  /** 1 for a period with a shortage. */
  short: number;
  /** Ordered from each supplier. */
  regular: number;
  express: number;
  /** Money paid for placing orders. */
  ordering: number;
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
  const inTime = significant(volume - lost + significant(flows.waiting));
  const sold = model.isLost ? inTime : volume;
  const expressShare = expressShareOf(flows);
  const premiumCost = sold * premiumAt(model, expressShare);
  const holdingCost = problem.holdingCost * averageStock;
  const backorderCost = model.shortageCost * lost;
  const hasOrderCost = model.sources.some((source) => model.orderCost(source) > 0);
  return {
    cost: premiumCost + holdingCost + backorderCost + flows.ordering,
    standardError,
    premiumCost,
    holdingCost,
    backorderCost,
    ...(hasOrderCost && { orderingCost: flows.ordering }),
    averageStock,
    expressShare,
    fillRate: volume > 0 ? inTime / volume : 1,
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
