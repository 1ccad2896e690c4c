import { positive, sum } from '../../../basics/numbers.ts';
import type { Futures } from '../../../demand/futures.ts';
import { losesSales } from '../../../simulation/costs.ts';
import { Inventory, type Stock } from '../../../simulation/inventory.ts';
import type { SupplierRule } from '../../../simulation/order-rule.ts';
import { placeByRule } from '../../../simulation/run-rule.ts';
import {
  longestLeadTime,
  NO_ORDERS,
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
  readonly #outcomes = new Map<string, Outcome>();

  constructor(decision: Decision, stock: Stock, period: Period) {
    const leadTime = longestLeadTime(decision.problem);
    this.decision = decision;
    this.stock = stock;
    this.horizon = Math.max(SHORTEST_HORIZON[period], leadTime + PERIODS_AFTER_LEAD_TIME[period]);
    this.#futures = decision.futuresOver(this.horizon);
    this.#inventory = new Inventory(decision.problem, stock, this.#futures.count);
    this.rules = laterRules(decision, stock, this.horizon);
    this.notCarried = decision.isPinned ? 0 : this.#discountGap();
  }

  outcomeOf(orders: Quantities): Outcome {
    const key = `${orders.regular} ${orders.express}`;
    let outcome = this.#outcomes.get(key);
    if (!outcome) {
      const costs = this.#costsAfter(this.run(orders));
      this.#outcomes.set(key, (outcome = { orders, costs, cost: meanOf(costs) }));
    }
    return outcome;
  }

  /** Without `orders`, the rule decides today too. The inventory is good until the next run. */
  run(orders?: Quantities, { watch, periods = this.horizon, without }: RunOptions = {}): Inventory {
    const inventory = this.#inventory;
    const { demand, levels } = this.#futures;
    inventory.restart(this.stock);
    for (let ahead = 0; ahead < periods; ahead++) {
      const ordered = { ...NO_ORDERS };
      if (ahead === 0 && orders) {
        for (const source of SOURCES) inventory.place(source, (ordered[source] = orders[source]));
      } else {
        const rules = this.rules[ahead];
        placeByRule(
          inventory,
          without ? rules.filter(({ source }) => source !== without) : rules,
          levels[ahead],
          watch && ((source, quantities) => (ordered[source] = meanOf(quantities))),
        );
      }
      inventory.endPeriod(demand[ahead]);
      watch?.(inventory, ordered);
    }
    return inventory;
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

  /**
   * Each future's cost, with the stock left above the last level charged until it is sold. Without
   * that, a lot that outlasts the horizon would look cheap. Up to one lot is the usual cycle stock.
   */
  #costsAfter(inventory: Inventory): Float64Array {
    const { decision, horizon } = this;
    const costs = new Float64Array(inventory.pathCount);
    for (let path = 0, end = costs.length | 0; path < end; path++)
      costs[path] = inventory.costOn(path);
    const rule = this.rules[horizon - 1].at(-1);
    const rate = decision.demandOver(0, horizon).mean / horizon;
    // A pinned standing order has no level to measure from.
    if (!rule || rule.level === Infinity || rate === 0) return costs;
    const positions = inventory.positionWithin(rule.horizon);
    const scales = this.#futures.levels[horizon];
    const perSquare = decision.problem.holdingCost / (2 * rate);
    for (let path = 0, end = costs.length | 0; path < end; path++) {
      const surplus = positive(positions[path] - rule.level * scales[path]);
      costs[path] += perSquare * surplus * (surplus - rule.lots.smallest);
    }
    return costs;
  }
}

export function meanOf(values: Float64Array): number {
  let total = 0;
  for (let k = 0, end = values.length | 0; k < end; k++) total += values[k];
  return total / values.length;
}
