import type { TableField } from '../../inputs/tables.ts';
import { isBlankRow, type Row } from '../cells/cell.ts';
import { LIMITS } from '../limits.ts';
import type { DecimalMark } from '../mapping.ts';
import {
  columnList,
  distinctCount,
  namedColumn,
  topRanked,
  type Column,
} from '../sheet/columns.ts';
import { DecimalEvidence } from '../sheet/decimal-evidence.ts';
import {
  givenKey,
  inFileOrder,
  keyMatchingHistory,
  namedItemColumn,
  siteColumn,
  useKey,
} from '../sheet/item-key.ts';
import { listed } from '../sheet/row-tally.ts';
import type { Table } from '../sheet/table.ts';

export interface NumberedRow {
  row: Row;
  rowNumber: number;
}

/** The rows of a table with named columns, which are few enough to hold. */
export function recordsOf(table: Table, most = LIMITS.records): NumberedRow[] {
  const { reading } = table;
  const records: NumberedRow[] = [];
  table.forEachRow((row, rowNumber) => {
    if (isBlankRow(row) || table.isHeaderAgain(row)) return;
    if (records.push({ row, rowNumber }) > most) {
      reading.ask(
        `${reading.place()} has more than ${reading.count(most, 'row')}, the most that can be read. Split it.`,
      );
    }
  });
  return records;
}

/** `columns` are those that no field has taken. With `oneRowEach`, a repeated code needs its site. */
export function recordKey(table: Table, columns: Column[], oneRowEach: boolean): Column[] {
  const { reading } = table;
  const given = givenKey(table);
  const settled = given?.length ? given : keyMatchingHistory(table, columns);
  if (settled) return useKey(table, settled);
  const named =
    namedItemColumn(columns) ??
    reading.ask(
      `${reading.place()} has no column of item codes. Name it "item". ${columnList(table.columns)}`,
      'item',
    );
  const site = siteColumn(columns);
  const needsSite = oneRowEach && site && distinctCount([named, site]) > distinctCount([named]);
  return useKey(table, needsSite ? inFileOrder([named, site]) : [named]);
}

export interface FieldSearch<Name extends TableField> {
  fields: readonly Name[];
  labelOf(field: Name): string;
  rankOf(column: Column, field: Name): number;
  /** Fields that matter too little for a question, besides a description and a reference. */
  takesFirst?: Name[];
}

/** Each field's column: the planner's, or else the best named. Asks between two that differ. */
export function fieldColumns<Name extends TableField>(
  table: Table,
  search: FieldSearch<Name>,
): Map<Name, Column> {
  const { reading, columns } = table;
  const given = reading.given.columns ?? {};
  const found = new Map<Name, Column>();
  for (const field of search.fields) {
    const name = given[field];
    if (name !== undefined && name !== null) {
      found.set(field, namedColumn(reading, columns, name, 'columns'));
    }
  }
  const keyed = givenKey(table) ?? [];
  for (const field of search.fields.filter((each) => given[each] === undefined)) {
    const free = columns.filter(
      (column) => !keyed.includes(column) && ![...found.values()].includes(column),
    );
    const best = topRanked(free, (column) => search.rankOf(column, field));
    const alike = best.every((column) => column.isCopyOf(best[0]));
    const takesFirst: TableField[] = ['description', 'reference', ...(search.takesFirst ?? [])];
    if (!alike && !takesFirst.includes(field)) {
      const titles = listed(best.map(({ shortTitle }) => shortTitle));
      askForColumn(
        table,
        field,
        best,
        `has several columns that may give "${search.labelOf(field)}": ${titles}.`,
      );
    }
    if (best.length > 0) found.set(field, best[0]);
  }
  return found;
}

export function askForColumn(
  { reading }: Table,
  field: TableField,
  candidates: Column[],
  problem: string,
): never {
  return reading.ask(
    `${reading.place()} ${problem}`,
    'columns',
    candidates.slice(0, 6).map(({ name, header, index }) => ({
      label: header || `Column ${index + 1}`,
      mapping: { columns: { ...reading.given.columns, [field]: name } },
    })),
  );
}

export function useFields<Name extends TableField>(
  { reading }: Table,
  found: Map<Name, Column>,
  labelOf: (field: Name) => string,
): void {
  reading.made.columns = Object.fromEntries([...found].map(([field, { name }]) => [field, name]));
  for (const [field, { index }] of found) reading.roles.set(index, labelOf(field));
}

/** Those with something in them that no field or key has taken. */
export function unreadColumns({ reading, columns }: Table): Column[] {
  return columns.filter((column) => !reading.roles.has(column.index) && column.examples.length > 0);
}

export function noteUnreadColumns(table: Table, alreadyNoted: Column[] = []): void {
  const titles = unreadColumns(table)
    .filter((column) => !alreadyNoted.includes(column))
    .map(({ shortTitle }) => shortTitle);
  if (titles.length > 0)
    table.reading.note(`Columns that are not read: ${listed(titles)}.`, 'columns');
}

/** `rates` need no mark to be read, but their cells may show which it is. */
export function decimalMarkIn(
  table: Table,
  records: NumberedRow[],
  columns: Column[],
  rates: Column[],
): DecimalMark {
  const evidence = new DecimalEvidence();
  for (const { row, rowNumber } of records) {
    for (const { index } of columns) evidence.addCell(row[index], rowNumber);
  }
  return evidence.settle(table.reading, [...rates, ...unreadColumns(table)]);
}
