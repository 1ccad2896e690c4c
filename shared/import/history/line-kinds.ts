import { textOf, type Cell, type Row } from '../cells/cell.ts';
import type { Column } from '../sheet/columns.ts';
import { CANCELLED } from '../sheet/header-names.ts';
import { anyOf, containing, exactly, wordsOf } from '../sheet/header-words.ts';
import type { Reading } from '../sheet/reading.ts';
import { RowTally } from '../sheet/row-tally.ts';
import type { Table } from '../sheet/table.ts';

const KIND_HEADER = containing(
  anyOf('type, status, state, kind, \\w+art, typ, statut, tipo, estado, stato'),
);
/** Not "returned", which marks the sale itself. */
const CREDIT = exactly(
  anyOf(`(?:sales |customer )?returns?, credit (?:note|memo), refund, gutschrift, retoure, avoir,
    devolucion, nota de credito`),
);

const MOST_REMEMBERED = 1000;

type Kind = 'sale' | 'credit' | 'cancelled';

/** Where a type or a status column marks lines as credit notes, or as cancelled. */
export class LineKinds {
  readonly #reading: Reading;
  readonly #columns: Column[];
  readonly #kinds = new Map<Cell | undefined, Kind>();
  readonly #turned = new RowTally();
  readonly #cancelled = new RowTally();

  constructor({ reading, columns }: Table) {
    this.#reading = reading;
    this.#columns = columns.filter(
      (column) =>
        !reading.roles.has(column.index) &&
        column.matches(KIND_HEADER) &&
        column.shareOf('text') > 0.5,
    );
  }

  /** What a figure on that row adds. Some systems write a credit note's quantity without its sign. */
  valueOn(row: Row, rowNumber: number, figure: number): number {
    const { cancelled, demandSign } = this.#reading.given;
    let value = figure;
    for (const { index } of this.#columns) {
      const kind = this.#kindOf(row[index]);
      if (kind === 'cancelled' && value) {
        this.#cancelled.add(rowNumber, Math.abs(value));
        return cancelled === 'omit' ? 0 : value;
      }
      if (kind === 'credit' && value > 0 && demandSign !== 'negative') {
        this.#turned.add(rowNumber);
        value = -value;
      }
    }
    return value;
  }

  report(): void {
    const reading = this.#reading;
    if (this.#turned.count > 0) {
      reading.note(
        `Lines marked as returns or credit notes count as negative: ${this.#turned.rows}.`,
      );
    }
    const { count, units, rows } = this.#cancelled;
    if (count === 0) return;
    const fate =
      reading.choose('cancelled', 'keep') === 'keep' ? 'count as demand' : 'are left out';
    reading.note(
      `Cancelled lines ${fate}, with ${reading.count(units, 'unit')}: ${rows}.`,
      'cancelled',
    );
  }

  #kindOf(cell: Cell | undefined): Kind {
    let kind = this.#kinds.get(cell);
    if (kind) return kind;
    const words = wordsOf(textOf(cell));
    kind = CANCELLED.test(words) ? 'cancelled' : CREDIT.test(words) ? 'credit' : 'sale';
    if (this.#kinds.size < MOST_REMEMBERED) this.#kinds.set(cell, kind);
    return kind;
  }
}
