import { InputError } from '../../basics/input-error.ts';
import type { OpenOrder } from '../../inputs/open-order.ts';
import { quoted } from '../cells/cell.ts';
import type { ReadTable } from '../imported-table.ts';
import { LIMITS } from '../limits.ts';
import { namedItemColumn } from '../sheet/item-key.ts';
import { RowTally, listed } from '../sheet/row-tally.ts';
import type { Table } from '../sheet/table.ts';
import { UnreadableRows } from '../sheet/unreadable-rows.ts';
import { recordsOf } from './field-columns.ts';
import { orderLayout } from './order-layout.ts';
import { OrderRow } from './order-row.ts';

export function readOpenOrders(table: Table): ReadTable<'open-orders'> {
  const { reading, columns } = table;
  const records = recordsOf(table);
  if (records.length === 0 && (columns.length === 0 || namedItemColumn(columns))) {
    return ordersTable([], new Map());
  }
  const layout = orderLayout(table, records);

  const orders: OpenOrder[] = [];
  const faults = new Map<string, string>();
  const statuses = new Set<string>();
  const [closed, remarks, unnamed] = [new RowTally(), new RowTally(), new UnreadableRows()];
  for (const record of records) {
    const row = new OrderRow(table, layout, record);
    const { item } = row;
    if (row.isRemark) remarks.add(record.rowNumber);
    else if (row.isClosed) closed.add(record.rowNumber);
    else if (!item || item.length > LIMITS.codeLength) {
      unnamed.add(
        record.rowNumber,
        layout.key[0],
        'This order has no usable item code. Fill it in.',
      );
    } else {
      try {
        orders.push(...row.orders());
        if (row.status) statuses.add(quoted(row.status));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        if (!faults.has(item)) faults.set(item, error.message);
      }
    }
  }

  unnamed.settle(reading);
  if (closed.count > 0) reading.note(`Closed and cancelled orders are left out: ${closed.rows}.`);
  if (statuses.size > 0) reading.note(`Orders marked ${listed([...statuses])} count as open.`);
  if (remarks.count > 0) {
    reading.note(`Totals and rows without an order are left out: ${remarks.rows}.`);
  }
  const [fault] = faults.values();
  if (fault && !reading.standalone) {
    reading.note(
      `${reading.count(faults.size, 'item')} will be skipped, so as not to order the same goods twice. ${fault}`,
    );
  }
  return ordersTable(orders, faults);
}

function ordersTable(orders: OpenOrder[], reasons: Map<string, string>): ReadTable<'open-orders'> {
  const faults = [...reasons].map(([item, reason]) => ({ item, reason }));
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
