import { SUPPLIER_FIELDS } from '../inputs/supplier-columns.ts';
import type { TableKind } from '../inputs/tables.ts';
import { readForecast } from './history/read-forecast.ts';
import { readHistory } from './history/read-history.ts';
import { readStockOuts } from './history/read-stock-outs.ts';
import type { ReadTable } from './imported-table.ts';
import { CUSTOMER_ORDER_NAMES, OPEN_QUANTITY, ORDER_NAMES } from './records/field-names.ts';
import { readItems } from './records/read-items.ts';
import { readCustomerOrders, readOpenOrders } from './records/read-orders.ts';
import { PROMOTION, PROMOTION_NAMES, readPromotions } from './records/read-promotions.ts';
import { readReceipts } from './records/read-receipts.ts';
import { readSuppliers } from './records/read-suppliers.ts';
import { RECEIPT_NAMES, SUPPLIER_NAMES } from './records/supplier-headers.ts';
import { CUSTOMER, DATE_NAMES, FORECAST_NAMES, QUANTITY_NAMES } from './sheet/header-names.ts';
import { containing, type Ranking } from './sheet/header-words.ts';
import type { Table } from './sheet/table.ts';

/** What a first look at a sheet's columns shows. */
export interface Clues {
  /** 1 if some header has at least that rank, or else 0. */
  has(names: Ranking, leastRank: number): number;
  /** The same, for a column that holds a date on nearly every row. */
  hasDates(names: Ranking, leastRank: number): number;
  /** 1 if there is a column of item codes, or else 0. */
  item: number;
  /** How well the columns suit a demand history, from 0 to 4. */
  history: number;
  /** How many different item fields the headers name. */
  termCount: number;
  /** Whether periods run across the sheet, with true or false in their cells. */
  isGridOfFlags: boolean;
}

interface Reader<Kind extends TableKind> {
  read(table: Table): ReadTable<Kind>;
  /** How well a sheet suits this table: 0 for not at all. A dropped file is read as its best fit. */
  fit(clues: Clues): number;
  /** Whether a file with nothing in it means that there are no rows. */
  mayBeEmpty?: boolean;
  warnsIfEmpty?: boolean;
}

export const READERS: { [Kind in TableKind]: Reader<Kind> } = {
  history: { read: readHistory, fit: ({ history }) => history },
  items: {
    read: readItems,
    fit: ({ history, item, termCount }) =>
      history >= 4 ? Math.min(termCount, 3) : item * Math.min(termCount, 4),
  },
  'open-orders': {
    read: readOpenOrders,
    fit({ has, item }) {
      const supply = has(ORDER_NAMES.source, 2) + has(ORDER_NAMES.reference, 3) / 4;
      return item * has(ORDER_NAMES.quantity, 3) * has(ORDER_NAMES.dueDate, 3) * (3.5 + supply);
    },
    mayBeEmpty: true,
  },
  'stock-outs': {
    read: readStockOuts,
    fit: ({ history, isGridOfFlags }) => (isGridOfFlags ? 5 : history / 2),
  },
  suppliers: {
    read: readSuppliers,
    fit({ has, item }) {
      const termCount = SUPPLIER_FIELDS.filter((field) => has(SUPPLIER_NAMES[field], 3)).length;
      return has(SUPPLIER_NAMES.supplier, 2) * (1 - item) * (termCount > 0 ? 4 : 0.5);
    },
  },
  receipts: {
    read: readReceipts,
    // Open orders may have a received date too, but not on every row.
    fit({ has, hasDates }) {
      const { supplier, receivedDate, orderDate, dueDate } = RECEIPT_NAMES;
      return (
        has(supplier, 2) *
        hasDates(receivedDate, 4) *
        Math.max(has(orderDate, 2), has(dueDate, 3)) *
        5
      );
    },
  },
  forecast: {
    read: readForecast,
    // Beside sales, a forecast is a column of a history.
    fit({ has, history }) {
      if (history === 0) return 0;
      return has(FORECAST_NAMES, 3) && !has(QUANTITY_NAMES, 2) ? history + 1.25 : history - 0.5;
    },
    mayBeEmpty: true,
    warnsIfEmpty: true,
  },
  'customer-orders': {
    read: readCustomerOrders,
    // Past sales name customers and delivery dates too, but have nothing left to deliver.
    // A list with a status may hold both.
    fit({ has, item }) {
      const { quantity, dueDate, extra, reference } = CUSTOMER_ORDER_NAMES;
      const ofCustomers =
        has([[CUSTOMER, 1]], 1) + has(reference, 4) > 0 && !has(ORDER_NAMES.source, 2);
      const isOpen =
        has([[OPEN_QUANTITY, 1]], 1) ||
        (has(ORDER_NAMES.dueDate, 4) && !has(DATE_NAMES, 4) && !has(ORDER_NAMES.status, 1));
      const isSure = has(extra, 3) || (ofCustomers && isOpen);
      return item * has(quantity, 3) * has(dueDate, 2) * (isSure ? 4.5 : 3.4);
    },
    mayBeEmpty: true,
    warnsIfEmpty: true,
  },
  promotions: {
    read: readPromotions,
    fit({ has }) {
      const { from, to, uplift } = PROMOTION_NAMES;
      const hasRange = has(from, 3) * has(to, 3);
      const isSure = has(uplift, 3) || (hasRange && has([[containing(PROMOTION), 1]], 1));
      return has(from, 2) * (isSure && !has(QUANTITY_NAMES, 3) ? 5 : hasRange / 2);
    },
    mayBeEmpty: true,
    warnsIfEmpty: true,
  },
};
