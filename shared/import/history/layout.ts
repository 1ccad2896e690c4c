import { readNumber } from '../cells/numbers.ts';
import type { Layout } from '../mapping.ts';
import { columnList, namedColumn, type Column } from '../sheet/columns.ts';
import { MAY_BE_TOTAL } from '../sheet/header-names.ts';
import { descriptionColumn, namedItemColumn, useKey } from '../sheet/item-key.ts';
import { listed } from '../sheet/row-tally.ts';
import type { Table } from '../sheet/table.ts';
import { calendarColumns, datePartOfColumn, guessDateColumns } from './date-columns.ts';
import { guessLayout, holdsFigures, isItemColumn } from './guess-layout.ts';
import { guessLongKey, guessWideKey, settledKey } from './history-key.ts';
import { refuseNoLines } from './left-out.ts';
import {
  countedHeaders,
  demandHeaders,
  forecastHeaders,
  periodHeaders,
  type PeriodHeader,
} from './period-headers.ts';
import { quantityColumn } from './quantity-column.ts';
import { rowFilter, type RowFilter } from './row-filter.ts';
import { countsStockDays } from './stock-days.ts';

/** Where a table keeps its items, dates and figures. */
export interface HistoryLayout {
  layout: Layout;
  key: Column[];
  description?: Column;
  /** Those that date a row. With periods across, at most a year. */
  dates: Column[];
  /** Those that hold figures. A list of stock-outs may have none. */
  figures: Column[];
  /** With periods across, the header of each of `figures`. */
  periods?: PeriodHeader[];
  filter?: RowFilter;
  /** In a long history: on how many of each line's days the item was out of stock, or in stock. */
  stockDays?: Column;
}

/** Past demand, the planner's own forecast, or the yes and no of a stock-out file. */
export type FigureKind = 'demand' | 'forecast' | 'flags';

const ROLES: Record<FigureKind, string> = {
  demand: 'Demand',
  forecast: 'Forecast',
  flags: 'Stock',
};

export function layoutOf(table: Table, kind: FigureKind): HistoryLayout {
  const { reading, columns } = table;
  if (columns[0].cells.length === 0) refuseNoLines(reading);
  const headers = periodHeaders(table);
  const inHeaders = new Set(headers.map(({ column }) => column));
  const dates =
    reading.given.date?.map((name) => namedColumn(reading, columns, name, 'date')) ??
    guessDateColumns(
      columns.filter((column) => !inHeaders.has(column) && !countsStockDays(column)),
    );
  const layout = reading.choose(
    'layout',
    kind === 'forecast' && headsKnownItem(table, dates)
      ? 'items-across'
      : guessLayout(table, headers, dates),
  );
  const found =
    layout === 'periods-across'
      ? periodsAcross(table, headers, kind)
      : layout === 'items-across'
        ? itemsAcross(table, dates)
        : long(table, dates, kind);

  reading.made.date = found.dates.map(({ name }) => name);
  for (const { index } of found.dates) reading.roles.set(index, 'Date');
  for (const { index } of found.figures) {
    reading.roles.set(index, ROLES[kind]);
  }
  const description = descriptionColumn(columns.filter(({ index }) => !reading.roles.has(index)));
  if (description && found.key.length > 0) reading.roles.set(description.index, 'Description');
  return { ...found, layout, description: found.key.length > 0 ? description : undefined };
}

/** Whether dates stand beside nothing but figures, some of them under the code of one of the history's items. */
function headsKnownItem({ reading, columns }: Table, dates: Column[]): boolean {
  const others = columns.filter((column) => !dates.includes(column) && column.examples.length > 0);
  const headers = new Set(others.map(({ header }) => header));
  const isDated = dates.some((column) => column.shareOf('date') > 0.5);
  return (
    isDated &&
    others.every(holdsFigures) &&
    !namedItemColumn(others, 4) &&
    !!reading.known?.items.some((item) => headers.has(item))
  );
}

type Found = Omit<HistoryLayout, 'layout'>;

