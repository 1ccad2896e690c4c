import {
  RECEIPT_LABELS,
  isBeforeItsOrder,
  type Receipt,
  type ReceiptField,
} from '../../inputs/receipt.ts';
import { supplierKey } from '../../inputs/suppliers.ts';
import type { IsoDate } from '../../time/calendar.ts';
import { isEmptyValue, quoted, textOf } from '../cells/cell.ts';
import { readNumber } from '../cells/numbers.ts';
import type { ReadTable } from '../imported-table.ts';
import { LIMITS } from '../limits.ts';
import { columnList, type Column } from '../sheet/columns.ts';
import { givenKey, keyMatchingHistory, keyOf, namedItemColumn, useKey } from '../sheet/item-key.ts';
import type { Reading } from '../sheet/reading.ts';
import { RowTally } from '../sheet/row-tally.ts';
import type { Table } from '../sheet/table.ts';
import { UnreadableRows } from '../sheet/unreadable-rows.ts';
import {
  askForColumn,
  fieldColumns,
  noteUnreadColumns,
  recordsOf,
  unreadColumns,
  useFields,
  type NumberedRow,
} from './field-columns.ts';
import { daysOfTexts } from './order-dates.ts';
import { RECEIPT_NAMES } from './supplier-headers.ts';
import {
  askForSupplierColumn,
  isNoName,
  straySuppliers,
  warnOfStrays,
  type NamedOnRow,
} from './supplier-names.ts';

const DATE_FIELDS = ['receivedDate', 'orderDate', 'dueDate'] as const;
/** Programs write this day, or an earlier one such as 1900-01-01, for "no date". */
const NO_DATE = '1970-01-01';

export function readReceipts(table: Table): ReadTable<'receipts'> {
  const { reading } = table;
  const records = recordsOf(table, LIMITS.receipts);
  const { fields, key } = receiptColumns(table);
  const textIn = ({ row }: NumberedRow, field: ReceiptField): string =>
    textOf(row[fields.get(field)?.index ?? -1]).slice(0, LIMITS.codeLength);
  const days = daysOfTexts(reading, records, (record) =>
    DATE_FIELDS.map((field) => textIn(record, field)),
  );
  for (const [text, day] of days) if (day <= NO_DATE) days.delete(text);

  const receipts: Receipt[] = [];
  const names = new Map<string, NamedOnRow>();
  const unreadable = new UnreadableRows();
  const [remarks, returns, early, undated] = [1, 2, 3, 4].map(() => new RowTally());
  let placeholder: string | undefined;
  for (const record of records) {
    const { row, rowNumber } = record;
    const supplier = textIn(record, 'supplier');
    const texts = DATE_FIELDS.map((field) => textIn(record, field));
    const [receivedDate, orderDate, dueDate] = texts.map((text) => days.get(text));
    const quantity = readNumber(textIn(record, 'quantity'), reading.given.decimal ?? 'point');
    const fault = (field: ReceiptField | undefined, message: string): void =>
      unreadable.add(rowNumber, field && fields.get(field), message);
    const overflow = table.overflowOf(row);
    if (texts.join('') === '' && isNoName(reading, supplier)) {
      remarks.add(rowNumber);
    } else if (overflow) fault(undefined, overflow);
    else if (supplier === '') fault('supplier', 'The receipt names no supplier. Fill it in.');
    else if (!receivedDate) fault('receivedDate', noDate(texts[0], 'received date'));
    else if (!orderDate && !dueDate) {
      const field = fields.has('orderDate') && (texts[1] || !texts[2]) ? 'orderDate' : 'dueDate';
      fault(field, noDate(textIn(record, field), 'order date or due date'));
    } else if (quantity !== undefined && quantity < 0) returns.add(rowNumber);
    else {
      const item = keyOf(row, key).slice(0, LIMITS.codeLength);
      const reference = textIn(record, 'reference');
      const receipt: Receipt = {
        supplier,
        receivedDate,
        ...(orderDate && { orderDate }),
        ...(dueDate && { dueDate }),
        ...(item && { item }),
        ...(quantity !== undefined && quantity <= LIMITS.quantity && { quantity }),
        ...(!isEmptyValue(reference) && { reference }),
      };
      receipts.push(receipt);
      if (isBeforeItsOrder(receipt)) early.add(rowNumber);
      const other = texts.find((text) => !days.has(text) && !isEmptyValue(text));
      if (other !== undefined) undated.add(rowNumber);
      placeholder ??= other;
      const name = supplierKey(supplier);
      if (!names.has(name)) names.set(name, { name: supplier, rowNumber });
    }
  }

  unreadable.settle(reading);
  noteFigures(reading, receipts, names.size);
  const noteRows = (heading: string, { count, rows }: RowTally): void => {
    if (count > 0) reading.note(`${heading} (${reading.count(count, 'line')}): ${rows}.`);
  };
  noteRows('Dated before their order, so left out', early);
  noteRows(
    `Text such as ${quoted(placeholder ?? '')} for a date, so judged by their other dates`,
    undated,
  );
  noteRows('Negative quantities are returns, so left out', returns);
  noteRows('Totals and rows without a receipt are left out', remarks);
  noteUnreadColumns(table);
  const strays = straySuppliers(reading, names);
  warnOfStrays(reading, strays, strays.length === 1 ? 'its receipts' : 'their receipts');
  return {
    table: { kind: 'receipts', receipts },
    summary: {
      itemCount: names.size,
      rowCount: receipts.length,
      total: receipts.filter(isAfterDueDate).length,
      span: spanOf(receipts),
    },
  };
}

