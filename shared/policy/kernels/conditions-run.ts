import { positive } from '../../basics/numbers.ts';
import { positionOf, type Stock } from '../../simulation/inventory.ts';
import { orderAt, type SupplierRule } from '../../simulation/order-rule.ts';
import { SLACK } from '../../supply/lots.ts';
import type { SimulatedModel } from '../simulated/model.ts';
import type { Paths } from '../simulated/paths.ts';
import type { Run } from '../simulated/run-paths.ts';

interface KernelPart {
  rule: SupplierRule;
  interval: number;
  /** As stated, without any delay. */
  leadTime: number;
  delays?: Uint16Array;
  hasLots: boolean;
}

/**
 * A quicker `Inventory` for a rule under calendars, delays and order costs, with no list of orders.
 * Where demand waits, the stock at the end of the shortest lead time is settled but for demand, as
 * the paths hold each delay. Charging that stock leaves far less to chance.
 */
export class ConditionsRun implements Run {
  readonly stock: Float64Array;
  readonly periods: number;
  readonly orders: Float64Array[];
  readonly #parts: KernelPart[];
  readonly #isLost: boolean;
  readonly #count: number;
  /** How far the expedited inventory position looks. */
  readonly #horizon: number;
  /** What is left of `stock`, the expedited inventory position, and the inventory position. */
  readonly #left: Float64Array;
  readonly #expedited: Float64Array;
  readonly #total: Float64Array;
  /** Rings of what joins `stock` and the expedited position in each coming period, a row each. */
  readonly #joiningStock: Float64Array;
  readonly #joiningExpedited: Float64Array;
  readonly #lastRow: number;
  #period = 0;

  constructor(model: SimulatedModel, parts: readonly SupplierRule[], start: Stock, paths: Paths) {
    const { count } = paths;
    this.#parts = parts.map((rule) => ({
      rule,
      interval: model.interval(rule.source),
      leadTime: model.leadTime(rule.source),
      delays: paths.delays[rule.source],
      hasLots: model.hasLotSizes(rule.source),
    }));
    this.#isLost = model.isLost;
    this.#count = count;
    this.periods = model.isLost ? 1 : Math.min(...this.#parts.map(({ leadTime }) => leadTime)) + 1;
    const farthest = Math.max(
      ...parts.map(
        ({ source, leadTime }) => leadTime + (model.problem[source]?.delayPmf?.length ?? 0),
      ),
    );
    this.#horizon = Math.min(farthest, ...parts.map(({ horizon }) => horizon));
    const rows = 2 ** Math.ceil(Math.log2(farthest + 2));
    this.#lastRow = rows - 1;

    const memory = new Float64Array((2 * rows + 4 + parts.length) * count);
    let used = 0;
    const take = (rowCount = 1): Float64Array => memory.subarray(used, (used += rowCount * count));
    this.stock = take();
    this.orders = parts.map(() => take());
    this.#left = take().fill(positionOf(start, this.periods - 1));
    this.#expedited = take().fill(positionOf(start, this.#horizon));
    this.#total = take().fill(positionOf(start, Infinity));
    [this.#joiningStock, this.#joiningExpedited] = [take(rows), take(rows)];
    for (const { dueIn, quantity } of start.orders) {
      const join = (ring: Float64Array, row: number): void => {
        if (row > 0) ring.fill(ring[row * count] + quantity, row * count, (row + 1) * count);
      };
      join(this.#joiningStock, dueIn - this.periods + 1);
      join(this.#joiningExpedited, dueIn - this.#horizon);
    }
  }

  advance(demand: Float64Array): void {
    for (let k = 0; k < this.#parts.length; k++) {
      const part = this.#parts[k];
      const phase = this.#period % part.interval;
      if (phase === 1) this.orders[k].fill(0);
      if (phase > 0) continue;
      this.#order(part, this.orders[k]);
      if (part.delays) this.#shipLate(part, part.delays, this.orders[k]);
      else this.#ship(part, this.orders[k]);
    }
    this.#sell(demand);
    this.#period++;
  }

  #order({ rule, hasLots }: KernelPart, orders: Float64Array): void {
    const positions = rule.horizon < Infinity ? this.#expedited : this.#total;
    const { level } = rule;
    const most = Math.min(rule.most, rule.lots.largest);
    const trigger = Math.min(rule.reorderPoint + SLACK, level - SLACK);
    if (level === Infinity) orders.fill(most);
    else if (hasLots) {
      for (let path = 0; path < orders.length; path++)
        orders[path] = orderAt(rule, positions[path]);
    } else {
      for (let path = 0; path < orders.length; path++) {
        const wanted = (level - positions[path]) * Number(positions[path] <= trigger);
        orders[path] = wanted - positive(wanted - Math.min(most, 1e300));
      }
    }
  }

  #ship({ leadTime }: KernelPart, orders: Float64Array): void {
    const [total, joiningStock] = [this.#total, this.#joiningStock];
    const wait = leadTime - this.#horizon;
    const expedited = wait > 0 ? this.#joiningExpedited : this.#expedited;
    const [arrives, counts] = [
      this.#rowAt(leadTime - this.periods + 1),
      wait > 0 ? this.#rowAt(wait) : 0,
    ];
    for (let path = 0; path < orders.length; path++) {
      const order = orders[path];
      total[path] += order;
      joiningStock[arrives + path] += order;
      expedited[counts + path] += order;
    }
  }

  #shipLate(
    { rule, leadTime, interval }: KernelPart,
    delays: Uint16Array,
    orders: Float64Array,
  ): void {
    const first = (this.#period / interval) * this.#count;
    const wait = rule.leadTime - this.#horizon;
    for (let path = 0; path < orders.length; path++) {
      const order = orders[path];
      const takes = leadTime + delays[first + path];
      this.#total[path] += order;
      this.#joiningStock[this.#rowAt(takes - this.periods + 1) + path] += order;
      // Goods that come before they are expected are stock from the period after.
      if (wait > 0) this.#joiningExpedited[this.#rowAt(Math.min(wait, takes + 1)) + path] += order;
      else this.#expedited[path] += order;
    }
  }

  #sell(demand: Float64Array): void {
    const [stocks, left, total, expedited] = [this.stock, this.#left, this.#total, this.#expedited];
    const [joiningStock, joiningExpedited] = [this.#joiningStock, this.#joiningExpedited];
    const [now, next] = [this.#rowAt(0), this.#rowAt(1)];
    const lostShare = Number(this.#isLost);
    for (let path = 0; path < demand.length; path++) {
      const stock = left[path] + joiningStock[now + path];
      const sold = demand[path] - lostShare * positive(demand[path] - stock);
      stocks[path] = stock;
      left[path] = stock - sold;
      total[path] -= sold;
      expedited[path] += joiningExpedited[next + path] - sold;
      joiningStock[now + path] = 0;
      joiningExpedited[next + path] = 0;
    }
  }

  #rowAt(ahead: number): number {
    return ((this.#period + ahead) & this.#lastRow) * this.#count;
  }
}
