import { folded, isBlankRow, isProse, quoted, textOf, type Cell, type Row } from '../cells/cell.ts';
import { LIMITS } from '../limits.ts';
import type { DecimalMark } from '../mapping.ts';
import type { Column } from '../sheet/columns.ts';
import { HAS_TOTAL, IS_TOTAL } from '../sheet/header-names.ts';
import { wordsOf } from '../sheet/header-words.ts';
import { keyOf } from '../sheet/item-key.ts';
import type { Table } from '../sheet/table.ts';
import { labelWriter } from './date-columns.ts';
import { BLANK, FigureReader, UNREADABLE } from './figure-reader.ts';
import { fillDown } from './fill-down.ts';
import type { FigureKind, HistoryLayout } from './layout.ts';
import { LeftOut } from './left-out.ts';
import { Lines } from './lines.ts';
import { DateRegister, ItemRegister, NO_DATE, detached, rawKey } from './registers.ts';

/** The code of the one item in a file that names none. */
const ONLY_ITEM = '(all)';
const NOT_A_DATE = 'is not a date. Write it like the others, or as 2025-03-31.';

/** One pass over a table, turning each of its figures into a line of item, date and value. */
export class LineCollector {
  readonly layout: HistoryLayout;
  readonly lines = new Lines();
  readonly leftOut = new LeftOut();
  readonly items: ItemRegister;
  readonly dates: DateRegister;
  readonly figures: FigureReader;
  rowCount = 0;

  readonly #table: Table;
  readonly #writeLabel: (cells: string[]) => string;
  readonly #itemOfRaw = new Map<Cell, number>();
  /** With items across, each figure column's item. With periods across, its date. */
  readonly #ofColumn: number[];
  /** For tables without dates: how many rows each item has had. */
  readonly #rowsSeen: number[] = [];
  /** Rows of mere text since the last figure: a footer if the table ends there. */
  #strays: { rowNumber: number; settle(): void }[] = [];
  #sinceTotal = 0;

  constructor(table: Table, layout: HistoryLayout, kind: FigureKind, mark: DecimalMark) {
    const { reading } = table;
    this.#table = table;
    this.layout = layout;
    this.items = new ItemRegister(reading);
    this.dates = new DateRegister(reading);
    this.figures = new FigureReader(kind, mark);
    this.#writeLabel = labelWriter(layout.dates);
    this.#ofColumn =
      layout.layout === 'items-across'
        ? layout.figures.map(({ header, index }) =>
            this.items.numberOf(header || `Column ${index + 1}`),
          )
        : layout.dates.length === 0 && layout.periods
          ? layout.periods.map((period) => this.dates.dates.push(period) - 1)
          : [];

    const { filter } = layout;
    const wanted = folded(filter?.value ?? '');
    const fill = fillDown(reading, layout);
    table.forEachRow((cells, rowNumber) => {
      const row = fill ? fill(cells) : cells;
      if (!filter || folded(textOf(row[filter.column.index])) === wanted)
        this.#addRow(row, rowNumber);
    });
    for (const { rowNumber } of this.#strays) this.leftOut.remarks.add(rowNumber);
  }

  #addRow(row: Row, rowNumber: number): void {
    const { layout, key, dates, periods } = this.layout;
    const isDated = !periods && dates.length > 0;
    const date = isDated ? this.dates.ofRow(row, rowNumber, dates, this.#writeLabel) : 0;
    const hasDate = !isDated || this.dates.dates[date]?.label !== undefined;
    const raw = rawKey(row, key);
    let item = layout === 'items-across' ? 0 : this.#itemOfRaw.get(raw);
    // Most rows are of an item seen before, on a date seen before, and need no closer look.
    if (item === undefined || !isDated || !hasDate || row.length > this.#table.columns.length) {
      if (!this.#isData(row, rowNumber, date, hasDate)) return;
      item ??= this.#register(row, raw);
    }
    this.#addFigures(
      row,
      rowNumber,
      item,
      isDated || periods ? date : this.#countRow(item, rowNumber),
    );
  }

  #register(row: Row, raw: Cell): number {
    const { key, description } = this.layout;
    const item = this.items.numberOf(keyOf(row, key) || ONLY_ITEM);
    this.#itemOfRaw.set(typeof raw === 'string' ? detached(raw) : raw, item);
    const text = description && textOf(row[description.index]).slice(0, LIMITS.codeLength);
    if (text) this.items.descriptions[item] ??= detached(text);
    return item;
  }

