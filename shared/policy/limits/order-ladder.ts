import { tidy } from '../../basics/numbers.ts';
import type { Model } from '../model.ts';
import { keepsUp } from './feasibility.ts';

/** The orders that the slow supplier accepts, numbered from its smallest. A search goes by these numbers, the rungs. */
export interface OrderLadder {
  orderAt(rung: number): number;
  /** Fractional between rungs. */
  rungOf(units: number): number;
  /** The first rung that meets demand together with the fast supplier's capacity. */
  lowest: number;
}

/** Rungs are at least `grain` steps apart. */
export function slowOrderLadder(model: Model, grain: number): OrderLadder {
  const { smallest, multiple, largest } = model.lots(model.roles.slow);
  const least = grain * model.grid.step;
  const apart = multiple > 0 ? multiple * Math.max(Math.ceil(least / multiple - 1e-9), 1) : least;
  const orderAt = (rung: number): number => tidy(Math.min(smallest + rung * apart, largest));
  const rungOf = (units: number): number => tidy((units - smallest) / apart);

  const fastCapacity = model.lots(model.roles.fast).largest;
  let lowest = Math.max(Math.floor(rungOf(Math.max(model.volume - fastCapacity, 0))), 0);
  while (orderAt(lowest) < largest && !keepsUp(model, fastCapacity + orderAt(lowest))) lowest++;
  return { orderAt, rungOf, lowest };
}
