import { folded } from '../cells/cell.ts';
import { isWeekdayName } from '../dates/calendar-words.ts';
import { distinctCount, topRanked, type Column } from '../sheet/columns.ts';
import {
  CUSTOMER,
  DESCRIPTION_NAMES,
  FORECAST_NAMES,
  IDENTIFIER,
  ITEM_NAMES,
  NOT_DEMAND,
  QUANTITY_NAMES,
  REMARKS,
  SITE_NAMES,
} from '../sheet/header-names.ts';
import {
  givenKey,
  inFileOrder,
  keyMatchingHistory,
  KEY_JOINER,
  namedItemColumn,
  siteColumn,
} from '../sheet/item-key.ts';
import { listed } from '../sheet/row-tally.ts';
import type { Table } from '../sheet/table.ts';
import { calendarColumns, datePartOfColumn } from './date-columns.ts';
import type { FigureKind } from './layout.ts';

/** The planner's key, or the known history's. A forecast is of the history's items, whatever else divides it. */
export function settledKey(
  table: Table,
  columns: Column[],
  kind: FigureKind,
): Column[] | undefined {
  const isJoined = table.reading.known?.items[0]?.includes(KEY_JOINER);
  const given = givenKey(table);
  if (given || kind !== 'forecast')
    return given ?? (isJoined ? keyMatchingHistory(table, columns) : undefined);
  // A quantity may equal a numeric code by chance.
  const isQuantity = (column: Column): boolean =>
    column.rank(QUANTITY_NAMES) + column.rank(FORECAST_NAMES) > 1 && column.rank(ITEM_NAMES) === 0;
  return keyMatchingHistory(
    table,
    columns.filter((column) => !isQuantity(column)),
  );
}

function couldHoldCodes(column: Column): boolean {
  const isFigure =
    column.shareOf('number') > 0.5 &&
    (column.rank(QUANTITY_NAMES) > 0 || column.examples.some((text) => /[.,]\d*[1-9]/.test(text)));
  const isOther =
    [NOT_DEMAND, CUSTOMER, REMARKS].some((names) => column.matches(names)) &&
    column.rank(ITEM_NAMES) === 0;
  return column.examples.length > 0 && !isFigure && !isOther && !datePartOfColumn(column);
}

/** The item's column where each row holds one figure. None for a single series. */
export function guessLongKey(table: Table, columns: Column[], dates: Column[]): Column[] {
  const { reading } = table;
  const named = namedItemColumn(columns, 2);
  if (named) return [named];

  const candidates = unnamedCandidates(columns, dates);
  const tellsApart = (column: Column): number =>
    distinctCount([column, ...dates]) + column.shareOf('text') / 2;
  const best =
    headingColumn(columns, dates) ??
    namedItemColumn(candidates) ??
    onlySite(candidates) ??
    topRanked(candidates, tellsApart)[0];
  if (best) reading.note(`No header names the item, so ${best.title} is taken for it.`, 'item');
  const key = best ?? columns.find((column) => column.rank(ITEM_NAMES) > 3);
  return key ? [key] : [];
}

/** A column that is filled only on undated rows, starting with the first, holds group headings. */
function headingColumn(columns: Column[], [date]: Column[]): Column | undefined {
  return columns.find(
    ({ cells }) => date && cells[0] && cells.every((text, at) => !text || !date.cells[at]),
  );
}

/** Sales by shop are planned by shop, unless something else in the table may name the goods. */
function onlySite(candidates: Column[]): Column | undefined {
  const site = siteColumn(candidates);
  const rivals = candidates.filter((column) => column !== site && distinctCount([column]) > 2);
  return rivals.length === 0 ? site : undefined;
}

function unnamedCandidates(columns: Column[], dates: Column[]): Column[] {
  const dated = calendarColumns(columns);
  const figures = columns.filter((column) => column.shareOf('number') > 0.5);
  const quantity = figures.find((column) => column.rank(QUANTITY_NAMES) > 1) ?? figures.at(-1);
  return columns.filter((column) => {
    if (!couldHoldCodes(column) || column === quantity || dated.includes(column)) return false;
    const isSite = column.rank(SITE_NAMES) > 0;
    const isIdentifier =
      isSite || column.matches(IDENTIFIER) || column.rank(ITEM_NAMES) > 0 || column.header === '';
    if (figures.includes(column) && !isIdentifier && columns.length > 2) return false;
    const codeCount = distinctCount([column]);
    // An order's number is new on every row.
    const isSerial = column.isRowCount || codeCount > Math.max(30, 0.95 * column.cells.length);
    if (isSerial && !isSite && distinctCount(dates) > 1) return false;
    if (codeCount === 1 || distinctCount([column, ...dates]) > distinctCount(dates)) return true;
    // With one value a date, it may describe the day, like the weather, rather than name an item.
    const isOnlyText = columns.length === 2 && !figures.includes(column);
    return (
      column.rank(ITEM_NAMES) > 0 || (isOnlyText && !isWeekdayName(folded(column.examples[0])))
    );
  });
}

/** The fewest columns that tell each row of a table with periods across from the others. */
export function guessWideKey(
  table: Table,
  columns: Column[],
  year: Column[],
  firstPeriod: number,
): Column[] {
  const named = namedItemColumn(columns, 2);
  const leading = columns.filter((column) => column.index < firstPeriod && couldHoldCodes(column));
  const first = named ?? leading.find((column) => column.header !== '') ?? leading[0];
  if (!first) return [];

  const rowsApart = (key: Column[]): number => distinctCount([...key, ...year]);
  const site = siteColumn(columns);
  const helpers = [...(site ? [site] : []), ...leading].filter(
    (column) =>
      column === site ||
      ((!named || column.shareOf('text') > 0.5) && column.rank(DESCRIPTION_NAMES) === 0),
  );
  let key = [first];
  for (const column of helpers) {
    // A code that stands twice among hundreds is a duplicate, not a sign of a second key.
    if (rowsApart([...key, column]) > (column === site ? 1 : 1.05) * rowsApart(key)) {
      key = [...key, column];
    }
  }
  key = inFileOrder(key);
  if (key.length > 1) noteJoinedKey(table, key);
  return key;
}

export function noteJoinedKey({ reading }: Table, key: Column[]): void {
  const titles = listed(key.map(({ shortTitle }) => shortTitle));
  reading.note(`Each combination of ${titles} is an item of its own.`, 'item');
}
