import { positive } from '../../basics/numbers.ts';
import { positionOf, type Stock } from '../../simulation/inventory.ts';
import { orderAt, type SupplierRule } from '../../simulation/order-rule.ts';
import type { SimulatedModel } from '../simulated/model.ts';
import type { Run } from '../simulated/run-paths.ts';

/** A quicker `Inventory` for one or two parts of a rule under lost sales: one loop a period, and no list of orders. */
export class LostSalesRun implements Run {
  readonly stock: Float64Array;
  readonly periods = 1;
  readonly orders: Float64Array[];
  readonly #parts: KernelPart[];
  /** What arrives in each coming period, as a ring. The slot of the present one holds the stock on hand too. */
  readonly #arrivals: Float64Array[];
  /** The position that the first part fills up, and the inventory position. */
  readonly #position: Float64Array;
  readonly #total: Float64Array;
  #period = 0;

  constructor(model: SimulatedModel, parts: readonly SupplierRule[], start: Stock, count: number) {
    this.#parts = parts.map((rule) => kernelPartOf(model, rule));
    const slots = Math.max(...this.#parts.map(({ leadTime }) => leadTime)) + 2;
    const memory = new Float64Array((slots + 3 + parts.length) * count);
    let used = 0;
    const column = (): Float64Array => memory.subarray(used, (used += count));
    this.stock = column();
    this.orders = parts.map(column);
    this.#position = column().fill(positionOf(start, parts[0].horizon));
    this.#total = column().fill(positionOf(start, Infinity));
    const due = new Float64Array(slots);
    due[0] = start.netStock;
    for (const { dueIn, quantity } of start.orders) due[dueIn] += quantity;
    this.#arrivals = Array.from(due, (units) => column().fill(units));
  }

  advance(demand: Float64Array): void {
    if (this.#parts.length === 1) this.#advanceOne(demand);
    else this.#advanceTwo(demand);
    this.#period++;
  }

  #dueIn(periods: number): Float64Array {
    return this.#arrivals[(this.#period + periods) % this.#arrivals.length];
  }

  #advanceOne(demand: Float64Array): void {
    const { rule, level, most, hasLots, leadTime } = this.#parts[0];
    const now = this.#dueIn(0),
      next = this.#dueIn(1),
      due = this.#dueIn(leadTime);
    const total = this.#total,
      stocks = this.stock,
      orders = this.orders[0];
    for (let path = 0; path < demand.length; path++) {
      const order = hasLots ? orderAt(rule, total[path]) : upTo(level - total[path], most);
      orders[path] = order;
      due[path] += order;
      const stock = now[path];
      const left = positive(stock - demand[path]);
      now[path] = 0;
      next[path] += left;
      total[path] += order - (stock - left);
      stocks[path] = stock;
    }
  }

  #advanceTwo(demand: Float64Array): void {
    const {
      rule: fastRule,
      level: fastLevel,
      most: fastMost,
      hasLots: fastHasLots,
      leadTime: fastLeadTime,
    } = this.#parts[0];
    const { rule, level, most, hasLots, leadTime } = this.#parts[1];
    const now = this.#dueIn(0),
      next = this.#dueIn(1);
    const fastDue = this.#dueIn(fastLeadTime),
      slowDue = this.#dueIn(leadTime),
      entering = this.#dueIn(fastLeadTime + 1);
    const countsAll = fastRule.horizon >= leadTime;
    const positions = countsAll ? this.#total : this.#position,
      totals = this.#total,
      stocks = this.stock;
    const [fastOrders, slowOrders] = this.orders;
    for (let path = 0; path < demand.length; path++) {
      const position = positions[path];
      const fast = fastHasLots ? orderAt(fastRule, position) : upTo(fastLevel - position, fastMost);
      const total = totals[path] + fast;
      const slow = hasLots ? orderAt(rule, total) : upTo(level - total, most);
      fastOrders[path] = fast;
      slowOrders[path] = slow;
      fastDue[path] += fast;
      slowDue[path] += slow;
      const stock = now[path];
      const left = positive(stock - demand[path]);
      if (!countsAll) positions[path] = position + fast + entering[path] - (stock - left);
      totals[path] = total + slow - (stock - left);
      now[path] = 0;
      next[path] += left;
      stocks[path] = stock;
    }
  }
}

interface KernelPart {
  rule: SupplierRule;
  leadTime: number;
  hasLots: boolean;
  /** Both finite, for `upTo`. */
  level: number;
  most: number;
}

function kernelPartOf(model: SimulatedModel, rule: SupplierRule): KernelPart {
  const { source, level, most, lots } = rule;
  return {
    rule,
    leadTime: model.leadTime(source),
    // A standing order is one that the supplier accepts already.
    hasLots: model.hasLotSizes(source) && level < Infinity,
    level: Math.min(level, 1e300),
    most: Math.min(most, lots.largest, level),
  };
}

/** What is wanted, kept between 0 and `most` without a branch. */
function upTo(wanted: number, most: number): number {
  return most - positive(most - positive(wanted));
}
