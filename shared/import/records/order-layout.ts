import { ORDER_FIELDS, ORDER_LABELS, type OrderField } from '../../inputs/open-order.ts';
import type { IsoDate } from '../../time/calendar.ts';
import type { DecimalMark } from '../mapping.ts';
import { columnList, type Column } from '../sheet/columns.ts';
import { namedItemColumn } from '../sheet/item-key.ts';
import type { Table } from '../sheet/table.ts';
import {
  askForColumn,
  decimalMarkIn,
  fieldColumns,
  recordKey,
  noteUnreadColumns,
  unreadColumns,
  useFields,
  type NumberedRow,
} from './field-columns.ts';
import { OPEN_QUANTITY, ORDER_NAMES } from './field-names.ts';
import { columnsAhead, datesIn } from './order-dates.ts';

/** A column of quantities. Its header may give their due date. */
export interface Delivery {
  column: Column;
  dueDate?: IsoDate;
}

/** Where a table of open orders keeps what, and how it writes numbers and dates. */
export interface OrderLayout {
  key: Column[];
  fields: Map<OrderField, Column>;
  deliveries: Delivery[];
  decimal: DecimalMark;
  dates: Map<string, IsoDate>;
}

export function orderLayout(table: Table, records: NumberedRow[]): OrderLayout {
  const { reading, columns } = table;
  const ahead = columnsAhead(reading, columns);
  const fields = orderFields(table, [
    namedItemColumn(columns, 2),
    ...ahead.map(({ column }) => column),
  ]);
  const key = recordKey(
    table,
    columns.filter((column) => ![...fields.values()].includes(column)),
    false,
  );
  useFields(table, fields, (field) => ORDER_LABELS[field]);
  if (!fields.has('source')) {
    reading.note('No column names the supplier, so the orders count as regular ones.', 'columns');
  }
  if (fields.has('received')) {
    reading.note('What has been received is taken off each quantity.', 'columns');
  }

  const deliveries = deliveriesOf(table, fields, ahead);
  noteUnreadColumns(table);
  const pick = (...names: OrderField[]): Column[] =>
    names.flatMap((name) => fields.get(name) ?? []);
  const quantities = [...deliveries.map(({ column }) => column), ...pick('received')];
  const decimal = decimalMarkIn(table, records, quantities, []);
  return {
    key,
    fields,
    deliveries,
    decimal,
    dates: datesIn(reading, records, pick('dueDate', 'orderDate')),
  };
}

function orderFields(table: Table, reserved: (Column | undefined)[]): Map<OrderField, Column> {
  const fields = fieldColumns(table, {
    fields: ORDER_FIELDS,
    labelOf: (field) => ORDER_LABELS[field],
    rankOf(column, field) {
      // "Ordered" may head quantities or dates, and "Received" names too.
      const others = column.shareOf('date') + (field === 'received' ? column.shareOf('text') : 0);
      const isUnfit = (field === 'quantity' || field === 'received') && others > 0.5;
      return isUnfit || reserved.includes(column) ? 0 : column.rank(ORDER_NAMES[field]);
    },
  });
  // An open quantity has the receipts taken off already.
  if (fields.get('quantity')?.matches(OPEN_QUANTITY) && !table.reading.given.columns?.received) {
    fields.delete('received');
  }
  return fields;
}

function deliveriesOf(
  table: Table,
  fields: Map<OrderField, Column>,
  ahead: Required<Delivery>[],
): Delivery[] {
  const { reading, columns } = table;
  if (ahead.length > 0 && !fields.has('dueDate')) {
    for (const { column, dueDate } of ahead) {
      reading.roles.set(column.index, ORDER_LABELS.quantity);
      reading.note(`The quantities in ${column.title} are due on ${reading.format.date(dueDate)}.`);
    }
    return ahead;
  }
  function required(field: OrderField, header: string, kind: 'number' | 'date'): Column {
    const candidates = unreadColumns(table).filter((column) => column.shareOf(kind) > 0.5);
    const problem = `has no column ${header}. Add it, or rename the column that holds it. ${columnList(columns)}`;
    return fields.get(field) ?? askForColumn(table, field, candidates, problem);
  }
  required('dueDate', 'due_date', 'date');
  return [{ column: required('quantity', 'quantity', 'number') }];
}
