import { latticeMean, type LatticeLaw } from './numerics/lattice-law.ts';
import { sumOfCopies } from './numerics/sum-of-copies.ts';

/** Demand over some periods, in steps, tabulated for what a stock position leaves of it. */
export class LeadTimeDemand {
  readonly law: LatticeLaw;
  readonly mean: number;
  readonly lowest: number;
  readonly highest: number;
  readonly #exceeds: Float64Array;
  readonly #shortfall: Float64Array;

  constructor(pmf: Float64Array, periods: number) {
    this.law = sumOfCopies(pmf, periods);
    const { weights, lowest } = this.law;
    this.mean = latticeMean(this.law);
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
}
