import { InputError } from '../../input-error.ts';
import type { OpenOrder } from '../../planning/open-order.ts';
import { folded, textOf } from '../cells/cell.ts';
import type { ReadTable } from '../imported-table.ts';
import { LIMITS } from '../limits.ts';
import { ORDER_FIELDS, type OrderField } from '../mapping.ts';
import { columnList, type Column } from '../sheet/columns.ts';
import { HAS_TOTAL, IS_TOTAL } from '../sheet/header-names.ts';
import { anyOf, exactly, wordsOf } from '../sheet/header-words.ts';
import { keyOf, namedItemColumn } from '../sheet/item-key.ts';
import { RowTally } from '../sheet/row-tally.ts';
import type { Table } from '../sheet/table.ts';
import { UnreadableRows } from '../sheet/unreadable-rows.ts';
import {
  askForColumn,
  decimalMarkIn,
  fieldColumns,
  recordKey,
  recordsOf,
} from './field-columns.ts';
import { unreadColumns, useFields } from './field-columns.ts';
import { ORDER_NAMES } from './field-names.ts';
import { OrderCells, type Delivery } from './order-cells.ts';
import { columnsAhead, datesIn } from './order-dates.ts';
import { ORDER_LABELS } from './order-labels.ts';

const CLOSED = exactly(
  anyOf(`closed, cancell?ed, cancel, void, deleted, completed?, (?:fully )?received, delivered, erledigt, storniert,
    geliefert, annulee?, cloturee?, cancelado, cerrado, annullato`),
);

export function readOpenOrders(table: Table): ReadTable {
  const { reading } = table;
  const records = recordsOf(table);
  if (records.length === 0) return ordersTable([], []);
  const { key, found, deliveries } = orderColumns(table);
  const pick = (...fields: OrderField[]): Column[] =>
    fields.flatMap((field) => found.get(field) ?? []);
  const decimal = decimalMarkIn(
    table,
    records,
    [...deliveries.map(({ column }) => column), ...pick('received')],
    [],
  );
  const dates = datesIn(reading, records, pick('dueDate', 'orderDate'));

  const orders: OpenOrder[] = [];
  const faults = new Map<string, string>();
  const [closed, remarks, unnamed] = [new RowTally(), new RowTally(), new UnreadableRows()];
  for (const record of records) {
    const { row, rowNumber } = record;
    const cells = new OrderCells(reading, record, found, decimal, dates);
    const item = keyOf(row, key);
    const isBare =
      deliveries.every(({ column }) => textOf(row[column.index]) === '') && !cells.text('dueDate');
    const isTotal =
      !dates.has(cells.text('dueDate')) &&
      (IS_TOTAL.test(wordsOf(item)) ||
        (!item && row.some((cell) => HAS_TOTAL.test(wordsOf(textOf(cell))))));
    if (isBare || isTotal) remarks.add(rowNumber);
    else if (CLOSED.test(folded(cells.text('status')))) closed.add(rowNumber);
    else if (!item || item.length > LIMITS.codeLength)
      unnamed.add(rowNumber, key[0], 'This order has no usable item code. Fill it in.');
    else {
      try {
        const overflow = table.overflowOf(row, true);
        if (overflow) throw new InputError(`${reading.place(rowNumber)}: ${overflow}`);
        orders.push(...deliveries.flatMap((delivery) => cells.order(item, delivery) ?? []));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        if (!faults.has(item)) faults.set(item, error.message);
      }
    }
  }
  unnamed.settle(reading);
  if (closed.count > 0) reading.note(`Closed and cancelled orders are left out: ${closed.rows}.`);
  if (remarks.count > 0)
    reading.note(`Totals and rows without an order are left out: ${remarks.rows}.`);
  const [fault] = faults.values();
  if (fault && !reading.standalone)
    reading.note(
      `${reading.count(faults.size, 'item')} will be skipped, so as not to order the same goods twice. ${fault}`,
    );
  return ordersTable(
    orders,
    [...faults].map(([item, reason]) => ({ item, reason })),
  );
}

function orderColumns(table: Table): {
  key: Column[];
  found: Map<OrderField, Column>;
  deliveries: Delivery[];
} {
  const { reading, columns } = table;
  const ahead = columnsAhead(reading, columns);
  const itemColumn = namedItemColumn(columns, 2);
  const found = fieldColumns(table, {
    fields: ORDER_FIELDS,
    labelOf: (field) => ORDER_LABELS[field],
    rankOf: (column, field) =>
      column === itemColumn ||
      ahead.some((each) => each.column === column) ||
      (field === 'quantity' && column.shareOf('date') > 0.5)
        ? 0
        : column.rank(ORDER_NAMES[field]),
  });
  const quantity = found.get('quantity');
  // An open quantity has the receipts taken off already.
  if (quantity?.rank(ORDER_NAMES.quantity) === 4 && !reading.given.columns?.received)
    found.delete('received');
  const key = recordKey(
    table,
    columns.filter((column) => ![...found.values()].includes(column)),
    false,
  );
  useFields(table, found, (field) => ORDER_LABELS[field]);

  if (!found.has('source'))
    reading.note('No column names the supplier, so the orders count as regular ones.', 'columns');
  if (ahead.length > 0 && !found.has('dueDate')) {
    for (const { column, dueDate } of ahead) {
      reading.roles.set(column.index, ORDER_LABELS.quantity);
      reading.note(`The quantities in ${column.title} are due on ${reading.format.date(dueDate)}.`);
    }
    return { key, found, deliveries: ahead };
  }
  const missing = (field: OrderField, header: string, kind: 'number' | 'date'): never =>
    askForColumn(
      table,
      field,
      unreadColumns(table).filter((column) => column.shareOf(kind) > 0.5),
      `has no column ${header}. Add it, or rename the column that holds it. ${columnList(columns)}`,
    );
  if (!found.has('dueDate')) missing('dueDate', 'due_date', 'date');
  if (found.has('received'))
    reading.note('What has been received is taken off each quantity.', 'columns');
  return {
    key,
    found,
    deliveries: [{ column: quantity ?? missing('quantity', 'quantity', 'number') }],
  };
}

function ordersTable(orders: OpenOrder[], faults: { item: string; reason: string }[]): ReadTable {
  const dueDates = orders.map(({ dueDate }) => dueDate).sort();
  return {
    table: { kind: 'open-orders', orders, faults },
    summary: {
      itemCount: new Set(orders.map(({ item }) => item)).size,
      rowCount: orders.length,
      total: orders.reduce((sum, { quantity }) => sum + quantity, 0),
      span:
        orders.length > 0 ? { first: dueDates[0], last: dueDates[dueDates.length - 1] } : undefined,
    },
  };
}
