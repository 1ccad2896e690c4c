import { median } from '../../basics/numbers.ts';
import { isBlankRow, textOf, type Row } from '../cells/cell.ts';
import { columnsOf, type Column } from './columns.ts';
import type { HeaderPlace } from './find-header.ts';
import type { Reading } from './reading.ts';

/** A sheet whose header has been found. */
export class Table {
  readonly reading: Reading;
  readonly columns: Column[];
  readonly headerRow: number;
  readonly firstRow: number;
  readonly #usualLength: number;

  constructor(reading: Reading, guess: HeaderPlace) {
    const { given, sheet } = reading;
    const headerRow = reading.choose(
      'headerRow',
      Math.min(guess.headerRow, (given.firstRow ?? Infinity) - 1),
    );
    const usualFirstRow = headerRow === guess.headerRow ? guess.firstRow : headerRow + 1;
    this.reading = reading;
    this.headerRow = headerRow;
    this.firstRow = Math.max(headerRow + 1, reading.choose('firstRow', usualFirstRow));
    this.columns = columnsOf(sheet, this);
    this.#usualLength = median(sheet.head.slice(this.firstRow - 1).map((row) => row.length));

    const top = headerRow || this.firstRow;
    if (sheet.head.slice(0, top - 1).some((row) => !isBlankRow(row))) {
      reading.note(
        `The table starts on row ${top}. What stands above it is not read.`,
        'headerRow',
      );
    }
    if (headerRow > 0 && this.firstRow > headerRow + 1) {
      reading.note(`Rows ${headerRow} to ${this.firstRow - 1} are read as the header.`, 'firstRow');
    }
  }

  forEachRow(visit: (row: Row, rowNumber: number) => void): void {
    this.reading.sheet.forEachRow((row, rowNumber) => {
      if (rowNumber >= this.firstRow) visit(row, rowNumber);
    });
  }

  /** Exports that were joined, or printed by the page, repeat their header. */
  isHeaderAgain(row: Row, columns = this.columns): boolean {
    const named = columns.filter(({ header }) => header !== '');
    const repeats = ({ labels, index }: Column): boolean => labels.includes(textOf(row[index]));
    return named.length > 0 && named.every(repeats) && !isBlankRow(row);
  }

  /**
   * Why the row's cells may be in the wrong columns, if it has more of them than the table.
   * With `evenEmpty`, an extra cell counts although it is empty: the last column may be optional.
   */
  overflowOf(row: Row, evenEmpty = false): string | undefined {
    const width = this.columns.length;
    // A workbook's cells cannot slip, so one beyond the table is only a remark.
    if (row.length <= width || !this.reading.sheet.opening.separator) return undefined;
    if (isBlankRow(row.slice(width)) && !(evenEmpty && row.length > this.#usualLength)) {
      return undefined;
    }
    return (
      `It has ${row.length} cells and the table has ${width} columns, so its cells may have ` +
      'slipped. Put quotes around any cell that holds the separator.'
    );
  }
}
