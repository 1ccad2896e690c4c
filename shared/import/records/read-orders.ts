import { CUSTOMER_ORDER_LABELS, type CustomerOrder } from '../../inputs/known-demand-rows.ts';
import { ORDER_LABELS, type OpenOrder } from '../../inputs/open-order.ts';
import { quoted } from '../cells/cell.ts';
import type { ImportSummary, ReadTable } from '../imported-table.ts';
import { LIMITS } from '../limits.ts';
import { anyOf, exactly } from '../sheet/header-words.ts';
import { namedItemColumn } from '../sheet/item-key.ts';
import { RowTally, listed } from '../sheet/row-tally.ts';
import type { Table } from '../sheet/table.ts';
import { UnreadableRows } from '../sheet/unreadable-rows.ts';
import { recordsOf } from './field-columns.ts';
import { CUSTOMER_ORDER_NAMES, ORDER_NAMES } from './field-names.ts';
import { orderLayout, type OrderForm } from './order-layout.ts';
import { OrderRow, UnreadableOrder } from './order-row.ts';

const OPEN_ORDERS: OrderForm = {
  noun: 'open order',
  labels: ORDER_LABELS,
  names: ORDER_NAMES,
  arrived: 'received',
  mostRows: LIMITS.records,
};

const CUSTOMER_ORDERS: OrderForm = {
  noun: 'customer order',
  labels: CUSTOMER_ORDER_LABELS,
  names: CUSTOMER_ORDER_NAMES,
  arrived: 'delivered',
  closed: exactly(
    `(?:fully )?${anyOf('shipped, d[ie]spatched, fulfilled, invoiced, billed, done')}`,
  ),
  mostRows: LIMITS.customerOrders,
};

/** An order that cannot be read makes its item skipped, and not the whole file. */
export function readOpenOrders(table: Table): ReadTable<'open-orders'> {
  const { reading } = table;
  const reasons = new Map<string, string>();
  const orders = readOrders(
    table,
    OPEN_ORDERS,
    (row): OpenOrder[] => row.orders(),
    (item, reason) => reasons.set(item, reasons.get(item) ?? reason),
  );
  const faults = [...reasons].map(([item, reason]) => ({ item, reason }));
  if (faults.length > 0 && !reading.standalone) {
    reading.note(
      `${reading.count(faults.length, 'item')} will be skipped, so as not to order the same goods twice. ${faults[0].reason}`,
    );
  }
  return { table: { kind: 'open-orders', orders, faults }, summary: summaryOf(orders) };
}

export function readCustomerOrders(table: Table): ReadTable<'customer-orders'> {
  const orders = readOrders(table, CUSTOMER_ORDERS, (row) =>
    row.orders().map(({ item, quantity, dueDate, reference }): CustomerOrder => ({
      item,
      quantity,
      dueDate,
      ...(row.isExtra && { extra: true }),
      ...(reference && { reference }),
    })),
  );
  return { table: { kind: 'customer-orders', orders }, summary: summaryOf(orders) };
}

/** Without `onFault`, a row that cannot be read stops the import. */
function readOrders<Order>(
  table: Table,
  form: OrderForm,
  ordersOf: (row: OrderRow) => Order[],
  onFault?: (item: string, reason: string) => void,
): Order[] {
  const { reading, columns } = table;
  const records = recordsOf(table, form.mostRows);
  if (records.length === 0 && (columns.length === 0 || namedItemColumn(columns))) return [];
  const layout = orderLayout(table, records, form);

  const orders: Order[] = [];
  const statuses = new Set<string>();
  const [closed, remarks, unreadable] = [new RowTally(), new RowTally(), new UnreadableRows()];
  for (const record of records) {
    const row = new OrderRow(table, layout, record);
    const { item, rowNumber } = row;
    if (row.isRemark) remarks.add(rowNumber);
    else if (row.isClosed) closed.add(rowNumber);
    else if (!item || item.length > LIMITS.codeLength) {
      unreadable.add(rowNumber, layout.key[0], 'This order has no usable item code. Fill it in.');
    } else {
      try {
        orders.push(...ordersOf(row));
        if (row.status) statuses.add(quoted(row.status));
      } catch (error) {
        if (!(error instanceof UnreadableOrder)) throw error;
        if (onFault) onFault(item, error.message);
        else unreadable.add(rowNumber, error.column, error.fault);
      }
    }
  }

  unreadable.settle(reading);
  if (closed.count > 0) reading.note(`Closed and cancelled orders are left out: ${closed.rows}.`);
  if (statuses.size > 0) reading.note(`Orders marked ${listed([...statuses])} count as open.`);
  if (remarks.count > 0) {
    reading.note(`Totals and rows without an order are left out: ${remarks.rows}.`);
  }
  return orders;
}

function summaryOf(orders: (OpenOrder | CustomerOrder)[]): ImportSummary {
  const dueDates = orders.map(({ dueDate }) => dueDate).sort();
  return {
    itemCount: new Set(orders.map(({ item }) => item)).size,
    rowCount: orders.length,
    total: orders.reduce((sum, { quantity }) => sum + quantity, 0),
    span:
      orders.length > 0 ? { first: dueDates[0], last: dueDates[dueDates.length - 1] } : undefined,
  };
}
