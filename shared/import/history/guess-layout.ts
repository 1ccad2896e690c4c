import { isCalendarLabel } from '../dates/date-label.ts';
import type { Layout } from '../mapping.ts';
import { distinctCount, type Column } from '../sheet/columns.ts';
import { HAS_TOTAL, ITEM_NAMES, NOT_DEMAND, QUANTITY_NAMES } from '../sheet/header-names.ts';
import { namedItemColumn } from '../sheet/item-key.ts';
import type { Table } from '../sheet/table.ts';
import { datePartOfColumn, isNamedAsDate } from './date-columns.ts';
import type { PeriodHeader } from './period-headers.ts';

export function holdsFigures(column: Column): boolean {
  return column.shareOf('number') >= 0.5;
}

/** From the headers that name periods, and the columns that would date the rows. */
export function guessLayout(table: Table, headers: PeriodHeader[], dates: Column[]): Layout {
  const { given } = table.reading;
  const others = table.columns.filter((column) => !dates.includes(column));
  const hasItems = given.item ? given.item.length > 0 : namesItems(others);
  const rowsAreDated = dates.some((column) => datePartOfColumn(column) !== 'year');
  const oneRowADate = rowsAreDated && distinctCount(dates) >= 0.9 * dates[0].cells.length;

  // Codes such as 41203 and A-17 pass for periods, so dates down the side outweigh them.
  const datesComeFirst = others.every(
    (column) => column.index > dates[0]?.index || column.isRowCount,
  );
  const onlyDatesAreOnCalendar =
    dates[0]?.shareOf('date') > 0.5 &&
    others.every(holdsFigures) &&
    headers.every(({ label }) => label?.numbered);
  const datesPrevail =
    (rowsAreDated && !!given.date) ||
    (oneRowADate && !hasItems && (datesComeFirst || onlyDatesAreOnCalendar));
  if (!given.date && !hasItems && isBareMatrix(table, headers, dates))
    return askWhichWay(table, 'has no dates');
  if (!datesPrevail && hasPeriodsAcross(headers, others, rowsAreDated)) return 'periods-across';

  if (given.quantity !== undefined) return 'long';
  if (dates.length === 0 && !given.date) return undatedLayout(table, hasItems);
  if (hasItems || (dates.length > 0 && !oneRowADate)) return 'long';
  return holdsItemsSideBySide(table, others) ? 'items-across' : 'long';
}

/** The more the rows look like dated quantities, the more headers must name periods. */
function hasPeriodsAcross(
  headers: PeriodHeader[],
  columns: Column[],
  rowsAreDated: boolean,
): boolean {
  const inHeaders = new Set(headers.map(({ column }) => column));
  const hasQuantity = columns.some(
    (column) => !inHeaders.has(column) && column.rank(QUANTITY_NAMES) > 1,
  );
  if (rowsAreDated) return headers.length >= (hasQuantity ? 6 : 3);
  return headers.length >= 2 || (isCalendarLabel(headers[0]?.label) && !hasQuantity);
}

/** Rows that are only counted, under T1, T2 and T3, say nothing of which way time runs. */
function isBareMatrix(
  { columns: [side, ...rest] }: Table,
  headers: PeriodHeader[],
  dates: Column[],
): boolean {
  const areCodes = headers.every(({ label }) => label?.numbered && label.otherWords);
  if (headers.length < 2 || rest.length !== headers.length || !areCodes) return false;
  const isCounted =
    dates.includes(side) &&
    !isNamedAsDate(side) &&
    side.examples.every((text) => /^\p{L}\d+$/u.test(text));
  return isCounted || (side.header === '' && side.isRowCount);
}

/** With no dates anywhere, the periods run either along the rows or down them. */
function undatedLayout(table: Table, hasItems: boolean): Layout {
  const { columns, headerRow } = table;
  const figures = columns.filter(holdsFigures);
  const startsWithCodes = hasItems || !holdsFigures(columns[0]);
  if (headerRow > 0) {
    return !startsWithCodes && holdsItemsSideBySide(table, columns) ? 'items-across' : 'long';
  }
  if (figures.length < 3 + Number(startsWithCodes)) return 'long';
  if (startsWithCodes) return 'periods-across';
  return askWhichWay(table, 'has neither a header nor dates');
}

function askWhichWay({ reading }: Table, lack: string): Layout {
  return (
    reading.given.layout ??
    reading.ask(`${reading.place()} ${lack}, so its columns may be periods or items.`, 'layout', [
      { label: 'Each column is a period', mapping: { layout: 'periods-across' } },
      { label: 'Each column is an item', mapping: { layout: 'items-across' } },
    ])
  );
}

/** "SKU A" beside "SKU B" are two items, not the header of a column of them. */
function namesItems(columns: Column[]): boolean {
  const named = namedItemColumn(columns, 2);
  if (!named || !holdsFigures(named) || named.rank(ITEM_NAMES) > 3) return named !== undefined;
  const firstWord = ({ wordings: [words = ''] }: Column): string => words.split(' ')[0];
  return !columns.some(
    (other) => other !== named && holdsFigures(other) && firstWord(other) === firstWord(named),
  );
}

/** With one row a date, the alternative is one series beside its price and the like. */
function holdsItemsSideBySide({ headerRow }: Table, columns: Column[]): boolean {
  const figures = columns.filter(
    (column) =>
      isItemColumn(column) && holdsFigures(column) && (headerRow === 0 || column.header !== ''),
  );
  const hasText = columns.some(
    (column) =>
      column.shareOf('text') > 0.5 && !isNamedAsDate(column) && !column.matches(NOT_DEMAND),
  );
  const named = figures.filter((column) => column.rank(QUANTITY_NAMES) > 1);
  const namesOneSeries =
    named.some(({ header }) => !/\d/.test(header)) &&
    (named.length < figures.length || named.length === 2);
  const startsWithCode =
    headerRow === 0 && figures.length === 2 && distinctCount([figures[0]]) === 1;
  return figures.length >= (hasText ? 3 : 2) && !namesOneSeries && !startsWithCode;
}

/** Not a total, a part of the date, or a price. An item may well be called "Stock cube". */
export function isItemColumn(column: Column): boolean {
  const [words = ''] = column.wordings;
  const isOneTerm = !words.includes(' ') || /^(grand|sub|unit|unnamed|row|total) /.test(words);
  const isNoItem = isOneTerm && (HAS_TOTAL.test(words) || NOT_DEMAND.test(words));
  const isDatePart = datePartOfColumn(column) !== undefined && isNamedAsDate(column);
  return !isNoItem && !isDatePart && column.shareOf('date') < 0.5 && column.rank(ITEM_NAMES) < 4;
}
