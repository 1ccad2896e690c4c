import type { Column } from './columns.ts';
import type { Reading } from './reading.ts';
import { RowTally } from './row-tally.ts';

/** Rows that cannot be read stop the import, unless the planner agrees to leave them out. */
export class UnreadableRows {
  readonly #tally = new RowTally();
  #first?: { row: number; column?: Column; fault: string };

  /** `fault` is the cause and the fix, in sentences. */
  add(row: number, column: Column | undefined, fault: string): void {
    this.#tally.add(row);
    if (!this.#first || row < this.#first.row) this.#first = { row, column, fault };
  }

  settle(reading: Reading): void {
    if (!this.#first) return;
    const { row, column, fault } = this.#first;
    const { count, rows } = this.#tally;
    if (reading.choose('unreadable', 'refuse') === 'skip') {
      reading.note(
        `What could not be read is left out: ${rows}. Row ${row}: ${fault}`,
        'unreadable',
      );
      return;
    }
    const others =
      count > 1 ? ` In all, ${reading.count(count, 'row')} cannot be read: ${rows}.` : '';
    reading.ask(`${reading.place(row, column)}: ${fault}${others}`, 'unreadable', [
      { label: 'Leave out what cannot be read', mapping: { unreadable: 'skip' } },
    ]);
  }
}
