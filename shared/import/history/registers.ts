import { isMissing, textOf, type Cell, type Row } from '../cells/cell.ts';
import type { DateText } from '../dates/date-column.ts';
import { readDateLabel, withoutTime } from '../dates/date-label.ts';
import { LIMITS } from '../limits.ts';
import type { Column } from '../sheet/columns.ts';
import { HAS_TOTAL } from '../sheet/header-names.ts';
import type { Reading } from '../sheet/reading.ts';

/** A slice of a string keeps all of that string in memory, and a file's text comes in megabytes. */
export function detached(text: string): string {
  return ` ${text}`.slice(1);
}

/** The row's cells in those columns, untidied, as one value to look up. */
export function rawKey(row: Row, columns: Column[]): Cell {
  if (columns.length === 1) return row[columns[0].index] ?? '';
  let key = '';
  for (const { index } of columns) key += `${row[index] ?? ''}\t`;
  return key;
}

/** Numbers a file's items in the order in which they first appear. */
export class ItemRegister {
  readonly codes: string[] = [];
  readonly descriptions: (string | undefined)[] = [];
  readonly #numbers = new Map<string, number>();
  readonly #reading: Reading;

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  numberOf(code: string): number {
    const reading = this.#reading;
    const name = reading.given.letterCase === 'merge' ? code.toLowerCase() : code;
    const known = this.#numbers.get(name);
    if (known !== undefined) return known;
    if (this.codes.length === LIMITS.items) {
      reading.ask(
        `${reading.place()} has more than ${reading.count(LIMITS.items, 'item')}, the most that can ` +
          'be planned at once. Check the item column, or split the file.',
        'item',
      );
    }
    this.#numbers.set(detached(name), this.codes.length);
    return this.codes.push(detached(code)) - 1;
  }
}

const NO_DATE = -1;
const MOST_DATES = 200_000;

/** Numbers the distinct dates, so that each is read once however many lines have it. */
export class DateRegister {
  readonly dates: DateText[] = [];
  readonly #numbers = new Map<Cell, number>();
  readonly #reading: Reading;

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  /** `write` makes one label of the row's date cells. */
  ofRow(
    row: Row,
    rowNumber: number,
    columns: Column[],
    write: (cells: string[]) => string,
  ): number {
    const raw = rawKey(row, columns);
    const key = typeof raw === 'string' ? withoutTime(raw) : raw > 9999 ? Math.floor(raw) : raw;
    return (
      this.#numbers.get(key) ??
      this.#register(key, write(columns.map(({ index }) => textOf(row[index]))), rowNumber)
    );
  }

  /** Adds a date even if an equal one exists: two columns headed "Jan" are two months. */
  add(date: DateText): number {
    return this.dates.push(date) - 1;
  }

  ofText(text: string, rowNumber: number): number {
    return this.#numbers.get(text) ?? this.#register(text, text, rowNumber);
  }

  #register(key: Cell, text: string, row: number): number {
    const reading = this.#reading;
    if (this.dates.length === MOST_DATES) {
      reading.ask(
        `${reading.place(row)}: the date column holds too many different values to be dates.`,
        'date',
      );
    }
    const isEmpty = text === '' || isMissing(text);
    const number = isEmpty ? NO_DATE : this.dates.length;
    const label = readDateLabel(text);
    // A label such as "January 2024 Total" marks a subtotal, not a period.
    const isTotal = HAS_TOTAL.test(label?.otherWords ?? '');
    if (!isEmpty)
      this.dates.push({ text: detached(text), label: isTotal ? undefined : label, row });
    this.#numbers.set(typeof key === 'string' ? detached(key) : key, number);
    return number;
  }
}
