import { folded, quoted, textOf, type Cell, type Row } from '../cells/cell.ts';
import { LIMITS } from '../limits.ts';
import type { DecimalMark } from '../mapping.ts';
import { keyOf } from '../sheet/item-key.ts';
import type { Table } from '../sheet/table.ts';
import { labelWriter } from './date-columns.ts';
import { BLANK, FigureReader, UNREADABLE } from './figure-reader.ts';
import { fillDown } from './fill-down.ts';
import type { FigureKind, HistoryLayout } from './layout.ts';
import { LeftOut } from './left-out.ts';
import { LineKinds } from './line-kinds.ts';
import { Lines } from './lines.ts';
import { DateRegister, ItemRegister, detached, rawKey } from './registers.ts';
import { RowScreen } from './row-screen.ts';
import { StockDays } from './stock-days.ts';

/** The code of the one item in a file that names none. */
const ONLY_ITEM = '(all)';

/** One pass over a table, turning each of its figures into a line of item, date and value. */
export class LineCollector {
  readonly layout: HistoryLayout;
  readonly kind: FigureKind;
  readonly lines = new Lines();
  readonly leftOut = new LeftOut();
  readonly items: ItemRegister;
  readonly dates: DateRegister;
  readonly figures: FigureReader;
  readonly kinds?: LineKinds;
  readonly stockDays?: StockDays;
  rowCount = 0;

  readonly #table: Table;
  readonly #writeLabel: (cells: string[]) => string;
  readonly #itemOfRaw = new Map<Cell, number>();
  /** With items across, each figure column's item. With periods across, its date. */
  readonly #ofColumn: number[];
  /** For tables without dates: how many rows each item has had. */
  readonly #rowsSeen: number[] = [];
  readonly #screen: RowScreen;

  constructor(table: Table, layout: HistoryLayout, kind: FigureKind, mark: DecimalMark) {
    const { reading } = table;
    this.#table = table;
    this.layout = layout;
    this.kind = kind;
    this.items = new ItemRegister(reading);
    this.dates = new DateRegister(reading);
    this.figures = new FigureReader(kind, mark);
    if (kind === 'demand' && layout.layout === 'long') this.kinds = new LineKinds(table);
    if (layout.stockDays) this.stockDays = new StockDays(layout.stockDays);
    this.#writeLabel = labelWriter(layout.dates);
    this.#ofColumn = this.#registerColumns();
    this.#screen = new RowScreen(table, layout, this.figures, this.leftOut, (row) =>
      this.#register(row),
    );

    const { filter } = layout;
    const wanted = folded(filter?.value ?? '');
    const fill = fillDown(reading, layout);
    table.forEachRow((cells, rowNumber) => {
      const row = fill ? fill(cells) : cells;
      if (!filter || folded(textOf(row[filter.column.index])) === wanted) {
        this.#addRow(row, rowNumber);
      }
    });
    this.#screen.end();
  }

  #registerColumns(): number[] {
    const { layout, figures, periods = [], dates } = this.layout;
    if (layout !== 'items-across') {
      return dates.length === 0 ? periods.map((period) => this.dates.add(period)) : [];
    }
    return figures.map(({ header, index }) =>
      this.items.numberOf(header.slice(0, LIMITS.codeLength) || `Column ${index + 1}`),
    );
  }

  #addRow(row: Row, rowNumber: number): void {
    const { layout, key, dates, periods } = this.layout;
    const isDated = !periods && dates.length > 0;
    const date = isDated ? this.dates.ofRow(row, rowNumber, dates, this.#writeLabel) : 0;
    const written = isDated ? this.dates.dates[date] : undefined;
    let item = layout === 'items-across' ? 0 : this.#itemOfRaw.get(rawKey(row, key));
    // Most rows are of an item seen before, on a date seen before, and need no closer look.
    if (item === undefined || !written?.label || row.length > this.#table.columns.length) {
      if (!this.#screen.admits(row, rowNumber, written)) return;
      item ??= this.#register(row);
    }
    this.#screen.tableGoesOn();
    const ownDate = isDated || periods ? date : this.#countRow(item, rowNumber);
    this.#addFigures(row, rowNumber, item, ownDate);
  }

  #register(row: Row): number {
    const { key, description } = this.layout;
    const raw = rawKey(row, key);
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
    const { lines, leftOut, kinds } = this;
    this.rowCount++;
    const wasOutOfStock = this.stockDays?.add(row, rowNumber, item, date);

    // Without a column of figures, a row counts one unit or names one stock-out.
    if (figures.length === 0) lines.add(item, date, rowNumber, 1);
    for (let at = 0; at < figures.length; at++) {
      const value = this.figures.read(row[figures[at].index], rowNumber);
      if (value === BLANK && wasOutOfStock) lines.add(item, date, rowNumber, 0);
      else if (value === BLANK) leftOut.blanks.add(rowNumber);
      else if (value === UNREADABLE) leftOut.refuseFigure(row, rowNumber, figures[at]);
      else if (layout === 'items-across') lines.add(this.#ofColumn[at], date, rowNumber, value);
      else if (!periods)
        lines.add(item, date, rowNumber, kinds?.valueOn(row, rowNumber, value) ?? value);
      else if (dates.length === 0) lines.add(item, this.#ofColumn[at], rowNumber, value);
      else {
        const label = `${textOf(row[dates[0].index])} ${periods[at].text}`;
        lines.add(item, this.dates.ofText(label, rowNumber), rowNumber, value);
      }
    }
    if (lines.count > LIMITS.figures) {
      const { reading } = this.#table;
      reading.ask(
        `${reading.place()} has more than ${reading.count(LIMITS.figures, 'figure')}, the most that ` +
          'can be read. Leave out the oldest periods, or split the items over several files.',
      );
    }
  }

  /** A date can be judged only against all the others, and so only after the pass. */
  refuseDate(rowNumber: number, date: number, fault: string): void {
    const { text, row } = this.dates.dates[date];
    const { periods, dates } = this.layout;
    const isHeader = periods && dates.length === 0;
    const column = isHeader ? periods[date].column : dates.at(-1);
    this.leftOut.unreadable.add(isHeader ? row : rowNumber, column, `${quoted(text)} ${fault}`);
  }
}