  #countRow(item: number, rowNumber: number): number {
    this.#rowsSeen[item] = (this.#rowsSeen[item] ?? 0) + 1;
    return this.dates.ofText(String(this.#rowsSeen[item]), rowNumber);
  }

  #addFigures(row: Row, rowNumber: number, item: number, date: number): void {
    const { layout, figures, periods, dates } = this.layout;
    const { lines, leftOut } = this;
    this.rowCount++;
    if (this.#strays.length > 0) for (const { settle } of this.#strays.splice(0)) settle();
    // Without a column of figures, a row counts one unit or names one stock-out.
    if (figures.length === 0) lines.add(item, date, rowNumber, 1);
    for (let at = 0; at < figures.length; at++) {
      const value = this.figures.read(row[figures[at].index], rowNumber);
      if (value === BLANK) leftOut.blanks.add(rowNumber);
      else if (value === UNREADABLE) this.#refuseFigure(row, rowNumber, figures[at]);
      else if (layout === 'items-across') lines.add(this.#ofColumn[at], date, rowNumber, value);
      else if (!periods) lines.add(item, date, rowNumber, value);
      else if (dates.length === 0) lines.add(item, this.#ofColumn[at], rowNumber, value);
      else {
        const label = `${textOf(row[dates[0].index])} ${periods[at].text}`;
        lines.add(item, this.dates.ofText(label, rowNumber), rowNumber, value);
      }
      if (periods && Number.isFinite(value)) this.#sinceTotal += value;
    }
    if (lines.count > LIMITS.figures) {
      const { reading } = this.#table;
      reading.ask(
        `${reading.place()} has more than ${reading.count(LIMITS.figures, 'figure')}, the most that ` +
          'can be read. Leave out the oldest periods, or split the items over several files.',
      );
    }
  }

  #refuseFigure(row: Row, rowNumber: number, column: Column): void {
    const text = quoted(textOf(row[column.index]));
    this.leftOut.unreadable.add(
      rowNumber,
      column,
      `${text} is not a quantity. Write a number, or empty the cell.`,
    );
  }

  /** Otherwise files the row under its reason for being left out. */
  #isData(row: Row, rowNumber: number, date: number, hasDate: boolean): boolean {
    const { leftOut, layout } = this;
    if (isBlankRow(row)) return false;
    const code = keyOf(row, layout.key);
    const isNamed = code !== '' || layout.key.length === 0;
    const values = layout.figures.map(({ index }) => this.figures.read(row[index], rowNumber));
    const numbers = values.filter(Number.isFinite);
    const units = numbers.reduce((sum, value) => sum + value, 0);
    const overflow = this.#table.overflowOf(row);
    const isBare = values.length > 0 && numbers.length === 0;

    if (this.#table.isHeaderAgain(row)) leftOut.headers.add(rowNumber);
    else if (this.#isTotal(row, isNamed && hasDate, units)) leftOut.totals.add(rowNumber);
    else if (isBare && (!hasDate || !isNamed || (layout.periods && isProse(code)))) {
      this.#strays.push({ rowNumber, settle: () => this.#settleStray(row, rowNumber, values) });
    } else if (overflow) leftOut.unreadable.add(rowNumber, undefined, overflow);
    else if (code.length > LIMITS.codeLength) {
      const fault = `The item code is longer than ${LIMITS.codeLength} characters. Shorten it.`;
      leftOut.unreadable.add(rowNumber, layout.key[0], fault);
    } else if (!isNamed) leftOut.unnamed.add(rowNumber, units);
    else if (date === NO_DATE) leftOut.undated.add(rowNumber, units);
    else if (!hasDate) this.refuseDate(rowNumber, date);
    else return true;
    return false;
  }

  refuseDate(rowNumber: number, date: number, fault = NOT_A_DATE): void {
    const { text, row } = this.dates.dates[date];
    const { periods, dates } = this.layout;
    const isHeader = periods && dates.length === 0;
    const column = isHeader ? periods[date].column : dates.at(-1);
    this.leftOut.unreadable.add(isHeader ? row : rowNumber, column, `${quoted(text)} ${fault}`);
  }

  /** Inside the table, text without figures is a slip, an item without demand or a remark. */
  #settleStray(row: Row, rowNumber: number, values: number[]): void {
    const { figures, periods, key } = this.layout;
    const unreadable = figures[values.indexOf(UNREADABLE)];
    if (unreadable) this.#refuseFigure(row, rowNumber, unreadable);
    else if (periods && keyOf(row, key) !== '') this.#register(row, rawKey(row, key));
    else this.leftOut.remarks.add(rowNumber);
  }

  /** "Total Care" is an item, and "Drinks total" is none if it sums the rows above it. */
  #isTotal(row: Row, isComplete: boolean, units: number): boolean {
    const { key, periods } = this.layout;
    const cells = isComplete ? key.map(({ index }) => row[index]) : row;
    const words = cells.map((cell) => wordsOf(textOf(cell)));
    const sumsAbove =
      !!periods && units !== 0 && Math.abs(units - this.#sinceTotal) < 1e-6 * Math.abs(units);
    const isTotal =
      words.some((each) => IS_TOTAL.test(each)) ||
      (words.some((each) => HAS_TOTAL.test(each)) &&
        (!isComplete || sumsAbove || words.includes('')));
    if (isTotal) this.#sinceTotal = 0;
    return isTotal;
  }
}
