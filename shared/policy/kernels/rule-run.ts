import { positive } from '../../basics/numbers.ts';
import { scratch } from '../../numerics/scratch.ts';
import { usesSlowSupplier, type OrderRule } from '../../simulation/order-rule.ts';
import { coveringOrder, largestUnderCap, SLACK, type Lots } from '../../supply/lots.ts';
import type { Source } from '../../supply/suppliers.ts';
import type { Model } from '../model.ts';
import type { DemandPath } from './demand-paths.ts';

/** What happened in each period of a stretch, in units. Positions are measured from the express level. */
export interface Trace {
  /** The expedited inventory position after ordering. */
  position: Float64Array;
  /** That position and the slow order about to enter it: what this period's demand is taken from. */
  nextPosition: Float64Array;
  /** The inventory position after ordering. */
  total: Float64Array;
  /** Ordered from the fast supplier over the whole stretch. */
  fastUnits: number;
}

const traceScratches = [0, 1, 2].map(() => scratch((length) => new Float64Array(length)));

/** Room for the trace of so many periods. It is good until the next is asked for. */
export function scratchTrace(periods: number): Trace {
  const [position, nextPosition, total] = traceScratches.map((series) => series(periods));
  return { position, nextPosition, total, fastUnits: 0 };
}

/** An order rule in operation, ordering limits included: a quicker `runRule` for one path, without the stock. */
export class RuleRun {
  readonly #model: Model;
  readonly #rule: OrderRule;
  readonly #fast: Lots;
  readonly #slow: Lots;
  readonly #band: number;
  /** The slow orders beyond the fast lead time, as a ring. */
  readonly #pipeline: Float64Array;
  #slot = 0;
  #position = 0;
  #total = 0;

  /** Starts at the express level, with equal slow orders: an uneven pipeline takes long to even out. */
  constructor(model: Model, rule: OrderRule) {
    const { standingOrder, regularLevel, expressLevel = 0, cap } = rule;
    const slowLots = model.lots(rule.slow);
    const slowUsed = usesSlowSupplier(rule);
    const slowCap = slowUsed ? largestUnderCap(slowLots, standingOrder ?? cap) : 0;
    this.#model = model;
    this.#rule = rule;
    this.#fast = lotsUpTo(model, rule.fast, model.lots(rule.fast).largest);
    this.#slow = lotsUpTo(model, rule.slow, slowCap);
    this.#band = regularLevel === undefined ? Infinity : regularLevel - expressLevel;
    this.#pipeline = new Float64Array(slowUsed ? model.leadTimeGap : 0);

    const rate = Math.min(this.#band / this.#pipeline.length, model.volume, slowCap);
    for (let slot = 0; slot < this.#pipeline.length - 1; slot++) {
      const due = rate * (slot + 1) - this.#total;
      this.#total += this.#pipeline[slot + 1] = coveringOrder(due, slowLots, slowCap);
    }
  }

  advance(path: DemandPath, trace: Trace): void {
    const { step, origin } = this.#model.grid;
    const fastLots = this.#fast;
    const slowLots = this.#slow;
    const countsAll = this.#rule.fastCounts === 'all-orders';
    const band = this.#band;
    const pipeline = this.#pipeline;
    const { position: positions, nextPosition: nextPositions, total: totals } = trace;
    let slot = this.#slot;
    let position = this.#position;
    let total = this.#total;
    let fastUnits = 0;

    for (let period = 0, end = path.length | 0; period < end; period++) {
      const fast = orderFor(countsAll ? -total : -position, fastLots);
      position += fast;
      total += fast;
      fastUnits += fast;

      const slow = band < Infinity ? orderFor(band - total, slowLots) : slowLots.largest;
      totals[period] = total += slow;

      if (pipeline.length === 0) {
        positions[period] = position += slow;
      } else {
        positions[period] = position;
        pipeline[slot] = slow;
        if (++slot === pipeline.length) slot = 0;
        position += pipeline[slot];
      }
      nextPositions[period] = position;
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

/**
 * A supplier's lots under a rule, with 0 for a smallest order or a multiple that changes nothing.
 * `largest` must be 0, or an order that the supplier accepts.
 */
function lotsUpTo(model: Model, source: Source, largest: number): Lots {
  const lots = model.lots(source);
  const smallest = lots.smallest > lots.multiple ? Math.min(lots.smallest, largest) : 0;
  const multiple = model.grid.wholeUnits && lots.multiple === 1 ? 0 : lots.multiple;
  return { smallest, multiple, largest };
}

/** `coveringOrder` for the inner loop: few branches, and no division for the next period to wait for. */
function orderFor(wanted: number, { smallest, multiple, largest }: Lots): number {
  if (smallest > 0 && wanted <= smallest) return wanted <= SLACK ? 0 : smallest;
  const order = multiple > 0 ? Math.ceil(wanted * (1 / multiple) - SLACK) * multiple : wanted;
  return largest < Infinity ? positive(order) - positive(order - largest) : positive(order);
}
