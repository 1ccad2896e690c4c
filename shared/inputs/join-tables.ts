import type { KnownDemand } from '../demand/known-demand.ts';
import { SOURCES, type Source } from '../supply/suppliers.ts';
import type { IsoDate } from '../time/calendar.ts';
import { withDefaults } from './item-defaults.ts';
import type { ItemInput } from './item-input.ts';
import { DEFAULTS_ITEM, type ItemSettings } from './item-settings.ts';
import {
  adjustmentFinder,
  adjustmentOf,
  type AdjustmentRow,
  type CustomerOrder,
  type ForecastRow,
} from './known-demand-rows.ts';
import { findMisspeltCodes } from './misspelt-codes.ts';
import type { OpenOrder } from './open-order.ts';
import { successionOf } from './successors.ts';
import {
  nameInRole,
  type JoinedSuppliers,
  type RoleTerms,
} from './supplier-join/join-suppliers.ts';
import { sourceNamed, supplierKey } from './suppliers.ts';

// The one join of the input tables, for the app and the command line. `Demand` is an item's
// history, or in the app a reference to it, since demand stays on the disk until it is needed.

/** Each table by item code. */
export interface KeyedTables<Demand> {
  histories: ReadonlyMap<string, Demand>;
  items: ReadonlyMap<string, ItemSettings>;
  openOrders: ReadonlyMap<string, OpenOrder[]>;
  orderFaults: ReadonlyMap<string, { reason: string }>;
  forecasts?: ReadonlyMap<string, ForecastRow>;
  customerOrders?: ReadonlyMap<string, CustomerOrder[]>;
  /** In the order in which they apply. */
  adjustments?: Iterable<AdjustmentRow>;
  /** The plan's. Promotions that began before it are past. */
  date?: IsoDate;
}

/** The rows that concern one item, as the tables hold them, so that a change shows by identity. */
export interface ItemRows<Demand> {
  item: string;
  /** Only what is set for the item itself. */
  own?: ItemSettings;
  defaults?: ItemSettings;
  history?: Demand;
  openOrders: OpenOrder[];
  forecast?: ForecastRow;
  customerOrders: CustomerOrder[];
  adjustments: AdjustmentRow[];
  regular?: RoleTerms;
  express?: RoleTerms;
  /** The items whose history, stock and orders it takes over. */
  predecessors: ItemRows<Demand>[];
  replacedBy?: string;
  /** Why the item cannot be planned, whatever its own cells hold. */
  rowFault?: string;
  orderFault?: string;
  successionFault?: string;
}

export type JoinedInput<Demand> = Omit<ItemInput, 'history'> & { history?: Demand };

/**
 * The rows of each item: those of the history in its order, then the others as they were added.
 * `tableNames` are for the messages.
 */
export function* joinTables<Demand>(
  tables: KeyedTables<Demand>,
  suppliers: JoinedSuppliers,
  tableNames: { items: string; openOrders?: string },
): Generator<ItemRows<Demand>> {
  const { histories, items, openOrders, orderFaults } = tables;
  const defaults = items.get(DEFAULTS_ITEM);
  const adjustmentsOf = adjustmentFinder(tables.adjustments ?? []);
  const misspelt = findMisspeltCodes(
    { withHistory: histories, withRow: items, withOrders: openOrders },
    tableNames,
  );
  function termsOf(own: ItemSettings | undefined, source: Source): RoleTerms | undefined {
    const name = nameInRole(own, defaults, source);
    return name === undefined ? undefined : suppliers.get(supplierKey(name))?.roles[source]?.terms;
  }

  const succession = successionOf(items, (item) => histories.has(item) || items.has(item));

  function rowsOf(item: string): ItemRows<Demand> {
    const own = items.get(item);
    const predecessors = succession.predecessors.get(item)?.map(rowsOf) ?? [];
    const replacedBy = succession.successors.get(item);
    // A replaced item keeps only those coming plans that were made for it and not for its successor.
    const adjustments = adjustmentsOf(item, own?.group ?? defaults?.group).filter(
      ({ from, items: named }) =>
        replacedBy === undefined ||
        from < (tables.date ?? '') ||
        (named && !named.includes(replacedBy)),
    );
    return {
      item,
      own,
      defaults,
      history: histories.get(item),
      openOrders: openOrders.get(item) ?? [],
      forecast: tables.forecasts?.get(item),
      customerOrders: tables.customerOrders?.get(item) ?? [],
      adjustments: withPastPromotions(adjustments, predecessors, tables.date),
      regular: termsOf(own, 'regular'),
      express: termsOf(own, 'express'),
      rowFault: misspelt.row.get(item),
      orderFault: orderFaults.get(item)?.reason ?? misspelt.openOrders.get(item),
      predecessors,
      replacedBy,
      successionFault: succession.faults.get(item) ?? faultAmong(predecessors),
    };
  }

  for (const item of new Set([...histories.keys(), ...items.keys()])) {
    if (item !== DEFAULTS_ITEM) yield rowsOf(item);
  }
}

