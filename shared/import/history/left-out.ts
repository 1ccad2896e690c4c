import { quoted, textOf, type Row } from '../cells/cell.ts';
import { readNumber } from '../cells/numbers.ts';
import { LIMITS } from '../limits.ts';
import type { Column } from '../sheet/columns.ts';
import type { Reading } from '../sheet/reading.ts';
import { RowTally } from '../sheet/row-tally.ts';
import { UnreadableRows } from '../sheet/unreadable-rows.ts';

export const NOT_A_DATE = 'is not a date. Write it like the others, or as 2025-03-31.';

export function refuseNoLines(reading: Reading): never {
  return reading.ask(
    `${reading.place()} has no line with an item, a date and a figure. Check the file and its columns.`,
  );
}

/** More lines than this without an item or a date mean that the wrong column is being read. */
const MOST_INCOMPLETE = 0.2;

/** Every row that adds nothing to the demand, by its reason. */
export class LeftOut {
  readonly totals = new RowTally();
  readonly headers = new RowTally();
  readonly remarks = new RowTally();
  readonly unnamed = new RowTally();
  readonly undated = new RowTally();
  readonly blanks = new RowTally();
  readonly unreadable = new UnreadableRows();

  refuseFigure(row: Row, rowNumber: number, column: Column): void {
    const text = textOf(row[column.index]);
    const figure = readNumber(text, 'point') ?? 0;
    // Only a forecast refuses a negative figure within the limit.
    const fault =
      figure < 0 && figure >= -LIMITS.quantity
        ? 'is negative, which a forecast cannot be. Write 0'
        : 'is not a quantity. Write a number';
    this.unreadable.add(rowNumber, column, `${quoted(text)} ${fault}, or empty the cell.`);
  }

  /** Notes them all, or asks if they are too many or cannot be read. */
  report(reading: Reading, rowCount: number): void {
    const { totals, headers, remarks, unnamed, undated } = this;
    this.unreadable.settle(reading);
    if (totals.count > 0) reading.note(`Totals are left out: ${totals.rows}.`);
    if (headers.count > 0) reading.note(`Repeats of the header are left out: ${headers.rows}.`);
    if (remarks.count > 0) reading.note(`Text with no figures is left out: ${remarks.rows}.`);

    for (const [tally, lack] of [
      [unnamed, 'item code'],
      [undated, 'date'],
    ] as const) {
      if (tally.count === 0) continue;
      const units = reading.count(tally.units, 'unit');
      if (tally.count > 2 + MOST_INCOMPLETE * rowCount && !reading.given.blankItems) {
        reading.ask(
          `${reading.place()} has no ${lack} on ${tally.rows} (${units}).`,
          'blankItems',
          [
            { label: `Take the ${lack} from the row above`, mapping: { blankItems: 'above' } },
            { label: 'Leave those rows out', mapping: { blankItems: 'skip' } },
          ],
        );
      }
      reading.choose('blankItems', reading.made.blankItems ?? 'skip');
      reading.note(
        `Lines with no ${lack} are left out, with ${units}: ${tally.rows}.`,
        'blankItems',
      );
    }
  }
}
