import { sum } from '../basics/numbers.ts';
import { seededRandom, seedOf } from '../basics/random.ts';
import type { OrderDates } from '../planning/item/order-dates.ts';
import type { Costs } from '../simulation/costs.ts';
import { Inventory, type Delivery, type Stock } from '../simulation/inventory.ts';
import { arrivalsOf } from '../simulation/late-orders.ts';
import {
  longestLeadTime,
  NO_ORDERS,
  SOURCES,
  type Quantities,
  type Source,
} from '../supply/suppliers.ts';
import type { BacktestOutcome } from './backtest-report.ts';

/** In units. A shortage this small is floating-point residue. */
export const RESIDUE = 1e-9;

/** What to order in a period of a replay, counted from its start. Its orders have their promised dates. */
export type ReplayRule = (period: number, stock: Stock) => Quantities;

export interface RuleRecord {
  orders: Quantities[];
  /** Net stock at the end of each period. */
  stock: number[];
  /** Units owed at the end of each period, or lost in it. */
  short: number[];
  /** Over the periods after the warm-up. The premium is charged when the order is placed. */
  outcome: BacktestOutcome;
}

/** What happens, whichever rule is replayed. */
interface Course {
  opening: number;
  demand: number[];
  /** For each period, when the order of each supplier that takes one comes. */
  deliveries: Partial<Record<Source, Delivery>>[];
}

/** A history holds no delay for orders that were never placed, so they are drawn, by the item's code. */
export function deliveriesOf(
  item: string,
  costs: Costs,
  dates: OrderDates,
  periods: number,
): Course['deliveries'] {
  const random = seededRandom(seedOf(item));
  return Array.from({ length: periods }, (_, period) => {
    const deliveries: Course['deliveries'][number] = {};
    for (const source of SOURCES) {
      const slot = dates.schedules[source]?.slotIn(period);
      const delayPmf = costs[source]?.delayPmf;
      if (!slot) continue;
      const arrivals = delayPmf && arrivalsOf(slot.dueIn, delayPmf, [random()]);
      deliveries[source] = { dueIn: slot.dueIn, arrivals };
    }
    return deliveries;
  });
}

/**
 * Runs one rule through past demand. It begins with `opening` units in stock, and as many due in
 * each period of the warm-up, which lasts the longer lead time.
 */
export function replayRule(
  costs: Costs,
  { opening, demand, deliveries }: Course,
  rule: ReplayRule,
): RuleRecord {
  const warmUp = longestLeadTime(costs);
  const inTransit = Array.from({ length: warmUp }, (_, dueIn) => ({ dueIn, quantity: opening }));
  const inventory = new Inventory(costs, { netStock: opening, orders: inTransit });
  const periods = demand.map((units, period) => {
    if (period === warmUp) inventory.clearTotals();
    const open = SOURCES.filter((source) => deliveries[period][source]);
    const wanted = open.length > 0 ? rule(period, inventory.stockOn(0)) : NO_ORDERS;
    const orders = { ...NO_ORDERS };
    for (const source of open) {
      orders[source] = wanted[source];
      inventory.place(source, orders[source], deliveries[period][source]);
    }
    inventory.endPeriod(Float64Array.of(units));
    const [stock, unmet] = [inventory.netStock[0], inventory.unmet[0]];
    return { orders, stock, unmet, short: Math.max(unmet, -stock) };
  });

  const counted = periods.slice(warmUp);
  const demanded = sum(demand.slice(warmUp));
  const [regular, express] = SOURCES.map((source) =>
    sum(counted.map(({ orders }) => orders[source])),
  );
  return {
    orders: periods.map(({ orders }) => orders),
    stock: periods.map(({ stock }) => stock),
    short: periods.map(({ short }) => short),
    outcome: {
      cost: inventory.costOn(0),
      fillRate: demanded > 0 ? 1 - sum(counted.map(({ unmet }) => unmet)) / demanded : 1,
      serviceLevel: counted.filter(({ short }) => short <= RESIDUE).length / counted.length,
      averageStock: inventory.held[0] / counted.length,
      expressShare: express > 0 ? express / (regular + express) : 0,
    },
  };
}
