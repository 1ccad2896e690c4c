import { positive, sum } from '../../../basics/numbers.ts';
import type { Futures } from '../../../demand/futures.ts';
import { losesSales } from '../../../simulation/costs.ts';
import { Inventory, type Stock } from '../../../simulation/inventory.ts';
import type { SupplierRule } from '../../../simulation/order-rule.ts';
import { placeByRule, type OrderListener } from '../../../simulation/run-rule.ts';
import {
  longestLeadTime,
  rolesOf,
  SOURCES,
  type Quantities,
  type Source,
} from '../../../supply/suppliers.ts';
import type { Period } from '../../../time/calendar.ts';
import type { Decision } from '../decide.ts';
import { laterRules } from './later-rules.ts';

/** What today's orders lead to. */
export interface Outcome {
  orders: Quantities;
  /** Premium, holding and shortage in each future, and their mean. */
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

const SHORTEST_HORIZON: Record<Period, number> = { day: 42, week: 13, month: 12 };
const PERIODS_AFTER_LEAD_TIME: Record<Period, number> = { day: 21, week: 8, month: 6 };
/** A gap below this share of the lead time's standard deviation is the policy's usual noise. */
const NOTABLE_GAP = 0.25;

/** Plays any orders for today through the same futures, with a rule taking over afterwards. */
export class Rollout {
  readonly decision: Decision;
  readonly stock: Stock;
  readonly horizon: number;
  /** Demand before the slow supplier can deliver that will be bought fast or lost, beyond the usual. */
  readonly notCarried: number;
  /** For each period, today's included. */
  readonly rules: SupplierRule[][];
  readonly #futures: Futures;
  readonly #inventory: Inventory;
  /** Mean demand a period over the horizon. */
  readonly #rate: number;
  readonly #outcomes = new Map<string, Outcome>();

  constructor(decision: Decision, stock: Stock, period: Period) {
    const leadTime = longestLeadTime(decision.problem);
    this.decision = decision;
    this.stock = stock;
    this.horizon = Math.max(SHORTEST_HORIZON[period], leadTime + PERIODS_AFTER_LEAD_TIME[period]);
    this.#futures = decision.futuresOver(this.horizon);
    this.#inventory = new Inventory(decision.problem, stock, this.#futures.count);
    this.#rate = decision.demandOver(0, this.horizon).mean / this.horizon;
    this.rules = laterRules(decision, stock, this.horizon);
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

  /** Without `orders`, the rule decides today too. The inventory is good until the next run. */
  run(orders?: Quantities, { watch, periods = this.horizon, without }: RunOptions = {}): Inventory {
    this.#inventory.restart(this.stock);
    for (let ahead = 0; ahead < periods; ahead++) {
      const rules = this.rules[ahead].filter(({ source }) => source !== without);
      this.#play(ahead === 0 && orders ? orders : rules, watch);
    }
    return this.#inventory;
  }

  /** One period, with these orders or by these rules. */
  #play(orders: Quantities | SupplierRule[], watch?: Watcher): void {
    const inventory = this.#inventory;
    const { demand, levels } = this.#futures;
    const ordered = { regular: 0, express: 0 };
    if (Array.isArray(orders)) {
      const listener: OrderListener = (source, units) => (ordered[source] = meanOf(units));
      placeByRule(inventory, orders, levels[inventory.period], watch && listener);
    } else {
      for (const source of SOURCES) inventory.place(source, (ordered[source] = orders[source]));
    }
    inventory.endPeriod(demand[inventory.period]);
    watch?.(inventory, ordered);
  }

  /**
   * Demand in a gap that the fast supplier will meet, or that will be lost, must not be bought from
   * the slow one as well. Lowers its levels by what of that is still to come, and returns today's cut.
   */
  #discountGap(): number {
    const { decision } = this;
    const { problem, policy } = decision;
    const { fast } = rolesOf(problem);
    const base = this.rules[0].at(-1)?.source;
    const isLost = losesSales(problem);
    if (!base || (!isLost && this.rules[0].length < 2)) return 0;
    const leadTime = problem[base]?.leadTime ?? 0;
    const lastTopUp = base === fast ? 0 : leadTime - (problem[fast]?.leadTime ?? 0);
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
      const rule = this.rules[ahead].at(-1);
      if (rule) rule.level -= positive(cutAt(ahead));
    }
    return cutAt(0);
  }

  /** Each future's cost. Orders that would arrive after the horizon change nothing, and are not placed. */
  #costsOf(orders: Quantities): Float64Array {
    const { horizon, decision } = this;
    const inventory = this.#inventory;
    const lastToArrive = ({ source }: SupplierRule): number =>
      horizon - 1 - (decision.problem[source]?.leadTime ?? 0);
    const costs = new Float64Array(inventory.pathCount);
    inventory.restart(this.stock);
    this.#play(orders);
    for (let ahead = 1; ahead < horizon; ahead++) {
      const rules = this.rules[ahead];
      const base = rules.at(-1);
      if (base && ahead === Math.min(lastToArrive(base) + 1, horizon - 1))
        this.#chargeSurplus(base, costs);
      this.#play(rules.filter((rule) => ahead <= lastToArrive(rule)));
    }
    for (let path = 0, end = costs.length | 0; path < end; path++)
      costs[path] += inventory.costOn(path);
    return costs;
  }

  /**
   * Charges the stock above the rule's level until it is sold, or a lot that outlasts the horizon
   * would look cheap. Up to one lot is the usual cycle stock.
   */
  #chargeSurplus({ horizon, level, lots }: SupplierRule, costs: Float64Array): void {
    // A pinned standing order has no level to measure from.
    if (level === Infinity || this.#rate === 0) return;
    const positions = this.#inventory.positionWithin(horizon);
    const scales = this.#futures.levels[this.#inventory.period];
    const perSquare = this.decision.problem.holdingCost / (2 * this.#rate);
    for (let path = 0, end = costs.length | 0; path < end; path++) {
      const surplus = positive(positions[path] - level * scales[path]);
      costs[path] += perSquare * surplus * (surplus - lots.smallest);
    }
  }
}

export function meanOf(values: Float64Array): number {
  let total = 0;
  for (let k = 0, end = values.length | 0; k < end; k++) total += values[k];
  return total / values.length;
}
