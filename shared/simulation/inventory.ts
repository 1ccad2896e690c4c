import { positive } from '../basics/numbers.ts';
import type { DelayPmf } from '../supply/delays.ts';
import { premiumOf, plannedLeadTime, type Quantities, type Source } from '../supply/suppliers.ts';
import { losesSales, shortageCostOf, type Costs } from './costs.ts';

/** When an order was placed and when it comes, in periods from the start. */
interface OrderDates {
  /** Unset where the order names neither of the item's suppliers. */
  source?: Source;
  /** Negative for an earlier period, and unset where it is not known. */
  placedIn?: number;
  /** When the planner counts on it, and so what a rule goes by. */
  dueIn: number;
  /** When the goods really come. Left out: when they are due, or at once if that has passed. */
  arrivals?: Arrivals;
}

/** An order arrives in period `first` + k on the paths listed in `paths[k]`. */
export interface Arrivals {
  first: number;
  paths: readonly ArrayLike<number>[];
}

/** When a new order comes, in periods from the start. */
export type Delivery = Pick<OrderDates, 'dueIn' | 'arrivals'>;

export interface PipelineOrder extends OrderDates {
  quantity: number;
  /** Where its supplier may be late: the chance that it arrives in period `first`, the next, and so on. */
  chances?: { first: number; pmf: DelayPmf };
}

/** What an item has and is owed at the start of a period, in units. */
export interface Stock {
  /** On hand less backlog. */
  netStock: number;
  orders: readonly PipelineOrder[];
}

/** Stock that is kept beneath a net stock of 0. Where sales are lost, it still sells. */
export interface FloorStock {
  units: number;
  /** What a unit missing from it for a period counts as, in lost sales. */
  dipWeight: number;
}

/** An order with its quantity on each path. */
interface PathOrder extends OrderDates {
  quantities: Float64Array;
}

/**
 * One item's inventory on several paths of demand at once, each array holding one figure a path.
 * A period runs: `place` the orders, then `endPeriod` to receive, meet demand and count the cost.
 * The paths run side by side because short loops over them are about twice as fast as one by one.
 */
export class Inventory {
  readonly costs: Costs;
  readonly pathCount: number;
  /** Periods since the start. */
  period = 0;
  /** On hand less backlog. */
  readonly netStock: Float64Array;
  /** Of the last period's demand, the units not met from stock. */
  readonly unmet: Float64Array;
  /** Totals since the start: units held a period, units owed a period or lost, and premium and order costs paid. */
  readonly held: Float64Array;
  readonly short: Float64Array;
  readonly paid: Float64Array;
  #orders: PathOrder[] = [];
  #floor?: FloorStock;
  /** The inventory positions that have been asked for. They are kept up to date, not summed afresh. */
  #positions: { horizon: number; units: Float64Array }[] = [];
  readonly #premiums: Quantities;
  readonly #spareArrays: Float64Array[] = [];

  constructor(costs: Costs, stock: Stock, pathCount = 1) {
    this.costs = costs;
    this.pathCount = pathCount;
    this.#premiums = { regular: premiumOf(costs, 'regular'), express: premiumOf(costs, 'express') };
    this.netStock = this.#newArray();
    this.unmet = this.#newArray();
    this.held = this.#newArray();
    this.short = this.#newArray();
    this.paid = this.#newArray();
    this.restart(stock);
  }

