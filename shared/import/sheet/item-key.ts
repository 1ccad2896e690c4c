import { textOf, type Row } from '../cells/cell.ts';
import { distinctCount, namedColumn, topRanked, type Column } from './columns.ts';
import { DESCRIPTION_NAMES, ITEM_NAMES, SITE_NAMES } from './header-names.ts';
import type { Table } from './table.ts';

export const KEY_JOINER = '|';

/** The item's code on that row: empty where all its key cells are. */
export function keyOf(row: Row, key: Column[]): string {
  const cells = key.map(({ index }) => textOf(row[index]));
  return cells.some(Boolean) ? cells.join(KEY_JOINER) : '';
}

export function inFileOrder(columns: Column[]): Column[] {
  return columns.toSorted((a, b) => a.index - b.index);
}

export function givenKey({ reading, columns }: Table): Column[] | undefined {
  return reading.given.item?.map((name) => namedColumn(reading, columns, name, 'item'));
}

export function useKey({ reading }: Table, key: Column[]): Column[] {
  reading.made.item = key.map(({ name }) => name);
  for (const { index } of key) reading.roles.set(index, 'Item');
  return key;
}

/** The column whose header best names an item's code. Of equals, the one that tells most apart. */
export function namedItemColumn(columns: Column[], leastRank = 1): Column | undefined {
  const isEmpty = ({ cells }: Column): boolean => cells.length > 0 && !cells.some(Boolean);
  const named = columns.filter(
    (column) => column.rank(ITEM_NAMES) >= leastRank && !isEmpty(column),
  );
  // Beside "Material", SAP's "Item" numbers an order's lines: 10, 20, 30.
  const hasMaterial = named.some((column) => column.matches(/^material$/));
  const numbersLines = (column: Column): boolean =>
    hasMaterial && column.matches(/^item$/) && column.cells.every((text) => /^(\d+0)?$/.test(text));
  const rank = (column: Column): number =>
    column.rank(ITEM_NAMES) - Number(numbersLines(column)) / 2 + distinctCount([column]) / 1e6;
  return topRanked(named, rank)[0];
}

export function siteColumn(columns: Column[]): Column | undefined {
  return columns.find((column) => column.rank(SITE_NAMES) > 0);
}

export function descriptionColumn(columns: Column[]): Column | undefined {
  return columns.find((column) => column.rank(DESCRIPTION_NAMES) > 0);
}

const MOST_KEY_CANDIDATES = 8;

/** The columns, alone or in twos or threes, whose cells are the known history's item codes. */
export function keyMatchingHistory({ reading }: Table, columns: Column[]): Column[] | undefined {
  const items = reading.known?.items ?? [];
  const codes = new Set(items);
  const partCount = items[0]?.split(KEY_JOINER).length ?? 0;
  const candidates = columns.slice(0, MOST_KEY_CANDIDATES);
  const extend = (keys: Column[][]): Column[][] =>
    keys.flatMap((key) => candidates.filter((c) => !key.includes(c)).map((c) => [...key, c]));
  let keys = extend([[]]);
  if (partCount === 2) keys = [...keys, ...extend(keys)];
  if (partCount === 3) keys = [...keys, ...extend(extend(keys))];

  const matchCount = (key: Column[]): number => {
    const rows = key[0].cells.slice(0, 300);
    const found = rows.map((_, at) => key.map(({ cells }) => cells[at]).join(KEY_JOINER));
    return new Set(found.filter((code) => codes.has(code))).size;
  };
  const counts = keys.map(matchCount);
  const most = Math.max(0, ...counts);
  const named = namedItemColumn(columns, 2);
  // Quantities may equal numeric codes by chance, so a named column that matches at all is kept.
  if (named && matchCount([named]) > 0) return [named];
  const best = keys[counts.indexOf(most)];
  const isByChance = named && best?.length === 1 && best[0].rank(ITEM_NAMES) === 0;
  return most > 0 && !isByChance ? best : undefined;
}
