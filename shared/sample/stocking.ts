import type { ItemHistory } from '../demand/history.ts';
import type { PlanContext } from '../inputs/item-input.ts';
import type { ItemSettings } from '../inputs/item-settings.ts';
import type { OpenOrder } from '../inputs/open-order.ts';
import { assessItem, dateAhead } from '../planning/item/assess-item.ts';
import { scheduleOrders, stockOf, totalQuantity } from '../planning/item/pipeline.ts';
import { adviseOrders } from '../policy/advise-orders.ts';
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

  let onHand = Math.round(decision.policy.averageStock + decision.meanAt(0) * leadTime);
  let openOrders: OpenOrder[] = [];
  sales.forEach((sold, week) => {
    const now = { ...context, date: dateAhead(then, week) };
    const scheduled = scheduleOrders(now, { ...input, openOrders });
    const stock = stockOf(onHand, scheduled, leadTime);
    const advice = adviseOrders(
      decision.problem,
      decision.policy.name,
      decision.parametersAt(week),
      stock,
    );
    for (const source of SOURCES) {
      const supplier = terms.suppliers[source];
      const quantity = toTenths(advice[source].quantity);
      if (!supplier || quantity === 0) continue;
      const dueDate = dateAhead(now, supplier.leadTime);
      openOrders.push({
        item: settings.item,
        source: supplier.name,
        quantity,
        dueDate,
        orderDate: now.date,
      });
    }
    onHand += totalQuantity(openOrders.filter(({ dueDate }) => dueDate <= now.date)) - sold;
    openOrders = openOrders.filter(({ dueDate }) => dueDate > now.date);
  });
  return { onHand: toTenths(onHand), openOrders };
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
