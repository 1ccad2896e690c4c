import { positive, sum, tidy } from '../../../basics/numbers.ts';
import type { Futures } from '../../../demand/futures.ts';
import { losesSales } from '../../../simulation/costs.ts';
import {
  Inventory,
  orderedThisPeriod,
  positionOf,
  type FloorStock,
  type Stock,
} from '../../../simulation/inventory.ts';
import type { SupplierRule } from '../../../simulation/order-rule.ts';
import { placeByRule } from '../../../simulation/run-rule.ts';
import { rolesOf, SOURCES, type Quantities, type Source } from '../../../supply/suppliers.ts';
import type { Period } from '../../../time/calendar.ts';
import type { Decision } from '../decide.ts';
import { floorStockOf } from '../floor.ts';
import { commitmentsOf, committedOrder, type Commitment } from './commitments.ts';
import { deliveriesOf, type Deliveries } from './deliveries.ts';
import { afterwards, horizonOf, type Afterwards } from './horizon.ts';
import { laterRules } from './later-rules.ts';

/** What today's orders lead to. */
export interface Outcome {
  orders: Quantities;
  /** Premium, order costs, holding and shortage in each future, and their mean. */
  costs: Float64Array;
  cost: number;
}

/** Told after each period, with the mean of that period's orders over the futures. */
export type Watcher = (inventory: Inventory, ordered: Quantities) => void;

interface RunOptions {
  watch?: Watcher;
  periods?: number;
  /** A supplier that gets no order after today's. */
  without?: Source;
}

/** A gap below this share of the lead time's standard deviation is the policy's usual noise. */
const NOTABLE_GAP = 0.25;

/**
 * Plays any orders for today through the same futures, with a rule taking over afterwards. All its
 * stocks and levels are measured from the floor, so a dip below that is weighed as a shortage.
 */
export class Rollout {
  readonly decision: Decision;
  readonly stock: Stock;
  readonly horizon: number;
  /** Demand before the slow supplier can deliver that will be bought fast or lost, beyond the usual. */
  readonly notCarried: number;
  /** For each period, today's included. */
  readonly rules: SupplierRule[][];
  /** The supplier that brings the base in those rules, and the one that tops it up. */
  readonly base?: Source;
  readonly topUp?: Source;
  readonly #floor: FloorStock;
  readonly #futures: Futures;
  readonly #start: Stock;
  readonly #deliveries: Deliveries[];
  readonly #commitments: Commitment[][];
  readonly #inventory: Inventory;
  /** Mean demand a period over the horizon. */
  readonly #rate: number;
  /** Unset unless the planner has said something of future demand. */
  readonly #afterwards?: Afterwards;
  readonly #outcomes = new Map<string, Outcome>();

