import type { ItemHistory } from '../demand/history.ts';
import type { ItemInput, PlanContext } from '../inputs/item-input.ts';
import type { OpenOrder } from '../inputs/open-order.ts';
import type { Receipt } from '../inputs/receipt.ts';
import { dateAhead } from '../planning/item/assess-item.ts';
import { decide } from '../planning/item/decide.ts';
import { termsFor } from '../planning/item/terms.ts';
import { adviseOrders } from '../simulation/advise-orders.ts';
import { Inventory } from '../simulation/inventory.ts';
import { SOURCES, longestLeadTime } from '../supply/suppliers.ts';
import { periodIndex } from '../time/calendar.ts';
import type { SampleItem } from './catalogue.ts';

export interface Stocking {
  onHand: number;
  openOrders: OpenOrder[];
}

const REPLAYED_WEEKS = 20;

/** The stock and open orders that following the plan for some months would have left. */
export function replayedStocking(
  context: PlanContext,
  input: ItemInput & { history: ItemHistory },
  receipts: Receipt[],
): Stocking {
  const { demand } = input.history;
  const sales = demand.subarray(-Math.min(REPLAYED_WEEKS, demand.length >> 1));
  const then = { ...context, date: dateAhead(context, -sales.length) };
  const terms = termsFor(then, input);
  const decision = decide(then, input, terms);
  const firstOrderIn = decision.dates.of('regular').slotFrom(0).placedIn;
  const covered = firstOrderIn + longestLeadTime(terms);

  const netStock = Math.round(decision.policy.averageStock + decision.meanAt(0) * covered);
  const inventory = new Inventory(decision.problem, { netStock, orders: [] });
  const openOrders: OpenOrder[] = [];
  sales.forEach((sold, week) => {
    const advice = adviseOrders(
      decision.ruleAt(week),
      decision.settingAt(week),
      inventory.stockOn(0),
    );
    for (const source of SOURCES) {
      const quantity = toTenths(advice[source].quantity);
      const supplier = terms.suppliers[source]?.name;
      if (quantity === 0 || supplier === undefined) continue;
      const { orderDate, dueDate } = decision.dates.of(source).slotFrom(week);
      const receipt = receipts.find(
        (each) => each.supplier === supplier && each.orderDate === orderDate,
      );
      const arrival = receipt && receipt.receivedDate > dueDate ? receipt.receivedDate : dueDate;
      inventory.place(source, quantity, { dueIn: periodIndex(then.date, 'week', arrival) });
      if (arrival < context.date) continue;
      openOrders.push({
        item: input.settings.item,
        source: supplier,
        quantity,
        dueDate,
        orderDate,
      });
    }
    inventory.endPeriod(Float64Array.of(sold));
  });
  return { onHand: toTenths(inventory.netStock[0]), openOrders };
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
