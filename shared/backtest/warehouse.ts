import type { SourcingProblem } from '../policy/problem.ts';
import type { Stock } from '../policy/stock.ts';
import { SOURCES, longestLeadTime, type Source } from '../supply/suppliers.ts';
import type { BacktestOutcome } from './backtest-report.ts';

export type Orders = Record<Source, number>;
export type Prices = Omit<SourcingProblem, 'demand'>;

/** What happened in each period of a replay. */
export interface StockRecord {
  orders: Orders[];
  /** Net stock at the period's end. */
  stock: number[];
}

/**
 * Runs one rule through `demand`: order, receive, meet demand. It begins with `opening` units in
 * stock, and as many due in each period of the warm-up, which lasts the longer lead time.
 */
export function runWarehouse(
  prices: Prices,
  opening: number,
  demand: number[],
  rule: (period: number, stock: Stock) => Orders,
): StockRecord {
  const horizon = longestLeadTime(prices);
  const due = new Float64Array(demand.length + horizon + 1).fill(opening, 0, horizon);
  const record: StockRecord = { orders: [], stock: [] };
  let netStock = opening;
  demand.forEach((units, period) => {
    const orders = rule(period, { netStock, arrivals: due.subarray(period, period + horizon + 1) });
    for (const source of SOURCES) due[period + (prices[source]?.leadTime ?? 0)] += orders[source];
    netStock += due[period] - units;
    record.orders.push(orders);
    record.stock.push(netStock);
  });
  return record;
}

/** Over the periods after the warm-up. The premium is charged when the order is placed. */
export function outcomeOf(prices: Prices, demand: number[], record: StockRecord): BacktestOutcome {
  const unitCost = (source: Source): number => prices[source]?.unitCost ?? Infinity;
  const cheapest = Math.min(unitCost('regular'), unitCost('express'));
  const from = longestLeadTime(prices);
  const bought = { regular: 0, express: 0 };
  let [cost, held, demanded, missed] = [0, 0, 0, 0];
  for (let period = from; period < demand.length; period++) {
    for (const source of SOURCES) {
      const quantity = record.orders[period][source];
      bought[source] += quantity;
      if (quantity > 0) cost += quantity * (unitCost(source) - cheapest);
    }
    const onHand = Math.max(record.stock[period], 0);
    const owed = Math.max(-record.stock[period], 0);
    cost += prices.holdingCost * onHand + prices.backorderCost * owed;
    held += onHand;
    demanded += demand[period];
    missed += Math.min(owed, demand[period]);
  }
  const units = bought.regular + bought.express;
  return {
    cost,
    fillRate: demanded > 0 ? 1 - missed / demanded : 1,
    averageStock: held / (demand.length - from),
    expressShare: units > 0 ? bought.express / units : 0,
  };
}
