import type { CustomerOrderField } from '../../inputs/known-demand-rows.ts';
import type { OrderField } from '../../inputs/open-order.ts';
import type { IsoDate } from '../../time/calendar.ts';
import type { DecimalMark } from '../mapping.ts';
import { columnList, type Column } from '../sheet/columns.ts';
import type { Ranking } from '../sheet/header-words.ts';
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
import { OPEN_QUANTITY } from './field-names.ts';
import { columnsAhead, datesIn } from './order-dates.ts';

export type AnyOrderField = OrderField | CustomerOrderField;

/** What differs between orders from suppliers and orders of customers. */
export interface OrderForm {
  /** What a row is, such as "open order". */
  noun: string;
  labels: Partial<Record<AnyOrderField, string>>;
  names: Partial<Record<AnyOrderField, Ranking>>;
  /** What has happened to the part of an order that is no longer open. */
  arrived: 'received' | 'delivered';
  /** Other statuses than the usual ones that close an order. */
  closed?: RegExp;
  mostRows: number;
}

/** A column of quantities. Its header may give their due date. */
export interface Delivery {
  column: Column;
  dueDate?: IsoDate;
}

/** Where a table of orders keeps what, and how it writes numbers and dates. */
export interface OrderLayout {
  form: OrderForm;
  key: Column[];
  fields: Map<AnyOrderField, Column>;
  deliveries: Delivery[];
  decimal: DecimalMark;
  dates: Map<string, IsoDate>;
}

export function orderLayout(table: Table, records: NumberedRow[], form: OrderForm): OrderLayout {
  const { reading, columns } = table;
  const ahead = columnsAhead(reading, columns);
  const fields = orderFields(table, form, [
    namedItemColumn(columns, 2),
    ...ahead.map(({ column }) => column),
  ]);
  const key = recordKey(
    table,
    columns.filter((column) => ![...fields.values()].includes(column)),
    false,
  );
  useFields(table, fields, (field) => form.labels[field] ?? field);
  if (form.labels.source && !fields.has('source')) {
    reading.note('No column names the supplier, so the orders count as regular ones.', 'columns');
  }
  if (fields.has('received')) {
    reading.note(`What has been ${form.arrived} is taken off each quantity.`, 'columns');
  }

  const deliveries = deliveriesOf(table, fields, ahead);
  noteUnreadColumns(table);
  const pick = (...names: AnyOrderField[]): Column[] =>
    names.flatMap((name) => fields.get(name) ?? []);
  const quantities = [...deliveries.map(({ column }) => column), ...pick('received')];
  const decimal = decimalMarkIn(table, records, quantities, []);
  return {
    form,
    key,
    fields,
    deliveries,
    decimal,
    dates: datesIn(reading, records, pick('dueDate', 'orderDate')),
  };
}

function orderFields(
  table: Table,
  { labels, names }: OrderForm,
  reserved: (Column | undefined)[],
): Map<AnyOrderField, Column> {
  const fields = fieldColumns(table, {
    fields: Object.keys(labels) as AnyOrderField[],
    labelOf: (field) => labels[field] ?? field,
    rankOf(column, field) {
      // "Ordered" may head quantities or dates, and "Received" names too.
      const others = column.shareOf('date') + (field === 'received' ? column.shareOf('text') : 0);
      const isUnfit = (field === 'quantity' || field === 'received') && others > 0.5;
      return isUnfit || reserved.includes(column) ? 0 : column.rank(names[field] ?? []);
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
  fields: Map<AnyOrderField, Column>,
  ahead: Required<Delivery>[],
): Delivery[] {
  const { reading, columns } = table;
  if (ahead.length > 0 && !fields.has('dueDate')) {
    for (const { column, dueDate } of ahead) {
      reading.roles.set(column.index, 'Quantity');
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
