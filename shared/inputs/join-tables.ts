import { withDefaults } from './item-defaults.ts';
import type { ItemInput } from './item-input.ts';
import { DEFAULTS_ITEM, type ItemSettings } from './item-settings.ts';
import { findMisspeltCodes } from './misspelt-codes.ts';
import type { OpenOrder } from './open-order.ts';

// The one join of the input tables, for the app and the command line. `Demand` is an item's
// history, or in the app a reference to it, since demand stays on the disk until it is needed.

/** Each table by item code. */
export interface KeyedTables<Demand> {
  histories: ReadonlyMap<string, Demand>;
  items: ReadonlyMap<string, ItemSettings>;
  openOrders: ReadonlyMap<string, OpenOrder[]>;
  orderFaults: ReadonlyMap<string, { reason: string }>;
}

/** The rows that concern one item, as the tables hold them, so that a change shows by identity. */
export interface ItemRows<Demand> {
  item: string;
  /** Only what is set for the item itself. */
  own?: ItemSettings;
  defaults?: ItemSettings;
  history?: Demand;
  openOrders: OpenOrder[];
  /** Why the item cannot be planned, whatever its own cells hold. */
  rowFault?: string;
  orderFault?: string;
}

export type JoinedInput<Demand> = Omit<ItemInput, 'history'> & { history?: Demand };

/**
 * The rows of each item: those of the history in its order, then the others as they were added.
 * `tableNames` are for the messages.
 */
export function* joinTables<Demand>(
  { histories, items, openOrders, orderFaults }: KeyedTables<Demand>,
  tableNames: { items: string; openOrders?: string },
): Generator<ItemRows<Demand>> {
  const defaults = items.get(DEFAULTS_ITEM);
  const misspelt = findMisspeltCodes(
    { withHistory: histories, withRow: items, withOrders: openOrders },
    tableNames,
  );
  for (const item of new Set([...histories.keys(), ...items.keys()])) {
    if (item === DEFAULTS_ITEM) continue;
    yield {
      item,
      own: items.get(item),
      defaults,
      history: histories.get(item),
      openOrders: openOrders.get(item) ?? [],
      rowFault: misspelt.row.get(item),
      orderFault: orderFaults.get(item)?.reason ?? misspelt.openOrders.get(item),
    };
  }
}

/** What the planning needs of an item, from its rows. */
export function inputOfRows<Demand>(rows: ItemRows<Demand>): JoinedInput<Demand> {
  const { defaults = {}, history, openOrders } = rows;
  return { settings: withDefaults(ownSettingsOf(rows), defaults), history, openOrders };
}

/** What is set for the item itself, with every fault that keeps it from being planned. */
export function ownSettingsOf(rows: ItemRows<unknown>): ItemSettings {
  const { item, own = { item }, rowFault, orderFault } = rows;
  if (!rowFault && !orderFault) return own;
  const faults = { ...own.faults };
  if (rowFault) faults.row = rowFault;
  if (orderFault) faults.openOrders = orderFault;
  return { ...own, faults };
}