  constructor(decision: Decision, real: Stock, period: Period) {
    this.decision = decision;
    this.#floor = floorStockOf(decision.floor, decision.problem, decision.policy);
    const stock = { ...real, netStock: real.netStock - this.#floor.units };
    this.stock = stock;
    this.horizon = horizonOf(decision, period);
    this.#futures = decision.futuresOver(this.horizon);
    const { start, deliveries } = deliveriesOf(decision, stock, this.#futures);
    [this.#start, this.#deliveries] = [start, deliveries];
    this.#commitments = commitmentsOf(decision, deliveries);
    this.#inventory = new Inventory(decision.problem, stock, this.#futures.count);
    this.#rate = decision.demandOver(0, this.horizon).mean / this.horizon;
    if (decision.demand.isInformed) this.#afterwards = afterwards(decision, this.horizon, period);
    this.rules = laterRules(decision, stock, this.horizon, this.#afterwards?.isPhasedOut ?? false);
    const { fast, slow } = rolesOf(decision.problem);
    [this.base, this.topUp] = [slow, fast].filter((source) =>
      [...this.rules, ...(source === fast ? this.#commitments : [])].some((rules) =>
        rules.some((rule) => rule.source === source),
      ),
    );
    this.notCarried = decision.isPinned ? 0 : this.#discountGap();
  }

  outcomeOf(orders: Quantities): Outcome {
    const key = `${orders.regular} ${orders.express}`;
    let outcome = this.#outcomes.get(key);
    if (!outcome) {
      const costs = this.#costsOf(orders);
      this.#outcomes.set(key, (outcome = { orders, costs, cost: meanOf(costs) }));
    }
    return outcome;
  }

  /** Today's orders, raised to keep today's commitments, and what first raised each. */
  committed(
    wanted: Quantities,
    sources: readonly Source[] = SOURCES,
  ): { orders: Quantities; causes: Partial<Record<Source, Commitment['cause']>> } {
    const orders = { ...wanted };
    const causes: Partial<Record<Source, Commitment['cause']>> = {};
    const positionWithin = (horizon: number): number =>
      positionOf(this.stock, horizon) +
      sum(
        SOURCES.map((each) =>
          (this.#deliveries[0][each]?.dueIn ?? 0) <= horizon ? orders[each] : 0,
        ),
      );
    for (const commitment of this.#commitments[0]) {
      const { source, horizon, leadTime, lots, cause } = commitment;
      if (!sources.includes(source)) continue;
      const [position, before] = [horizon, leadTime - 1].map(positionWithin);
      const room = lots.largest - orderedThisPeriod(this.stock, source);
      const raised = committedOrder(commitment, position, before, orders[source], room);
      if (raised === orders[source]) continue;
      orders[source] =
        lots.multiple > 0 ? tidy(raised) : Math.min(Math.ceil(raised * 100) / 100, room);
      causes[source] ??= cause;
    }
    return { orders, causes };
  }

  /** Without `orders`, the rule decides today too. The inventory is good until the next run. */
  run(orders?: Quantities, { watch, periods = this.horizon, without }: RunOptions = {}): Inventory {
    this.#inventory.restart(this.#start, this.#floor);
    for (let ahead = 0; ahead < periods; ahead++) {
      const rules = this.rules[ahead].filter(({ source }) => source !== without);
      this.#play(ahead === 0 && orders ? orders : rules, { watch, without });
    }
    return this.#inventory;
  }

  /** One period, with these orders or by these rules. */
  #play(orders: Quantities | SupplierRule[], { watch, without }: RunOptions = {}): void {
    const inventory = this.#inventory;
    const { demand, levels } = this.#futures;
    const deliveries = this.#deliveries[inventory.period];
    const ordered = { regular: 0, express: 0 };
    if (Array.isArray(orders)) {
      const commitments = this.#commitments[inventory.period];
      const placed: Partial<Record<Source, Float64Array>> = {};
      placeByRule(inventory, orders, {
        scales: levels[inventory.period],
        deliveries,
        onOrder:
          watch || commitments.length > 0
            ? (source, units) => (placed[source] = units.slice())
            : undefined,
      });
      for (const commitment of commitments) {
        if (commitment.source === without) continue;
        this.#keep(
          commitment,
          (placed[commitment.source] ??= new Float64Array(inventory.pathCount)),
        );
      }
      for (const source of SOURCES)
        if (watch && placed[source]) ordered[source] = meanOf(placed[source]);
    } else {
      for (const source of SOURCES)
        inventory.place(source, (ordered[source] = orders[source]), deliveries[source]);
    }
    inventory.endPeriod(demand[inventory.period]);
    watch?.(inventory, ordered);
  }

  /** Adds to what each future has `placed` with that supplier in this period. */
  #keep(commitment: Commitment, placed: Float64Array): void {
    const { source, horizon, leadTime } = commitment;
    const inventory = this.#inventory;
    const positions = inventory.positionWithin(horizon);
    const before = inventory.positionWithin(Math.max(leadTime - 1, 0));
    const added = placed.map(
      (units, path) => committedOrder(commitment, positions[path], before[path], units) - units,
    );
    if (!added.some((units) => units > 0)) return;
    added.forEach((units, path) => (placed[path] += units));
    inventory.place(source, added, this.#deliveries[inventory.period][source]);
  }

  /**
   * Demand in a gap that the fast supplier will meet, or that will be lost, must not be bought from
   * the slow one as well. Lowers its levels by what of that is still to come, and returns today's cut.
   */
  #discountGap(): number {
    const { decision, base, topUp } = this;
    const { problem, policy, dates } = decision;
    const { fast } = rolesOf(problem);
    const isLost = losesSales(problem);
    if (!base || (!isLost && !topUp)) return 0;
    const leadTime = dates.firstArrival(base);
    const lastTopUp = topUp ? leadTime - dates.coverFrom(topUp, 0).leadTime : 0;
    const fastShare = fast === 'express' ? policy.expressShare : 1 - policy.expressShare;

    const [topUps, lost]: number[][] = [[], []];
    const watch: Watcher = ({ period, unmet }, ordered) => {
      const usual = decision.meanAt(period - 1);
      topUps.push(period <= lastTopUp ? ordered[fast] - fastShare * usual : 0);
      lost.push(isLost ? meanOf(unmet) - (1 - policy.fillRate) * usual : 0);
    };
    this.run(undefined, { watch, periods: leadTime });
    const cutAt = (ahead: number): number => sum(topUps.slice(ahead + 1)) + sum(lost.slice(ahead));
    if (cutAt(0) <= NOTABLE_GAP * Math.sqrt(decision.demandOver(0, leadTime + 1).variance))
      return 0;
    for (let ahead = 0; ahead < leadTime; ahead++) {
      const rule = this.#baseRuleIn(ahead);
      if (!rule) continue;
      rule.level -= positive(cutAt(ahead));
      rule.reorderPoint -= positive(cutAt(ahead));
    }
    return cutAt(0);
  }

  #baseRuleIn(ahead: number): SupplierRule | undefined {
    return this.rules[ahead].find(({ source }) => source === this.base);
  }

  /** Each future's cost. Orders that would arrive after the horizon change nothing, and are not placed. */
  #costsOf(orders: Quantities): Float64Array {
    const { horizon } = this;
    const inventory = this.#inventory;
    const arrivesInTime = ({ source }: SupplierRule, ahead: number): boolean => {
      const { dueIn = horizon, arrivals } = this.#deliveries[ahead][source] ?? {};
      return (arrivals?.first ?? dueIn) < horizon;
    };
    const costs = new Float64Array(inventory.pathCount);
    // A floor below 0 is costed as stock that could be sold, or the search would buy it back.
    inventory.restart(this.#start, this.#floor.units > 0 ? this.#floor : undefined);
    this.#play(orders);
    let [base, isCharged] = [this.#baseRuleIn(0), false];
    for (let ahead = 1; ahead < horizon; ahead++) {
      const rule = this.#baseRuleIn(ahead);
      base = rule ?? base;
      if (base && !isCharged && (ahead === horizon - 1 || (rule && !arrivesInTime(rule, ahead)))) {
        this.#chargeSurplus(base, costs);
        isCharged = true;
      }
      this.#play(this.rules[ahead].filter((each) => arrivesInTime(each, ahead)));
    }
    for (let path = 0, end = costs.length | 0; path < end; path++)
      costs[path] += inventory.costOn(path);
    if (this.#afterwards) this.#chargeUnsold(this.#afterwards, costs);
    return costs;
  }

  /** Charges what is left at the end while nothing sells, and for the whole year what that will not sell. */
  #chargeUnsold({ periods, idle, sold }: Afterwards, costs: Float64Array): void {
    const { holdingCost } = this.decision.problem;
    const { netStock } = this.#inventory;
    for (let path = 0, end = costs.length | 0; path < end; path++) {
      const left = positive(netStock[path]);
      costs[path] += holdingCost * (idle * left + (periods - idle) * positive(left - sold));
    }
  }

  /**
   * Charges the stock above the rule's level until it is sold, or a lot that outlasts the horizon
   * would look cheap. Up to one lot is the usual cycle stock, and spares that share of an order's cost.
   */
  #chargeSurplus(rule: SupplierRule, costs: Float64Array): void {
    const { source, horizon, level, reorderPoint, most, lots } = rule;
    // A pinned standing order has no level to measure from.
    if (level === Infinity || this.#rate === 0) return;
    const { holdingCost, [source]: supply } = this.decision.problem;
    const positions = this.#inventory.positionWithin(horizon);
    const scales = this.#futures.levels[this.#inventory.period];
    const perSquare = holdingCost / (2 * this.#rate);
    const { orderCost = 0, orderEvery = 1 } = supply ?? {};
    const trigger = Math.min(level, reorderPoint);
    const undershoot = (this.#rate * orderEvery) / 2;
    const usual = Math.min(level - trigger + undershoot, most, lots.largest);
    const lot = Math.max(lots.smallest, orderCost > 0 ? usual : 0);
    const free = orderCost > 0 && lot > 0 ? lot + orderCost / (perSquare * lot) : lot;
    const sold = this.#afterwards?.sold ?? Infinity;
    for (let path = 0, end = costs.length | 0; path < end; path++) {
      const surplus = positive(positions[path] - trigger * scales[path]);
      // Stock that will not sell puts off no order.
      const selling = orderCost > 0 && surplus > sold ? sold / surplus : 1;
      costs[path] += perSquare * surplus * (surplus - free * selling);
    }
  }
}

export function meanOf(values: Float64Array): number {
  let total = 0;
  for (let k = 0, end = values.length | 0; k < end; k++) total += values[k];
  return total / values.length;
}
