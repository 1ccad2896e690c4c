import { shareBetweenCells } from '../../demand/grid.ts';
import {
  latticeMean,
  latticeVariance,
  onCommonLattice,
  type LatticeDistribution,
} from '../../numerics/lattice-distribution.ts';
import type { Polyline } from '../../numerics/polyline.ts';
import { LeadTimeDemand } from '../lead-time-demand.ts';
import type { SteadyModel } from '../steady-model.ts';

/** Points in a standard deviation of a rough lattice, and the chance below which it leaves out a tail. */
const ROUGH = { pointsInSd: 1.5, tail: 1e-5 };

/**
 * One period's demand in whole points of `unit` units each, counted from 0. A grid's origin is part of
 * it, since a position that is not raised in every period falls by the origin too.
 */
export class DemandLattice {
  readonly period: LatticeDistribution;
  readonly unit: number;
  readonly mean: number;
  readonly sd: number;
  readonly #aboveLeast = new Map<number, LeadTimeDemand>();

  constructor(period: LatticeDistribution, unit: number) {
    this.period = period;
    this.unit = unit;
    this.mean = latticeMean(period);
    this.sd = Math.sqrt(latticeVariance(period));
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

  /** What a position costs once it has met so many periods' demand. */
  stockCost(periods: number, holdingCost: number, shortageCost: number): Polyline {
    const { table, least } = this.over(periods);
    const values = new Float64Array(table.highest - table.lowest + 1);
    for (let k = 0; k < values.length; k++) {
      const owed = table.shortfall(table.lowest + k);
      values[k] = holdingCost * (table.lowest + k - table.mean + owed) + shortageCost * owed;
    }
    return { first: least + table.lowest, values, leftRise: shortageCost, rightRise: holdingCost };
  }

  /** The same demand, with each point cut into parts. */
  divided(parts: number): DemandLattice {
    if (parts === 1) return this;
    const weights = new Float64Array((this.period.weights.length - 1) * parts + 1);
    this.period.weights.forEach((weight, k) => (weights[k * parts] = weight));
    return new DemandLattice({ weights, lowest: this.period.lowest * parts }, this.unit / parts);
  }

  /** Demand that is always the mean. By Jensen's inequality it lowers any convex cost. */
  levelled(): DemandLattice {
    return new DemandLattice({ weights: Float64Array.of(1), lowest: 1 }, this.unit * this.mean);
  }

  /** Much the same demand on few points: good for a search, but not for a bound. */
  rough(): DemandLattice {
    const { weights, lowest } = this.period;
    const spacing = Math.max(this.sd / ROUGH.pointsInSd, 1);
    // Sharing a value between two points adds a variance of about 1/6.
    const scale = spacing === 1 ? 1 : Math.sqrt(1 - 1 / (6 * ROUGH.pointsInSd ** 2)) / spacing;
    const placeOf = (k: number): number => this.mean / spacing + scale * (lowest + k - this.mean);
    const start = Math.floor(placeOf(0));
    const cells = new Float64Array(Math.ceil(placeOf(weights.length)) - start + 2);
    weights.forEach((weight, k) => shareBetweenCells(cells, placeOf(k) - start, weight));
    const matters = (weight: number): boolean => weight > ROUGH.tail * Math.min(this.mean, 1);
    const from = cells.findIndex(matters);
    const kept = cells.subarray(from, cells.findLastIndex(matters) + 1);
    const total = kept.reduce((sum, weight) => sum + weight);
    const period = { weights: kept.map((weight) => weight / total), lowest: start + from };
    return new DemandLattice(period, this.unit * spacing);
  }
}

/** The model's demand exactly. Undefined where its origin and its step have no common measure. */
export function latticeOf({ grid }: SteadyModel): DemandLattice | undefined {
  const period = onCommonLattice(grid.pmf, grid.origin / grid.step);
  return period && new DemandLattice(period, period.spacing * grid.step);
}
