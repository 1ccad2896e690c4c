import {
  latticeMean,
  onCommonLattice,
  type LatticeDistribution,
} from '../../numerics/lattice-distribution.ts';
import { LeadTimeDemand } from '../lead-time-demand.ts';
import type { SteadyModel } from '../steady-model.ts';

/**
 * One period's demand in whole points of `unit` units each, counted from 0. A grid's origin is part of
 * it, since a position that is not raised in every period falls by the origin too.
 */
export class DemandLattice {
  readonly period: LatticeDistribution;
  readonly unit: number;
  readonly mean: number;
  readonly #aboveLeast = new Map<number, LeadTimeDemand>();

  constructor(period: LatticeDistribution, unit: number) {
    this.period = period;
    this.unit = unit;
    this.mean = latticeMean(period);
  }

  /** Demand over so many periods. Its table counts from `least`, the part of it that is certain. */
  over(periods: number): { table: LeadTimeDemand; least: number } {
    const table = this.#aboveLeast.get(periods) ?? new LeadTimeDemand(this.period.weights, periods);
    this.#aboveLeast.set(periods, table);
    return { table, least: periods * this.period.lowest };
  }

  distributionOver(periods: number): LatticeDistribution {
    const { table, least } = this.over(periods);
    return { weights: table.distribution.weights, lowest: least + table.lowest };
  }
}

/** The model's demand exactly. Undefined where its origin and its step have no common measure. */
export function latticeOf({ grid }: SteadyModel): DemandLattice | undefined {
  const period = onCommonLattice(grid.pmf, grid.origin / grid.step);
  return period && new DemandLattice(period, period.spacing * grid.step);
}
