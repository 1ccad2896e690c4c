import { SOURCES, type Source } from '../supply/suppliers.ts';
import { withDefaults } from './item-defaults.ts';
import type { ItemInput } from './item-input.ts';
import { DEFAULTS_ITEM, type ItemSettings } from './item-settings.ts';
import { findMisspeltCodes } from './misspelt-codes.ts';
import type { OpenOrder } from './open-order.ts';
import {
  nameInRole,
  type JoinedSuppliers,
  type RoleTerms,
} from './supplier-join/join-suppliers.ts';
import { supplierKey } from './suppliers.ts';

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
  regular?: RoleTerms;
  express?: RoleTerms;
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
  suppliers: JoinedSuppliers,
  tableNames: { items: string; openOrders?: string },
): Generator<ItemRows<Demand>> {
  const defaults = items.get(DEFAULTS_ITEM);
  const misspelt = findMisspeltCodes(
    { withHistory: histories, withRow: items, withOrders: openOrders },
    tableNames,
  );
  function termsOf(own: ItemSettings | undefined, source: Source): RoleTerms | undefined {
    const name = nameInRole(own, defaults, source);
    return name === undefined ? undefined : suppliers.get(supplierKey(name))?.roles[source]?.terms;
  }

  for (const item of new Set([...histories.keys(), ...items.keys()])) {
    if (item === DEFAULTS_ITEM) continue;
    const own = items.get(item);
    yield {
      item,
      own,
      defaults,
      history: histories.get(item),
      openOrders: openOrders.get(item) ?? [],
      regular: termsOf(own, 'regular'),
      express: termsOf(own, 'express'),
      rowFault: misspelt.row.get(item),
      orderFault: orderFaults.get(item)?.reason ?? misspelt.openOrders.get(item),
    };
  }
}

/** What the planning needs of an item. Its own cell wins over its supplier's, and that over the defaults. */
export function inputOfRows<Demand>(rows: ItemRows<Demand>): JoinedInput<Demand> {
  const { own, defaults = {}, history, openOrders } = rows;
  const settings = withDefaults(ownSettingsOf(rows), defaults);
  const joined: JoinedInput<Demand> = { settings, history, openOrders };
  for (const source of SOURCES) {
    const terms = rows[source];
    if (!terms) continue;
    const { name, leadTime, input } = terms;
    if (settings[`${source}Supplier`] !== undefined) settings[`${source}Supplier`] = name;
    if (leadTime && !own?.[`${source}LeadTime`]) settings[`${source}LeadTime`] = leadTime;
    if (!input) continue;
    const isOverruled = input.receivingTime && own?.receivingTime;
    (joined.suppliers ??= {})[source] = isOverruled
      ? { ...input, receivingTime: undefined }
      : input;
  }
  return joined;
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
