import { coveringOrder, isLimited, largestUnderCap, type Lots } from '../lots.ts';
import type { Model } from '../model.ts';
import { usesSlowSupplier, type OrderRule } from '../order-rule.ts';

/** What happened in each period of a stretch, in units. Positions are measured from the express level. */
export interface Trace {
  /** The fast position after ordering. */
  position: Float64Array;
  /** That position and the slow order about to enter it: what this period's demand is taken from. */
  reach: Float64Array;
  /** The total position after ordering. */
  total: Float64Array;
  /** Ordered from the fast supplier over the whole stretch. */
  fastUnits: number;
}

export function emptyTrace(periods: number): Trace {
  const series = (): Float64Array => new Float64Array(periods);
  return { position: series(), reach: series(), total: series(), fastUnits: 0 };
}

/** An order rule in operation, ordering limits included: `adviseOrders`, period after period. */
export class RuleRun {
  readonly #model: Model;
  readonly #rule: OrderRule;
  readonly #fastLots: Lots;
  readonly #slowLots: Lots;
  readonly #band: number;
  readonly #slowCap: number;
  /** The slow orders beyond the fast lead time, as a ring. */
  readonly #pipeline: Float64Array;
  #slot = 0;
  #position = 0;
  #total = 0;

  /** Starts at the express level, with slow orders spread evenly: lumps take long to wear down. */
  constructor(model: Model, rule: OrderRule) {
    this.#model = model;
    this.#rule = rule;
    this.#fastLots = model.lots(rule.fast);
    this.#slowLots = model.lots(rule.slow);
    const { standingOrder, regularLevel, expressLevel = 0, cap } = rule;
    const slowUsed = usesSlowSupplier(rule);
    this.#band = regularLevel === undefined ? Infinity : regularLevel - expressLevel;
    this.#slowCap = slowUsed ? largestUnderCap(this.#slowLots, standingOrder ?? cap) : 0;
    this.#pipeline = new Float64Array(slowUsed ? model.leadTimeGap : 0);

    const rate = Math.min(this.#band / this.#pipeline.length, model.volume, this.#slowCap);
    for (let slot = 0; slot < this.#pipeline.length - 1; slot++) {
      const due = rate * (slot + 1) - this.#total;
      this.#total += this.#pipeline[slot + 1] = coveringOrder(due, this.#slowLots, this.#slowCap);
    }
  }

  advance(path: Int32Array, trace: Trace): void {
    const { problem, grid } = this.#model;
    const { step, origin } = grid;
    const [fastLots, slowLots, pipeline] = [this.#fastLots, this.#slowLots, this.#pipeline];
    const fastLimited = isLimited(problem[this.#rule.fast], grid.wholeUnits);
    const slowLimited = isLimited(problem[this.#rule.slow], grid.wholeUnits);
    const countsAll = this.#rule.fastCounts === 'all-orders';

    const slowCap = this.#slowCap;
    const band = this.#band;
    const { position: positions, reach: reaches, total: totals } = trace;
    let slot = this.#slot;
    let position = this.#position;
    let total = this.#total;
    let fastUnits = 0;

    for (let period = 0; period < path.length; period++) {
      const lacking = countsAll ? -total : -position;
      const fast = fastLimited
        ? coveringOrder(lacking, fastLots, fastLots.largest)
        : positive(lacking);
      position += fast;
      total += fast;
      fastUnits += fast;

      let slow = slowCap;
      if (band < Infinity) {
        const wanted = band - total;
        slow = slowLimited ? coveringOrder(wanted, slowLots, slowCap) : positive(wanted);
        if (!slowLimited && slowCap < Infinity) slow -= positive(slow - slowCap);
      }
      totals[period] = total += slow;

      if (pipeline.length === 0) {
        positions[period] = position += slow;
      } else {
        positions[period] = position;
        pipeline[slot] = slow;
        if (++slot === pipeline.length) slot = 0;
        position += pipeline[slot];
      }
      reaches[period] = position;
      const demand = origin + step * path[period];
      position -= demand;
      total -= demand;
    }
    this.#slot = slot;
    this.#position = position;
    this.#total = total;
    trace.fastUnits = fastUnits;
  }
}

/** max(amount, 0) without a branch. */
export function positive(amount: number): number {
  return (amount + Math.abs(amount)) * 0.5;
}