  /** Begins again from that stock on every path, reusing the memory. */
  restart({ netStock, orders }: Stock, floor?: FloorStock): void {
    for (const { quantities } of this.#orders) this.#spareArrays.push(quantities);
    for (const { units } of this.#positions) this.#spareArrays.push(units);
    this.period = 0;
    this.#floor = floor;
    this.netStock.fill(netStock);
    this.unmet.fill(0);
    this.clearTotals();
    this.#positions = [];
    this.#orders = orders.map(({ source, placedIn, dueIn, arrivals, quantity }) => ({
      source,
      placedIn,
      dueIn,
      arrivals,
      quantities: this.#newArray().fill(quantity),
    }));
  }

  /** Counts costs from now on, as after a warm-up. */
  clearTotals(): void {
    for (const totals of [this.held, this.short, this.paid]) totals.fill(0);
  }

  /** Premium, order costs, holding and shortage on one path since the start. */
  costOn(path: number): number {
    return (
      this.paid[path] +
      this.costs.holdingCost * this.held[path] +
      shortageCostOf(this.costs) * this.short[path]
    );
  }

  /** Net stock plus every open order due within `horizon` periods. Never change it. */
  positionWithin(horizon: number): Float64Array {
    for (const known of this.#positions) if (known.horizon === horizon) return known.units;
    const units = this.#newArray();
    units.set(this.netStock);
    for (const { dueIn, quantities } of this.#orders) {
      if (dueIn <= this.period + horizon) add(units, quantities, 1);
    }
    this.#positions.push({ horizon, units });
    return units;
  }

  /** Orders a quantity for each path, or one for all. By default it comes after the planned lead time. */
  place(source: Source, quantity: Float64Array | number, delivery?: Delivery): void {
    if (quantity === 0) return;
    const quantities = this.#newArray();
    if (typeof quantity === 'number') quantities.fill(quantity);
    else quantities.set(quantity);
    const supply = this.costs[source];
    const dueIn = delivery?.dueIn ?? this.period + (supply ? plannedLeadTime(supply) : 0);
    if (supply?.orderCost) this.#chargeOrder(source, quantities, supply.orderCost);
    const arrivals = delivery?.arrivals;
    this.#orders.push({ source, placedIn: this.period, dueIn, arrivals, quantities });
    for (const { horizon, units } of this.#positions) {
      if (dueIn <= this.period + horizon) add(units, quantities, 1);
    }
    if (this.#premiums[source] > 0) add(this.paid, quantities, this.#premiums[source]);
  }

  /** Receives what arrives in this period, meets each path's demand, and moves to the next period. */
  endPeriod(demand: Float64Array): void {
    this.#receive();
    const isLost = losesSales(this.costs);
    if (isLost && this.#floor?.units) this.#sellFloorOrLose(demand, this.#floor);
    else if (isLost) this.#sellOrLose(demand);
    else this.#sellOrOwe(demand);
    this.period++;
    for (const { horizon, units } of this.#positions) {
      add(units, demand, -1);
      if (isLost) add(units, this.unmet, 1);
      for (const { dueIn, quantities } of this.#orders) {
        if (dueIn === this.period + horizon) add(units, quantities, 1);
      }
    }
  }

  /** What the planner knows of one path's stock and open orders, with periods counted from the present one. */
  stockOn(path: number): Stock {
    const orders = this.#orders
      .filter(({ quantities }) => quantities[path] > 0)
      .map(({ source, placedIn, dueIn, quantities }) => ({
        source,
        placedIn: placedIn === undefined ? undefined : placedIn - this.period,
        dueIn: dueIn - this.period,
        quantity: quantities[path],
      }));
    return { netStock: this.netStock[path], orders };
  }

  /** An addition to this period's order costs nothing more. */
  #chargeOrder(source: Source, quantities: Float64Array, cost: number): void {
    const earlier = this.#orders.find(
      (order) => order.source === source && order.placedIn === this.period,
    );
    for (let path = 0; path < quantities.length; path++) {
      if (quantities[path] > 0 && !earlier?.quantities[path]) this.paid[path] += cost;
    }
  }

  #receive(): void {
    let kept = 0;
    for (const order of this.#orders) {
      const { dueIn, arrivals, quantities } = order;
      const last = arrivals ? arrivals.first + arrivals.paths.length - 1 : dueIn;
      if (arrivals && arrivals.first <= this.period) {
        this.#receiveOn(arrivals.paths[this.period - arrivals.first], order);
      }
      if (last > this.period) {
        this.#orders[kept++] = order;
      } else {
        if (!arrivals) add(this.netStock, quantities, 1);
        this.#spareArrays.push(quantities);
      }
    }
    this.#orders.length = kept;
  }

  #receiveOn(paths: ArrayLike<number>, { dueIn, quantities }: PathOrder): void {
    const addTo = (totals: Float64Array): void => {
      for (let k = 0; k < paths.length; k++) totals[paths[k]] += quantities[paths[k]];
    };
    addTo(this.netStock);
    // Goods that come early are stock, and so in every position.
    for (const { horizon, units } of this.#positions)
      if (dueIn > this.period + horizon) addTo(units);
    for (let k = 0; k < paths.length; k++) quantities[paths[k]] = 0;
  }

  #sellOrOwe(demand: Float64Array): void {
    const { netStock, unmet, held, short } = this;
    for (let path = 0, end = netStock.length | 0; path < end; path++) {
      const left = netStock[path] - demand[path];
      const owed = positive(-left);
      unmet[path] = owed - positive(-netStock[path]);
      netStock[path] = left;
      held[path] += left + owed;
      short[path] += owed;
    }
  }

  /** A backlog that the item started with is still owed, and is served first. */
  #sellOrLose(demand: Float64Array): void {
    const { netStock, unmet, held, short } = this;
    for (let path = 0, end = netStock.length | 0; path < end; path++) {
      const onHand = positive(netStock[path]);
      const left = positive(onHand - demand[path]);
      const lost = positive(demand[path] - onHand);
      unmet[path] = lost;
      netStock[path] = left + (netStock[path] - onHand);
      held[path] += left;
      short[path] += lost;
    }
  }

  #sellFloorOrLose(demand: Float64Array, { units, dipWeight }: FloorStock): void {
    const { netStock, unmet, held, short } = this;
    for (let path = 0, end = netStock.length | 0; path < end; path++) {
      const lost = positive(demand[path] - positive(netStock[path] + units));
      const left = netStock[path] - (demand[path] - lost);
      unmet[path] = lost;
      netStock[path] = left;
      held[path] += positive(left);
      short[path] += lost + dipWeight * positive(Math.min(-left, units));
    }
  }

  #newArray(): Float64Array {
    return this.#spareArrays.pop() ?? new Float64Array(this.pathCount);
  }
}

/** Four at a time: most of a look-ahead is spent here, and the loop's own checks cost as much as the sums. */
function add(totals: Float64Array, amounts: Float64Array, factor: number): void {
  const count = totals.length | 0;
  let path = 0;
  for (; path < ((count - 3) | 0); path = (path + 4) | 0) {
    totals[path] += factor * amounts[path];
    totals[(path + 1) | 0] += factor * amounts[(path + 1) | 0];
    totals[(path + 2) | 0] += factor * amounts[(path + 2) | 0];
    totals[(path + 3) | 0] += factor * amounts[(path + 3) | 0];
  }
  for (; path < count; path++) totals[path] += factor * amounts[path];
}

/** What has been ordered from a supplier in this period, which uses up that much of its limits. */
export function orderedThisPeriod({ orders }: Stock, source: Source): number {
  let units = 0;
  for (const order of orders) {
    if (order.source === source && (order.placedIn ?? -1) >= 0) units += order.quantity;
  }
  return units;
}

/** Net stock plus every open order due within `horizon` periods. */
export function positionOf({ netStock, orders }: Stock, horizon: number): number {
  let position = netStock;
  for (const { dueIn, quantity } of orders) if (dueIn <= horizon) position += quantity;
  return position;
}
