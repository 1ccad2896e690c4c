import type { ItemHistory } from '../demand/history.ts';
import type { PlanContext } from '../inputs/item-input.ts';
import type { ItemSettings } from '../inputs/item-settings.ts';
import type { OpenOrder } from '../inputs/open-order.ts';
import { assessItem, dateAhead } from '../planning/item/assess-item.ts';
import { adviseOrders } from '../simulation/advise-orders.ts';
import { Inventory } from '../simulation/inventory.ts';
import { SOURCES, longestLeadTime } from '../supply/suppliers.ts';
import type { SampleItem } from './catalogue.ts';

export interface Stocking {
  onHand: number;
  openOrders: OpenOrder[];
}

const REPLAYED_WEEKS = 20;

/** The stock and open orders that following the plan for some months would have left. */
export function replayedStocking(
  context: PlanContext,
  settings: ItemSettings,
  history: ItemHistory,
): Stocking {
  const sales = history.demand.subarray(-Math.min(REPLAYED_WEEKS, history.demand.length >> 1));
  const then = { ...context, date: dateAhead(context, -sales.length) };
  const input = { settings, history, openOrders: [] };
  const { decision, terms } = assessItem(then, input);
  const leadTime = longestLeadTime(terms);

  const netStock = Math.round(decision.policy.averageStock + decision.meanAt(0) * leadTime);
  const inventory = new Inventory(decision.problem, { netStock, orders: [] });
  sales.forEach((sold, week) => {
    const advice = adviseOrders(
      decision.ruleAt(week),
      decision.settingAt(week),
      inventory.stockOn(0),
    );
    for (const source of SOURCES) inventory.place(source, toTenths(advice[source].quantity));
    inventory.endPeriod(Float64Array.of(sold));
  });

  const stock = inventory.stockOn(0);
  const openOrders = stock.orders.map(({ source = 'regular', quantity, placedIn = 0, dueIn }) => ({
    item: settings.item,
    source: terms.suppliers[source]?.name ?? source,
    quantity,
    dueDate: dateAhead(context, dueIn),
    orderDate: dateAhead(context, placedIn),
  }));
  return { onHand: toTenths(stock.netStock), openOrders };
}

/** Gives an item the trouble that its row of the catalogue asks for. */
export function withMishap(
  { onHand, openOrders }: Stocking,
  { stocking, sales }: SampleItem,
  context: PlanContext,
): Stocking {
  switch (stocking) {
    case 'short':
      return {
        onHand: Math.round(sales.mean * 0.6),
        openOrders: openOrders.filter(({ dueDate }) => dueDate >= dateAhead(context, 2)),
      };
    case 'excess':
      return { onHand: Math.round(sales.mean * 55), openOrders: [] };
    case 'overdue':
      return {
        onHand,
        openOrders: openOrders.map((order, place) =>
          place === 0 ? { ...order, dueDate: dateAhead(context, -2) } : order,
        ),
      };
    default:
      return { onHand, openOrders };
  }
}

function toTenths(units: number): number {
  return Math.round(units * 10) / 10;
}