function long(table: Table, dates: Column[], kind: FigureKind): Found {
  const { reading, columns } = table;
  const others = columns.filter((column) => !dates.includes(column));
  if (dates.length === 0 && !reading.given.date && columns.length > 1) {
    reading.ask(
      `${reading.place()} has no column of dates or periods. ${columnList(columns)}`,
      'date',
      [{ label: 'Number the rows in their order', mapping: { date: [] } }],
    );
  }
  const rivals = calendarColumns(others).filter((column) => !datePartOfColumn(column));
  if (rivals.length > 0 && !reading.given.date) {
    const titles = listed(rivals.map(({ shortTitle }) => shortTitle));
    reading.note(`Demand is dated by ${dates[0].title}, not by ${titles}.`, 'date');
  }
  const filter = rowFilter(table, others, kind);
  const stockDays = kind === 'demand' ? others.find(countsStockDays) : undefined;
  const free = others.filter((column) => column !== filter?.column && column !== stockDays);
  const key = useKey(table, settledKey(table, free, kind) ?? guessLongKey(table, free, dates));
  const quantity = quantityColumn(
    table,
    free.filter((column) => !key.includes(column)),
    kind,
  );
  if (key.length === 0) {
    const unread = free.filter(
      (column) => column !== quantity && isItemColumn(column) && holdsFigures(column),
    );
    noteUnread(
      table,
      unread.filter(({ isRowCount }) => !isRowCount),
    );
  }
  return { key, dates, figures: quantity ? [quantity] : [], filter, stockDays };
}

function periodsAcross(table: Table, named: PeriodHeader[], kind: FigureKind): Found {
  const { reading, columns } = table;
  const headers = named.length > 0 ? named : countedHeaders(table);
  const periods = (kind === 'forecast' ? forecastHeaders : demandHeaders)(table, headers);
  const figures = periods.map(({ column }) => column);
  const inHeaders = new Set(headers.map(({ column }) => column));
  const others = columns.filter((column) => !inHeaders.has(column));
  const needsYear = periods.every(({ label }) => label?.numbered);
  const year = others.find((column) => needsYear && datePartOfColumn(column) === 'year');
  const dates = year ? [year] : [];
  const filter = rowFilter(table, others, kind);
  const free = others.filter((column) => column !== year && column !== filter?.column);
  const key = useKey(
    table,
    settledKey(table, free, kind) ?? guessWideKey(table, free, dates, figures[0].index),
  );

  const read = new Set([...figures, ...key, ...dates]);
  const unread = columns.filter((column) => !read.has(column) && holdsFigures(column));
  const isAmongPeriods = ({ index }: Column): boolean =>
    index > figures[0].index && index <= figures[figures.length - 1].index + 1;
  const misdated = unread.find(
    (column) =>
      isAmongPeriods(column) && !inHeaders.has(column) && /^[\d\W]{6,}$/.test(column.header),
  );
  if (misdated && reading.choose('unreadable', 'refuse') === 'refuse') {
    reading.ask(
      `${reading.place(table.headerRow, misdated)}: this header is not a date. Write it like those beside it.`,
      'unreadable',
      [{ label: 'Leave the column out', mapping: { unreadable: 'skip' } }],
    );
  }
  noteUnread(table, unread);
  return { key, dates, figures, periods, filter };
}

function itemsAcross(table: Table, dates: Column[]): Found {
  const { reading, columns } = table;
  const others = columns.filter((column) => !dates.includes(column));
  const holdsItem = (column: Column): boolean =>
    isItemColumn(column) &&
    (column.examples.length === 0 || column.shareOf('number') > 0) &&
    (table.headerRow === 0 ? !column.isRowCount : column.header !== '');
  const candidates = others.filter(holdsItem);
  const figures = candidates.filter(
    (column) => !(column.matches(MAY_BE_TOTAL) && sumsTheOthers(column, candidates)),
  );
  if (figures.length === 0) reading.ask(`${reading.place()} has no column of figures.`, 'layout');
  const read = new Set(figures);
  noteUnread(
    table,
    others.filter((column) => !read.has(column) && holdsFigures(column)),
  );
  return { key: [], dates, figures };
}

function sumsTheOthers(total: Column, columns: Column[]): boolean {
  const sumOf = ({ cells }: Column): number =>
    cells.reduce((sum, text) => sum + (readNumber(text, 'point') ?? 0), 0);
  const all = columns.reduce((sum, column) => sum + sumOf(column), 0);
  return Math.abs(all - 2 * sumOf(total)) < 1e-6 * all;
}

function noteUnread({ reading }: Table, unread: Column[]): void {
  if (unread.length === 0) return;
  const titles = listed(unread.map(({ shortTitle }) => shortTitle));
  reading.note(
    `Figures that are not read as demand: ${unread.length > 1 ? 'columns' : 'column'} ${titles}.`,
  );
}
