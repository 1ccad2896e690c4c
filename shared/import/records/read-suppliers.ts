import { InputError } from '../../basics/input-error.ts';
import {
  SUPPLIER_COLUMNS,
  SUPPLIER_FIELDS,
  SUPPLIER_LABELS,
  supplierRowKey,
  type SupplierColumn,
  type SupplierField,
  type SupplierRow,
} from '../../inputs/supplier-columns.ts';
import { supplierFault } from '../../inputs/supplier-fault.ts';
import { supplierKey } from '../../inputs/suppliers.ts';
import { quoted, textOf } from '../cells/cell.ts';
import { splitDateRanges } from '../cells/date-ranges.ts';
import { parseCell, writeCell, type CellStyle } from '../field-cells.ts';
import type { ReadTable } from '../imported-table.ts';
import { LIMITS } from '../limits.ts';
import type { Column } from '../sheet/columns.ts';
import { listed } from '../sheet/row-tally.ts';
import type { Table } from '../sheet/table.ts';
import { parseSource, parseSupplierName } from '../supplier-cells.ts';
import { bareUnitOf, noteLongLeadTime } from './bare-durations.ts';
import {
  decimalMarkIn,
  fieldColumns,
  noteUnreadColumns,
  recordsOf,
  unreadColumns,
  useFields,
  type NumberedRow,
} from './field-columns.ts';
import { daysOfTexts } from './order-dates.ts';
import { NOT_PLANNED_FOR, rankAsSupplierColumn } from './supplier-headers.ts';
import {
  askForSupplierColumn,
  isNoName,
  straySuppliers,
  warnOfStrays,
  type NamedOnRow,
} from './supplier-names.ts';

type Found = Map<SupplierColumn, Column>;

/** Any fault refuses the file, because a plan without a supplier's calendar orders the wrong goods. */
export function readSuppliers(table: Table): ReadTable<'suppliers'> {
  const { reading } = table;
  const records = recordsOf(table, LIMITS.suppliers);
  const found = supplierColumns(table);
  const readRow = rowReader(table, found, records);
  const period = reading.known?.calendar.period ?? 'week';

  const rows = new Map<string, { row: SupplierRow; rowNumber: number }>();
  const names = new Map<string, NamedOnRow>();
  for (const record of records) {
    const { rowNumber } = record;
    const read = readRow(record);
    if (!read) continue;
    if (isNoName(reading, read.supplier)) {
      reading.note(`Row ${rowNumber}, ${quoted(read.supplier)}, is no supplier, and is left out.`);
      continue;
    }
    const refuse = (field: SupplierField, message: string): never =>
      reading.ask(`${reading.place(rowNumber, found.get(field))}: ${message}`);
    const earlier = rows.get(supplierRowKey(read));
    const differing = earlier && disagreement(earlier.row, read);
    if (differing) {
      refuse(
        differing,
        `Row ${earlier.rowNumber} gives ${quoted(read.supplier)} another value. Keep one of the two, or tell them apart with a source column.`,
      );
    }
    const row = earlier ? joined(earlier.row, read) : read;
    const fault = supplierFault(row, period);
    if (fault) refuse(fault.field, fault.message);
    rows.set(supplierRowKey(row), { row, rowNumber: earlier?.rowNumber ?? rowNumber });
    const key = supplierKey(row.supplier);
    if (!names.has(key)) names.set(key, { name: row.supplier, rowNumber });
  }

  checkNames(table, found, names);
  const suppliers = Array.from(rows.values(), ({ row }) => row);
  noteLongLeadTime(
    reading,
    suppliers.flatMap(({ leadTime }) => leadTime ?? []),
  );
  return {
    table: { kind: 'suppliers', suppliers },
    summary: { itemCount: names.size, rowCount: records.length, total: 0 },
  };
}

