import type { Format } from '../basics/format.ts';
import { finish } from '../basics/steps.ts';
import { itemsUnder } from '../basics/wording.ts';
import type { ItemHistory } from '../demand/history.ts';
import type { IsoDate, Period } from '../time/calendar.ts';
import type { ItemInput } from './item-input.ts';
import { DEFAULTS_ITEM, type ItemSettings } from './item-settings.ts';
import { inputOfRows, joinTables } from './join-tables.ts';
import type { OpenOrder } from './open-order.ts';
import type { Receipt } from './receipt.ts';
import { supplierRowKey, type SupplierRow } from './supplier-columns.ts';
import { joinSuppliers, namesInUse, type JoinedSuppliers } from './supplier-join/join-suppliers.ts';
import { supplierWarnings } from './supplier-join/supplier-warnings.ts';

export interface PlanTables {
  histories: ItemHistory[];
  items: ItemSettings[];
  openOrders: OpenOrder[];
  /** Open orders that could not be read. */
  orderFaults: { item: string; reason: string }[];
  /** With the plan's date and period, which decide what is learnt from the receipts. */
  supply?: { suppliers: SupplierRow[]; receipts: Receipt[]; date: IsoDate; period: Period };
  /** For the messages. */
  fileNames: { history: string; items: string; openOrders?: string };
}

const NO_SUPPLY: PlanTables['supply'] & object = {
  suppliers: [],
  receipts: [],
  date: '',
  period: 'week',
};

/** Joins the tables of files that must stand alone, and warns of items that some of them lack. */
export function joinInputs(
  tables: PlanTables,
  format: Format,
): { inputs: ItemInput[]; suppliers: JoinedSuppliers; warnings: string[] } {
  const { fileNames, supply = NO_SUPPLY } = tables;
  const histories = byItem(tables.histories);
  const items = byItem(tables.items);
  const openOrders = new Map<string, OpenOrder[]>();
  for (const order of tables.openOrders) {
    const earlier = openOrders.get(order.item);
    if (earlier) earlier.push(order);
    else openOrders.set(order.item, [order]);
  }
  const orderFaults = byItem(tables.orderFaults);
  const keyed = { histories, items, openOrders, orderFaults };
  const rows = new Map(supply.suppliers.map((row) => [supplierRowKey(row), row]));
  const suppliers = finish(joinSuppliers({ ...keyed, ...supply, suppliers: rows }, supply));
  const joined = [...joinTables(keyed, suppliers, fileNames)];

  const hasDefaults = items.has(DEFAULTS_ITEM);
  const withoutRow = joined.filter(({ own }) => !own);
  for (const rows of hasDefaults ? [] : withoutRow) {
    rows.rowFault ??= `${fileNames.items} has no row for it. Add one, or a * row with defaults for all items.`;
  }
  const planned = byItem(joined);
  const warnings = [
    // A file of nothing but defaults is meant that way.
    ...itemsUnder(
      `In ${fileNames.history} but not in ${fileNames.items}, so on the * row's defaults`,
      hasDefaults && items.size > 1 ? withoutRow.map(({ item }) => item) : [],
      format,
    ),
    ...itemsUnder(
      `In ${fileNames.openOrders} but in neither of the other files, so left out`,
      [...openOrders.keys()].filter((item) => !planned.has(item)),
      format,
    ),
    ...(histories.has(DEFAULTS_ITEM)
      ? [`The item * in ${fileNames.history} is left out, because * stands for the defaults.`]
      : []),
    ...supplierWarnings(suppliers, supply.period, format),
  ];
  return { inputs: joined.map(inputOfRows), suppliers, warnings };
}

/** The suppliers that those items buy from. */
export function supplierNamesOf(histories: ItemHistory[], items: ItemSettings[]): string[] {
  const none = new Map<string, never>();
  const tables = { histories: byItem(histories), items: byItem(items), openOrders: none };
  return namesInUse(finish(joinSuppliers({ ...tables, suppliers: none, receipts: [] }, NO_SUPPLY)));
}

function byItem<Row extends { item: string }>(rows: Row[]): Map<string, Row> {
  return new Map(rows.map((row) => [row.item, row]));
}