function receiptColumns(table: Table): { fields: Map<ReceiptField, Column>; key: Column[] } {
  const labelOf = (field: ReceiptField): string => RECEIPT_LABELS[field];
  const fields = fieldColumns<ReceiptField>(table, {
    fields: ['supplier', ...DATE_FIELDS, 'quantity', 'reference'],
    labelOf,
    rankOf(column, field) {
      // "Ordered" and "Received" may head quantities or dates.
      const isQuantity =
        column.examples.length > 0 && column.examples.every((text) => /^\d{1,4}$/.test(text));
      return field.endsWith('Date') && isQuantity ? 0 : column.rank(RECEIPT_NAMES[field]);
    },
    takesFirst: ['quantity'],
  });
  useFields(table, fields, labelOf);
  if (!fields.has('supplier')) askForSupplierColumn(table);
  const require = (field: ReceiptField, header: string): never =>
    askForColumn(
      table,
      field,
      unreadColumns(table).filter((column) => column.shareOf('date') > 0.5),
      `has no column ${header}. Add it, or rename the column that holds it. ${columnList(table.columns)}`,
    );
  if (!fields.has('receivedDate')) require('receivedDate', 'received_date');
  if (!fields.has('orderDate') && !fields.has('dueDate'))
    require('orderDate', 'order_date or due_date');

  const free = unreadColumns(table);
  const named = namedItemColumn(free, 3);
  const key = givenKey(table) ?? (named ? (keyMatchingHistory(table, free) ?? [named]) : []);
  return { fields, key: useKey(table, key) };
}

function noDate(text: string, wanted: string): string {
  const cause = text === '' ? '' : `${quoted(text)} is not a day. `;
  return `${cause}The receipt has no ${wanted}. Write it as 2026-03-31.`;
}

function isAfterDueDate({ dueDate, receivedDate }: Receipt): boolean {
  return dueDate !== undefined && receivedDate > dueDate;
}

/** To check against the source. */
function noteFigures(reading: Reading, receipts: Receipt[], supplierCount: number): void {
  const count = (test: (receipt: Receipt) => unknown): string =>
    reading.format.number(receipts.filter(test).length);
  const sentences = [
    `${reading.count(receipts.length, 'receipt')} from ${reading.count(supplierCount, 'supplier')}.`,
  ];
  if (receipts.some(({ dueDate }) => dueDate)) {
    const before = count(({ dueDate = '', receivedDate }) => receivedDate < dueDate);
    sentences.push(`${count(isAfterDueDate)} came after their due date and ${before} before it.`);
  }
  if (receipts.some(({ orderDate }) => !orderDate)) {
    sentences.push(`${count(({ orderDate }) => orderDate)} have an order date.`);
  }
  reading.note(sentences.join(' '));
}

function spanOf(receipts: Receipt[]): { first: IsoDate; last: IsoDate } | undefined {
  const dates = [...new Set(receipts.map(({ receivedDate }) => receivedDate))].sort();
  return dates.length > 0 ? { first: dates[0], last: dates[dates.length - 1] } : undefined;
}
