import { clamp } from '../basics/numbers.ts';
import { latticeMean, type LatticeDistribution } from '../numerics/lattice-distribution.ts';
import { sumOfCopies } from '../numerics/sum-of-copies.ts';

/** Demand over some periods, in steps, tabulated for what a stock position leaves of it. */
export class LeadTimeDemand {
  readonly distribution: LatticeDistribution;
  readonly mean: number;
  readonly lowest: number;
  readonly highest: number;
  readonly #exceeds: Float64Array;
  readonly #shortfall: Float64Array;

  constructor(pmf: Float64Array, periods: number) {
    this.distribution = sumOfCopies(pmf, periods);
    const { weights, lowest } = this.distribution;
    this.mean = latticeMean(this.distribution);
    this.lowest = lowest;
    this.highest = lowest + weights.length - 1;
    this.#exceeds = new Float64Array(weights.length);
    this.#shortfall = new Float64Array(weights.length);
    for (let k = weights.length - 2; k >= 0; k--) {
      this.#exceeds[k] = this.#exceeds[k + 1] + weights[k + 1];
      this.#shortfall[k] = this.#shortfall[k + 1] + this.#exceeds[k];
    }
  }

  /** The probability that this demand exceeds a position. */
  exceeds(position: number): number {
    if (position >= this.highest) return 0;
    return position < this.lowest ? 1 : this.#exceeds[(position - this.lowest) | 0];
  }

  /** By how much it exceeds a position, on average. */
  shortfall(position: number): number {
    if (position >= this.highest) return 0;
    if (position < this.lowest) return this.#shortfall[0] + this.lowest - position;
    const cell = (position - this.lowest) | 0;
    return this.#shortfall[cell] - (position - this.lowest - cell) * this.#exceeds[cell];
  }

  /** The sum of `shortfall` over whole positions. */
  totalShortfall(positions: Int32Array): number {
    const { lowest, highest } = this;
    const table = this.#shortfall;
    let total = 0;
    for (let k = 0, end = positions.length | 0; k < end; k++) {
      const position = positions[k];
      if (position >= highest) continue;
      total += position < lowest ? table[0] + lowest - position : table[(position - lowest) | 0];
    }
    return total;
  }

  /** The mean of `exceeds` over the whole positions `first + k × spacing`, with probability `weights[k]`. */
  exceedsOnLattice(weights: Float64Array, first: number, spacing: number): number {
    const table = this.#exceeds;
    const below = clamp(Math.ceil((this.lowest - first) / spacing), 0, weights.length) | 0;
    const within = clamp(Math.ceil((this.highest - first) / spacing), 0, weights.length) | 0;
    let risk = 0;
    for (let k = 0; k < below; k++) risk += weights[k];
    let cell = (first + below * spacing - this.lowest) | 0;
    for (let k = below; k < within; k++, cell = (cell + spacing) | 0)
      risk += weights[k] * table[cell];
    return risk;
  }

  /** The means of `shortfall` and `exceeds` over the positions `level + offsets[k] × scale`. */
  meansAt(
    level: number,
    offsets: Float64Array,
    scale: number,
    weights: Float64Array,
  ): { shortfall: number; exceeds: number } {
    const exceedsAt = this.#exceeds;
    const shortfallAt = this.#shortfall;
    const first = level - this.lowest;
    const last = this.highest - this.lowest;
    let shortfall = 0;
    let exceeds = 0;
    for (let k = 0, end = offsets.length | 0; k < end; k++) {
      const position = first + offsets[k] * scale;
      if (position >= last) continue;
      // A position that is a rounding error short of a point is at that point.
      const below = position < -1e-9;
      const cell = below ? 0 : (position + 1e-9) | 0;
      const risk = below ? 1 : exceedsAt[cell];
      exceeds += weights[k] * risk;
      shortfall += weights[k] * (shortfallAt[cell] - (position - cell) * risk);
    }
    return { shortfall, exceeds };
  }
}
