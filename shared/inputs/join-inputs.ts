import type { Format } from '../basics/format.ts';
import { finish } from '../basics/steps.ts';
import { itemsUnder } from '../basics/wording.ts';
import type { ItemHistory } from '../demand/history.ts';
import type { IsoDate, Period } from '../time/calendar.ts';
import type { ItemInput } from './item-input.ts';
import { DEFAULTS_ITEM, type ItemSettings } from './item-settings.ts';
import { historiesOf, inputOfRows, joinTables } from './join-tables.ts';
import type { AdjustmentRow, CustomerOrder, ForecastRow } from './known-demand-rows.ts';
import type { OpenOrder } from './open-order.ts';
import type { Receipt } from './receipt.ts';
import { combinedHistory } from './successors.ts';
import { supplierRowKey, type SupplierRow } from './supplier-columns.ts';
import { joinSuppliers, namesInUse, type JoinedSuppliers } from './supplier-join/join-suppliers.ts';
import { supplierWarnings } from './supplier-join/supplier-warnings.ts';

export interface PlanTables {
  histories: ItemHistory[];
  items: ItemSettings[];
  openOrders: OpenOrder[];
  /** Open orders that could not be read. */
  orderFaults: { item: string; reason: string }[];
  forecasts?: ForecastRow[];
  customerOrders?: CustomerOrder[];
  adjustments?: AdjustmentRow[];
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
  const openOrders = listsByItem(tables.openOrders);
  const orderFaults = byItem(tables.orderFaults);
  const keyed = {
    histories,
    items,
    openOrders,
    orderFaults,
    forecasts: byItem(tables.forecasts ?? []),
    customerOrders: listsByItem(tables.customerOrders ?? []),
    adjustments: tables.adjustments,
    date: supply.date,
  };
  const rows = new Map(supply.suppliers.map((row) => [supplierRowKey(row), row]));
  const suppliers = finish(joinSuppliers({ ...keyed, ...supply, suppliers: rows }, supply));
  const joined = [...joinTables(keyed, suppliers, fileNames)];

  const hasDefaults = items.has(DEFAULTS_ITEM);
  const withoutRow = joined.filter(({ own }) => !own);
  const planned = byItem(joined);
  for (const rows of hasDefaults ? [] : withoutRow) {
    const successor = rows.replacedBy === undefined ? undefined : planned.get(rows.replacedBy);
    if (successor?.own) {
      // Nothing is bought of a replaced item, so it needs no terms of its own.
      const { own, regular, express } = successor;
      const defaults = { ...own, description: undefined, replaces: undefined };
      Object.assign(rows, { defaults, regular, express });
    } else {
      rows.rowFault ??= `${fileNames.items} has no row for it. Add one, or a * row with defaults for all items.`;
    }
  }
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
  const inputs = joined.map((rows) => ({
    ...inputOfRows(rows),
    history: combinedHistory(rows.item, historiesOf(rows)),
  }));
  return { inputs, suppliers, warnings };
}

/** The suppliers that those items buy from. */
export function supplierNamesOf(histories: ItemHistory[], items: ItemSettings[]): string[] {
  const none = new Map<string, never>();
  const tables = { histories: byItem(histories), items: byItem(items), openOrders: none };
  return namesInUse(finish(joinSuppliers({ ...tables, suppliers: none, receipts: [] }, NO_SUPPLY)));
}

function listsByItem<Row extends { item: string }>(rows: Row[]): Map<string, Row[]> {
  const lists = new Map<string, Row[]>();
  for (const row of rows) {
    const earlier = lists.get(row.item);
    if (earlier) earlier.push(row);
    else lists.set(row.item, [row]);
  }
  return lists;
}

function byItem<Row extends { item: string }>(rows: Row[]): Map<string, Row> {
  return new Map(rows.map((row) => [row.item, row]));
}