/** A predecessor's past promotions explain its history. Days that are promoted already are not so twice. */
function withPastPromotions(
  own: AdjustmentRow[],
  predecessors: ItemRows<unknown>[],
  date: IsoDate = '',
): AdjustmentRow[] {
  const all = [...own];
  for (const past of predecessors.flatMap(({ adjustments }) => adjustments)) {
    const covers = ({ isPromotion, from, to }: AdjustmentRow): unknown =>
      isPromotion && from <= past.from && to >= past.to;
    if (past.isPromotion && past.from < date && !all.some(covers)) all.unshift(past);
  }
  return all;
}

/** A successor would be planned from the wrong stock without all of its predecessors'. */
function faultAmong(predecessors: ItemRows<unknown>[]): string | undefined {
  for (const rows of predecessors) {
    const { row, onHand, openOrders, replaces } = ownSettingsOf(rows).faults ?? {};
    const fault = row ?? onHand ?? openOrders ?? replaces;
    if (fault) return `It takes over from “${rows.item}”, which needs fixing first. ${fault}`;
  }
  return undefined;
}

/** The item's own history, and those of its predecessors, which `combinedHistory` makes one. */
export function historiesOf<Demand>(rows: ItemRows<Demand>): Demand[] {
  return [rows, ...rows.predecessors].flatMap(({ history }) =>
    history === undefined ? [] : [history],
  );
}

/**
 * What the planning needs of an item, with only its own history. Its own cell wins over its
 * supplier's, and that over the defaults.
 */
export function inputOfRows<Demand>(rows: ItemRows<Demand>): JoinedInput<Demand> {
  const { own, defaults = {}, history, openOrders } = rows;
  const settings = withDefaults(ownSettingsOf(rows), defaults);
  const joined: JoinedInput<Demand> = { settings, history, openOrders };
  const known = knownDemandOf(rows);
  if (known) joined.known = known;
  handOverStock(joined, rows);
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

/** Stock and open orders count once: for the successor, and not for the item that it replaces. */
function handOverStock(
  joined: JoinedInput<unknown>,
  { predecessors, replacedBy, defaults = { item: DEFAULTS_ITEM } }: ItemRows<unknown>,
): void {
  const { settings } = joined;
  if (replacedBy !== undefined) {
    Object.assign(joined, { replacedBy, openOrders: [] });
    Object.assign(settings, { discontinued: true, onHand: 0 });
  }
  for (const rows of predecessors) {
    const old = withDefaults(ownSettingsOf(rows), defaults);
    if (old.onHand) settings.onHand = (settings.onHand ?? 0) + old.onHand;
    // An order from a supplier that the successor does not have keeps its role.
    const orders = rows.openOrders.map((order) => {
      const role = sourceNamed(order.source, settings) ? undefined : sourceNamed(order.source, old);
      return { ...order, item: settings.item, source: role ?? order.source };
    });
    joined.openOrders = [...joined.openOrders, ...orders];
  }
}

/** Without the rows' bookkeeping, and the other items that an adjustment is for. */
function knownDemandOf(rows: ItemRows<unknown>): KnownDemand | undefined {
  const { forecast, adjustments, predecessors, replacedBy } = rows;
  const holders = replacedBy === undefined ? [rows, ...predecessors] : [];
  const customerOrders = holders.flatMap((holder) => holder.customerOrders);
  if (!forecast && customerOrders.length + adjustments.length === 0) return undefined;
  return {
    forecast,
    adjustments: adjustments.map((row) => adjustmentOf(row, rows.item)),
    customerOrders: customerOrders.map(({ quantity, dueDate, extra }) => ({
      quantity,
      dueDate,
      extra,
    })),
  };
}

/** What is set for the item itself, with every fault that keeps it from being planned. */
export function ownSettingsOf(rows: ItemRows<unknown>): ItemSettings {
  const { item, own = { item }, rowFault, orderFault, successionFault } = rows;
  if (!rowFault && !orderFault && !successionFault) return own;
  const faults = { ...own.faults };
  if (rowFault) faults.row = rowFault;
  if (orderFault) faults.openOrders = orderFault;
  if (successionFault) faults.replaces = successionFault;
  return { ...own, faults };
}
