import { isBlankRow, isProse, quoted, textOf, type Row } from '../cells/cell.ts';
import type { DateText } from '../dates/date-column.ts';
import { LIMITS } from '../limits.ts';
import { HAS_TOTAL, IS_STATISTIC, IS_TOTAL, MAY_BE_TOTAL } from '../sheet/header-names.ts';
import { wordsOf } from '../sheet/header-words.ts';
import { KEY_JOINER, keyOf } from '../sheet/item-key.ts';
import type { Table } from '../sheet/table.ts';
import { UNREADABLE, type FigureReader } from './figure-reader.ts';
import type { HistoryLayout } from './layout.ts';
import { NOT_A_DATE, type LeftOut } from './left-out.ts';

const LONGEST_FOOTER = 200;

/** Tells rows of data from totals, remarks and errors, and files each of those under its reason. */
export class RowScreen {
  readonly #table: Table;
  readonly #layout: HistoryLayout;
  readonly #figures: FigureReader;
  readonly #leftOut: LeftOut;
  readonly #addIdleItem: (row: Row) => void;
  /** Rows of mere text since the last figure: a footer if the table ends there. */
  readonly #strays: { row: Row; rowNumber: number }[] = [];
  /** With periods across: the units in all rows so far, and in those since the last total. */
  readonly #sums = { all: 0, group: 0 };

  /** `addIdleItem` is given the row of an item that has no figure at all. */
  constructor(
    table: Table,
    layout: HistoryLayout,
    figures: FigureReader,
    leftOut: LeftOut,
    addIdleItem: (row: Row) => void,
  ) {
    this.#table = table;
    this.#layout = layout;
    this.#figures = figures;
    this.#leftOut = leftOut;
    this.#addIdleItem = addIdleItem;
  }

  /** `date` is what the row's date cells hold, if the layout has any and they are not empty. */
  admits(row: Row, rowNumber: number, date: DateText | undefined): boolean {
    if (isBlankRow(row)) return false;
    const leftOut = this.#leftOut;
    const { key, dates, figures, periods } = this.#layout;
    const code = keyOf(row, key);
    const isNamed = code !== '' || key.length === 0;
    const isDated = !!periods || dates.length === 0 || !!date?.label;
    const numbers = this.#valuesOf(row, rowNumber).filter(Number.isFinite);
    const units = numbers.reduce((sum, value) => sum + value, 0);
    const overflow = this.#table.overflowOf(row);
    const isBare = figures.length > 0 && numbers.length === 0;
    const headsTable =
      !!periods && code !== '' && code === key.map(({ header }) => header).join(KEY_JOINER);

    if (this.#table.isHeaderAgain(row, headsTable ? figures : undefined))
      leftOut.headers.add(rowNumber);
    else if (headsTable) this.#refuseSecondTable(rowNumber);
    else if (this.#isTotal(row, isNamed && isDated, units)) leftOut.totals.add(rowNumber);
    else if (isBare && (!isDated || !isNamed || (periods && isProse(code)))) {
      if (this.#strays.push({ row, rowNumber }) > LONGEST_FOOTER) this.tableGoesOn();
    } else if (overflow) leftOut.unreadable.add(rowNumber, undefined, overflow);
    else if (code.length > LIMITS.codeLength) {
      const fault = `The item code is longer than ${LIMITS.codeLength} characters. Shorten it.`;
      leftOut.unreadable.add(rowNumber, key[0], fault);
    } else if (!isNamed) leftOut.unnamed.add(rowNumber, units);
    else if (isDated) return true;
    else if (date) {
      leftOut.unreadable.add(rowNumber, dates.at(-1), `${quoted(date.text)} ${NOT_A_DATE}`);
    } else leftOut.undated.add(rowNumber, units);
    return false;
  }

  /** Inside the table, text without figures is a typing error, an item without demand or a remark. */
  tableGoesOn(): void {
    if (this.#strays.length === 0) return;
    const { figures, periods, key } = this.#layout;
    for (const { row, rowNumber } of this.#strays.splice(0)) {
      const unreadable = figures[this.#valuesOf(row, rowNumber).indexOf(UNREADABLE)];
      if (unreadable) this.#leftOut.refuseFigure(row, rowNumber, unreadable);
      else if (periods && keyOf(row, key) !== '') this.#addIdleItem(row);
      else this.#leftOut.remarks.add(rowNumber);
    }
  }

  end(): void {
    for (const { rowNumber } of this.#strays) this.#leftOut.remarks.add(rowNumber);
  }

  /** Leaving only this row out would put the figures below it in the first table's periods. */
  #refuseSecondTable(rowNumber: number): never {
    const { reading } = this.#table;
    return reading.ask(
      `${reading.place(rowNumber)}: a second table starts here, under other headers. ` +
        'Put its columns beside those of the first, or import it from a file of its own.',
    );
  }

  #valuesOf(row: Row, rowNumber: number): number[] {
    return this.#layout.figures.map(({ index }) => this.#figures.read(row[index], rowNumber));
  }

  /** "Total Care" is an item. "Drinks total" is a subtotal if it sums the rows above it. */
  #isTotal(row: Row, isComplete: boolean, units: number): boolean {
    const { key, periods } = this.#layout;
    const sums = this.#sums;
    const cells = isComplete ? key.map(({ index }) => row[index]) : row;
    const words = cells.map((cell) => wordsOf(textOf(cell)));
    const says = (pattern: RegExp): boolean => words.some((each) => pattern.test(each));
    const sumsAbove =
      !!periods &&
      [sums.all, sums.group].some((sum) => Math.abs(units - sum) < 1e-6 * Math.abs(units));
    const isTotal =
      says(IS_TOTAL) ||
      IS_STATISTIC.test(wordsOf(keyOf(row, key))) ||
      (says(HAS_TOTAL) && (!isComplete || words.includes(''))) ||
      (says(MAY_BE_TOTAL) && sumsAbove);
    sums.group = isTotal ? 0 : sums.group + units;
    if (!isTotal) sums.all += units;
    return isTotal;
  }
}
