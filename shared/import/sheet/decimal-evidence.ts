import { quoted, textOf, type Cell } from '../cells/cell.ts';
import { numberReadings, type NumberReadings } from '../cells/numbers.ts';
import { DECIMAL_MARKS, type DecimalMark } from '../mapping.ts';
import type { Column } from './columns.ts';
import type { Reading } from './reading.ts';

interface Example {
  text: string;
  row: number;
  readings: NumberReadings;
}

/** Gathers what a file's numbers say about its decimal mark, to settle those like 1,234. */
export class DecimalEvidence {
  /** A number that only that mark can read. */
  readonly #proofs: Partial<Record<DecimalMark, Example>> = {};
  #ambiguous?: Example;
  #largestPlain = 0;
  readonly #isOneSeries: boolean;

  constructor({ isOneSeries = false } = {}) {
    this.#isOneSeries = isOneSeries;
  }

  get isNeeded(): boolean {
    return this.#ambiguous !== undefined;
  }

  addPlain(size: number): void {
    if (size > this.#largestPlain) this.#largestPlain = size;
  }

  add(text: string, readings: NumberReadings, row: number): void {
    const { point, comma } = readings;
    if (point === comma) this.addPlain(Math.abs(point));
    else if (Number.isNaN(comma)) this.#proofs.point ??= { text, row, readings };
    else if (Number.isNaN(point)) this.#proofs.comma ??= { text, row, readings };
    else this.#ambiguous ??= { text, row, readings };
  }

  addCell(cell: Cell | undefined, row: number): void {
    const readings = typeof cell === 'string' ? numberReadings(textOf(cell)) : undefined;
    if (readings) this.add(textOf(cell), readings, row);
  }

  /** `otherColumns`, such as prices, decide where the numbers that are read leave it open. */
  settle(reading: Reading, otherColumns: Column[]): DecimalMark {
    const { point, comma } = this.#proofs;
    if (point && comma) {
      reading.note(
        `The file mixes decimal marks: ${quoted(point.text)} on row ${point.row} and ` +
          `${quoted(comma.text)} on row ${comma.row}. Both are read as decimals.`,
      );
    }
    const mark = reading.given.decimal ?? this.proven;
    if (mark) return reading.choose('decimal', mark);
    if (!this.#ambiguous) return 'point';

    const { text, row, readings } = this.#ambiguous;
    const likely = point ? undefined : this.#likely(reading, otherColumns, text);
    const meaningOf = (decimal: DecimalMark): string => {
      const value = readings[decimal];
      const isLarger = Math.abs(value) === Math.max(...Object.values(readings).map(Math.abs));
      return isLarger ? `${value} (thousands)` : `${value} (decimals)`;
    };
    if (likely) {
      reading.note(`${quoted(text)} on row ${row} is read as ${meaningOf(likely)}.`, 'decimal');
      return reading.choose('decimal', likely);
    }
    return reading.ask(
      `${reading.place(row)}: ${quoted(text)} may be ${DECIMAL_MARKS.map(meaningOf).join(' or ')}, ` +
        'and the other numbers do not settle which.',
      'decimal',
      DECIMAL_MARKS.map((decimal) => ({
        label: `Decimal ${decimal}: ${meaningOf(decimal)}`,
        mapping: { decimal },
      })),
    );
  }

  get proven(): DecimalMark | undefined {
    const proven = DECIMAL_MARKS.filter((mark) => this.#proofs[mark]);
    return proven.length === 1 ? proven[0] : undefined;
  }

  #likely(reading: Reading, otherColumns: Column[], text: string): DecimalMark | undefined {
    const others = new DecimalEvidence();
    for (const column of otherColumns.filter((each) => each.shareOf('number') > 0.9)) {
      for (const cell of column.examples) others.addCell(cell, 0);
    }
    const proven = others.proven;
    if (proven || reading.sheet.opening.separator !== 'comma') return proven;
    // Commas between cells go with a decimal point. But in one series, whole numbers that stop
    // short of 1000 beside others with exactly three digits after a mark are a sign of thousands.
    const looksGrouped = this.#largestPlain > 0 && this.#largestPlain < 1000;
    return !this.#isOneSeries || text.includes(',') === looksGrouped ? 'point' : undefined;
  }
}
