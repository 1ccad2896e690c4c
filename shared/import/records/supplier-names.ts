import { similarNameIn } from '../../inputs/similar-names.ts';
import { supplierKey } from '../../inputs/suppliers.ts';
import { quoted } from '../cells/cell.ts';
import { columnList } from '../sheet/columns.ts';
import { IS_TOTAL } from '../sheet/header-names.ts';
import { wordsOf } from '../sheet/header-words.ts';
import type { Reading } from '../sheet/reading.ts';
import { listed } from '../sheet/row-tally.ts';
import type { Table } from '../sheet/table.ts';
import { askForColumn, unreadColumns } from './field-columns.ts';

/** A supplier's name, and the first row that has it. */
export interface NamedOnRow {
  name: string;
  rowNumber: number;
}

interface Stray extends NamedOnRow {
  /** The name in use that it may stand for. */
  similar?: string;
}

export function askForSupplierColumn(table: Table): never {
  return askForColumn(
    table,
    'supplier',
    unreadColumns(table).filter((column) => column.shareOf('text') > 0.5),
    `has no column supplier. Add it, or rename the column that holds the names. ${columnList(table.columns)}`,
  );
}

/** Whether a row is a total, a ruled line or nameless, unless some item buys from that name. */
export function isNoName({ suppliersInUse = [] }: Reading, name: string): boolean {
  const words = wordsOf(name);
  const isNamed = (each: string): boolean => supplierKey(each) === supplierKey(name);
  return (words === '' || IS_TOTAL.test(words)) && !suppliersInUse.some(isNamed);
}

/** The names that no item buys from. A name in use that the file has too is not offered for one. */
export function straySuppliers(
  { suppliersInUse = [] }: Reading,
  inFile: ReadonlyMap<string, NamedOnRow>,
): Stray[] {
  // With nothing to compare against yet, nothing is amiss.
  if (suppliersInUse.length === 0) return [];
  const inUse = new Set(suppliersInUse.map(supplierKey));
  const similarTo = similarNameIn(suppliersInUse.filter((name) => !inFile.has(supplierKey(name))));
  const strays = [...inFile].filter(([key]) => !inUse.has(key));
  return strays.map(([, named]) => ({ ...named, similar: similarTo(named.name) }));
}

/** `unused` is what the file holds of them, such as "their receipts". */
export function warnOfStrays(reading: Reading, strays: Stray[], unused: string): void {
  if (strays.length === 0) return;
  const likeliestFirst = strays.toSorted((a, b) => Number(!a.similar) - Number(!b.similar));
  const names = likeliestFirst.map(
    ({ name, rowNumber, similar }) =>
      `${quoted(name)} (row ${rowNumber}${similar ? `; did you mean ${quoted(similar)}?` : ''})`,
  );
  reading.warn(
    `No item is bought from ${listed(names)}, so ${unused} will not be used. The items name ${listed((reading.suppliersInUse ?? []).map(quoted))}.`,
  );
}
