import { distinctCount, type Column } from '../sheet/columns.ts';
import { DESCRIPTION_NAMES, NOT_DEMAND, QUANTITY_NAMES } from '../sheet/header-names.ts';
import { givenKey, inFileOrder, keyMatchingHistory } from '../sheet/item-key.ts';
import { KEY_JOINER, namedItemColumn, siteColumn } from '../sheet/item-key.ts';
import { listed } from '../sheet/row-tally.ts';
import type { Table } from '../sheet/table.ts';
import { calendarColumns, datePartOfColumn } from './date-columns.ts';

function settledKey(table: Table, columns: Column[]): Column[] | undefined {
  const isJoined = table.reading.known?.items[0]?.includes(KEY_JOINER);
  return givenKey(table) ?? (isJoined ? keyMatchingHistory(table, columns) : undefined);
}

function couldHoldCodes(column: Column): boolean {
  const isFigure =
    column.shareOf('number') > 0.5 &&
    (column.rank(QUANTITY_NAMES) > 0 ||
      column.matches(NOT_DEMAND) ||
      column.examples.some((text) => /[.,]\d*[1-9]/.test(text)));
  return column.examples.length > 0 && !isFigure && !datePartOfColumn(column);
}

/** The item's column where each row holds one figure. None for a single series. */
export function guessLongKey(table: Table, columns: Column[], dates: Column[]): Column[] {
  const { reading } = table;
  const settled = settledKey(table, columns);
  if (settled) return settled;
  const named = namedItemColumn(columns, 2);
  if (named) return [named];

  const dated = calendarColumns(columns);
  const figures = columns.filter((column) => column.shareOf('number') > 0.5);
  const quantity = figures.find((column) => column.rank(QUANTITY_NAMES) > 1) ?? figures.at(-1);
  const rowCount = columns[0]?.cells.length ?? 0;
  const candidates = columns.filter((column) => {
    // An order's number is new on every row, and the weekday follows from the date.
    const isSerial = rowCount > 30 && distinctCount([column]) > 0.95 * rowCount;
    const followsDate =
      distinctCount([column]) > 1 && distinctCount([column, ...dates]) === distinctCount(dates);
    const isBesideSeries =
      followsDate &&
      (figures.includes(column) || column.header !== '') &&
      !namedItemColumn([column]);
    return (
      couldHoldCodes(column) &&
      column !== quantity &&
      !dated.includes(column) &&
      !isSerial &&
      !(isBesideSeries && isShuffled(column))
    );
  });
  const tellsApart = (column: Column): number => distinctCount([column, ...dates]);
  const best =
    namedItemColumn(candidates) ??
    candidates.toSorted(
      (a, b) => tellsApart(b) - tellsApart(a) || b.shareOf('text') - a.shareOf('text'),
    )[0];
  if (!best) return [];
  reading.note(`No header names the item, so ${best.title} is taken for it.`, 'item');
  return [best];
}

/** Whether its value changes from row to row, rather than holding for a run of rows. */
function isShuffled({ cells }: Column): boolean {
  return cells.filter((text, at) => text !== cells[at - 1]).length > 2 * new Set(cells).size;
}

/** The fewest columns that tell each row of a table with periods across from the others. */
export function guessWideKey(
  table: Table,
  columns: Column[],
  year: Column[],
  firstPeriod: number,
): Column[] {
  const settled = settledKey(table, columns);
  if (settled) return settled;
  const named = namedItemColumn(columns, 2);
  const leading = columns.filter((column) => column.index < firstPeriod && couldHoldCodes(column));
  const first = named ?? leading.find((column) => column.header !== '') ?? leading[0];
  if (!first) return [];

  const rowsApart = (key: Column[]): number => distinctCount([...key, ...year]);
  const site = siteColumn(columns);
  const helpers = [...(site ? [site] : []), ...leading].filter(
    (column) =>
      column === site ||
      (!named && column.rank(DESCRIPTION_NAMES) === 0) ||
      (column.shareOf('text') > 0.5 && column.rank(DESCRIPTION_NAMES) === 0),
  );
  let key = [first];
  for (const column of helpers) {
    // A code that stands twice among hundreds is a duplicate, not a sign of a second key.
    if (rowsApart([...key, column]) > (column === site ? 1 : 1.05) * rowsApart(key))
      key = [...key, column];
  }
  key = inFileOrder(key);
  if (key.length > 1) noteJoinedKey(table, key);
  return key;
}

export function noteJoinedKey({ reading }: Table, key: Column[]): void {
  const titles = listed(key.map(({ shortTitle }) => shortTitle));
  reading.note(`Each combination of ${titles} is an item of its own.`, 'item');
}
