import type { Page } from '../../../shared/api/contract.ts';

export type SortKey = string | number | undefined;

export interface Sort<Column> {
  by: Column;
  descending: boolean;
}

interface PageRequest {
  offset: number;
  limit: number;
}

/** Stands for a list's filter and order, whichever page of it is asked for. */
export function listKey(list: string, request: PageRequest): string {
  return `${list} ${JSON.stringify({ ...request, offset: 0, limit: 0 })}`;
}

export function pageOf<Entry, Row>(
  entries: readonly Entry[],
  { offset, limit }: PageRequest,
  rowOf: (entry: Entry) => Row,
): Page<Row> {
  return { total: entries.length, rows: entries.slice(offset, offset + limit).map(rowOf) };
}

/** Text sorts as people expect (A2 before A10), blanks come last, and ties keep their order. */
export function sorted<Entry, Column>(
  entries: Entry[],
  sort: Sort<Column> | undefined,
  keyOf: (entry: Entry, column: Column) => SortKey,
  locale: string,
): Entry[] {
  if (!sort) return entries;
  const keys = entries.map((entry) => keyOf(entry, sort.by));
  const ranks = rankTexts(keys, locale);
  const sign = sort.descending ? -1 : 1;
  const values = Float64Array.from(keys, (key) => {
    const value = typeof key === 'string' ? ranks.get(key) : key;
    return value === undefined ? Infinity : sign * value;
  });
  return [...entries.keys()].sort((a, b) => values[a] - values[b] || 0).map((at) => entries[at]);
}

/** Comparing text is slow, so each different text is placed once. */
function rankTexts(keys: SortKey[], locale: string): Map<string, number> {
  const texts = [...new Set(keys.filter((key) => typeof key === 'string'))];
  texts.sort(new Intl.Collator(locale, { numeric: true }).compare);
  return new Map(texts.map((text, rank) => [text, rank]));
}