function supplierColumns(table: Table): Found {
  const labelOf = (column: SupplierColumn): string => SUPPLIER_LABELS[column];
  const found = fieldColumns<SupplierColumn>(table, {
    fields: ['supplier', 'source', ...SUPPLIER_FIELDS],
    labelOf,
    rankOf: rankAsSupplierColumn,
  });
  useFields(table, found, labelOf);
  if (!found.has('supplier')) askForSupplierColumn(table);
  const unplanned = unreadColumns(table).filter((column) => column.matches(NOT_PLANNED_FOR));
  if (unplanned.length > 0) {
    const titles = listed(unplanned.map(({ shortTitle }) => shortTitle));
    table.reading.warn(`Not used, because the plan cannot yet allow for such terms: ${titles}.`);
  }
  noteUnreadColumns(table, unplanned);
  return found;
}

/** Its reader gives nothing for a row whose only cells are in unread columns. */
function rowReader(
  table: Table,
  found: Found,
  records: NumberedRow[],
): (record: NumberedRow) => SupplierRow | undefined {
  const { reading } = table;
  const textIn = ({ row }: NumberedRow, name: SupplierColumn): string =>
    textOf(row[found.get(name)?.index ?? -1]);
  const costs = found.get('orderCost');
  const decimal = decimalMarkIn(table, records, costs ? [costs] : [], []);
  const days = daysOfTexts(reading, records, (record) => [
    textIn(record, 'nextOrderDate'),
    ...splitDateRanges(textIn(record, 'closed')).flat(),
  ]);
  const readers = SUPPLIER_FIELDS.flatMap((field) => {
    const column = found.get(field);
    if (!column) return [];
    const unit = bareUnitOf(reading, SUPPLIER_COLUMNS[field], column);
    const style: CellStyle = { decimal, unit, dateOf: (text) => days.get(text) };
    return { field, column, style };
  });

  return (record) => {
    const { row, rowNumber } = record;
    function at<Value>(name: SupplierColumn, parse: () => Value): Value {
      try {
        return parse();
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        return reading.ask(`${reading.place(rowNumber, found.get(name))}: ${error.message}`);
      }
    }
    const overflow = table.overflowOf(row, true);
    if (overflow) reading.ask(`${reading.place(rowNumber)}: ${overflow}`);
    if ([...found.keys()].every((name) => textIn(record, name) === '')) return undefined;
    const supplier = at('supplier', () => parseSupplierName(textIn(record, 'supplier')));
    const source = at('source', () => parseSource(textIn(record, 'source')));
    const read: SupplierRow = { supplier, ...(source && { source }) };
    for (const { field, column, style } of readers) {
      const value = at(field, () =>
        parseCell(SUPPLIER_COLUMNS[field], row[column.index] ?? '', style),
      );
      if (value !== undefined) Object.assign(read, { [field]: value });
    }
    return read;
  };
}

/** Closures never disagree: a supplier may have a row for each. */
function disagreement(first: SupplierRow, second: SupplierRow): SupplierField | undefined {
  return SUPPLIER_FIELDS.find((field) => {
    const [one, other] = [first, second].map((row) =>
      writeCell(SUPPLIER_COLUMNS[field], row[field], { decimal: 'point' }),
    );
    return field !== 'closed' && one !== '' && other !== '' && one !== other;
  });
}

function joined(first: SupplierRow, second: SupplierRow): SupplierRow {
  const closures = [first, second].flatMap(({ closed = [] }) => closed);
  const closed = [...new Map(closures.map((each) => [each.from + each.to, each])).values()];
  return { ...second, ...first, ...(closed.length > 0 && { closed }) };
}

function checkNames({ reading }: Table, found: Found, names: Map<string, NamedOnRow>): void {
  const strays = straySuppliers(reading, names);
  for (const { name, rowNumber, similar } of strays) {
    if (similar === undefined) continue;
    reading.ask(
      `${reading.place(rowNumber, found.get('supplier'))}: No item is bought from ${quoted(name)}. Did you mean ${quoted(similar)}? Spell it as the items do or, if they are two suppliers, give each a row.`,
    );
  }
  warnOfStrays(reading, strays, strays.length === 1 ? 'its terms' : 'their terms');
}
