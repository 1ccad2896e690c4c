import { sum } from '../basics/numbers.ts';
import type { Costs } from '../simulation/costs.ts';
import { Inventory, type Stock } from '../simulation/inventory.ts';
import { longestLeadTime, SOURCES, type Quantities } from '../supply/suppliers.ts';
import type { BacktestOutcome } from './backtest-report.ts';

/** What to order in a period of a replay, counted from its start. */
export type ReplayRule = (period: number, stock: Stock) => Quantities;

export interface RuleRecord {
  orders: Quantities[];
  /** Net stock at the end of each period. */
  stock: number[];
  /** Over the periods after the warm-up. The premium is charged when the order is placed. */
  outcome: BacktestOutcome;
}

/**
 * Runs one rule through past demand. It begins with `opening` units in stock, and as many due in
 * each period of the warm-up, which lasts the longer lead time.
 */
export function replayRule(
  costs: Costs,
  opening: number,
  demand: number[],
  rule: ReplayRule,
): RuleRecord {
  const warmUp = longestLeadTime(costs);
  const inTransit = Array.from({ length: warmUp }, (_, dueIn) => ({ dueIn, quantity: opening }));
  const inventory = new Inventory(costs, { netStock: opening, orders: inTransit });
  const periods = demand.map((units, period) => {
    if (period === warmUp) inventory.clearTotals();
    const orders = rule(period, inventory.stockOn(0));
    for (const source of SOURCES) inventory.place(source, orders[source]);
    inventory.endPeriod(Float64Array.of(units));
    return { orders, stock: inventory.netStock[0], unmet: inventory.unmet[0] };
  });

  const counted = periods.slice(warmUp);
  const demanded = sum(demand.slice(warmUp));
  const [regular, express] = SOURCES.map((source) =>
    sum(counted.map(({ orders }) => orders[source])),
  );
  return {
    orders: periods.map(({ orders }) => orders),
    stock: periods.map(({ stock }) => stock),
    outcome: {
      cost: inventory.costOn(0),
      fillRate: demanded > 0 ? 1 - sum(counted.map(({ unmet }) => unmet)) / demanded : 1,
      averageStock: inventory.held[0] / counted.length,
      expressShare: express > 0 ? express / (regular + express) : 0,
    },
  };
}
