import { InputError } from '../../basics/input-error.ts';
import type { OpenOrder } from '../../inputs/open-order.ts';
import type { IsoDate } from '../../time/calendar.ts';
import { isEmptyValue, quoted, textOf } from '../cells/cell.ts';
import { readFlag } from '../cells/flags.ts';
import { readNumber } from '../cells/numbers.ts';
import { LIMITS } from '../limits.ts';
import type { Column } from '../sheet/columns.ts';
import { CANCELLED, HAS_TOTAL, IS_TOTAL } from '../sheet/header-names.ts';
import { anyOf, wordsOf } from '../sheet/header-words.ts';
import { keyOf } from '../sheet/item-key.ts';
import type { Table } from '../sheet/table.ts';
import type { NumberedRow } from './field-columns.ts';
import type { AnyOrderField, Delivery, OrderLayout } from './order-layout.ts';

const CLOSED = new RegExp(
  `^${anyOf('closed, erledigt, cloturee?, cerrado')}(?: |$)|^${anyOf('completed?, (?:fully )?received, delivered, geliefert')}$`,
);

/** A cell that is wrong. The message has its place, and `fault` only the cause and the fix. */
export class UnreadableOrder extends InputError {
  readonly column?: Column;
  readonly fault: string;

  constructor(place: string, column: Column | undefined, fault: string) {
    super(`${place}: ${fault}`);
    this.column = column;
    this.fault = fault;
  }
}

/** One row of a table of orders. */
export class OrderRow {
  readonly item: string;
  readonly rowNumber: number;
  readonly #table: Table;
  readonly #layout: OrderLayout;
  readonly #record: NumberedRow;

  constructor(table: Table, layout: OrderLayout, record: NumberedRow) {
    this.item = keyOf(record.row, layout.key);
    this.rowNumber = record.rowNumber;
    this.#table = table;
    this.#layout = layout;
    this.#record = record;
  }

  /** A total, or text with neither a quantity nor a date. */
  get isRemark(): boolean {
    const { deliveries, dates } = this.#layout;
    const { row } = this.#record;
    const due = this.#text('dueDate');
    if (dates.has(due)) return false;
    if (due === '' && deliveries.every(({ column }) => textOf(row[column.index]) === '')) {
      return true;
    }
    return this.item
      ? IS_TOTAL.test(wordsOf(this.item))
      : row.some((cell) => HAS_TOTAL.test(wordsOf(textOf(cell))));
  }

  get status(): string {
    return this.#text('status');
  }

  get isClosed(): boolean {
    return [CLOSED, CANCELLED, this.#layout.form.closed].some((words) =>
      words?.test(wordsOf(this.status)),
    );
  }

  get isExtra(): boolean {
    const text = this.#text('extra');
    if (isEmptyValue(text)) return false;
    return (
      readFlag(text) ??
      this.#refuse(
        this.#layout.fields.get('extra'),
        `${quoted(text)} is not a yes or a no. Write yes if the order comes on top of the forecast.`,
      )
    );
  }

  /** What is still to come. Throws an UnreadableOrder. */
  orders(): OpenOrder[] {
    const overflow = this.#table.overflowOf(this.#record.row, true);
    if (overflow) this.#refuse(undefined, overflow);
    return this.#layout.deliveries.flatMap((delivery) => this.#order(delivery) ?? []);
  }

  #order({ column, dueDate }: Delivery): OpenOrder | undefined {
    const { fields, dates } = this.#layout;
    const received = fields.get('received');
    const ordered = this.#units(column, dueDate === undefined);
    const quantity = ordered - (received ? this.#units(received, false) : 0);
    if (quantity <= 0) return undefined;
    const orderDate = dates.get(this.#text('orderDate'));
    const reference = this.#text('reference');
    return {
      item: this.item,
      source: this.#text('source') || 'regular',
      quantity,
      dueDate: dueDate ?? this.#dueDate(),
      ...(orderDate && { orderDate }),
      ...(reference && { reference }),
    };
  }

  #text(field: AnyOrderField): string {
    const column = this.#layout.fields.get(field);
    return column ? textOf(this.#record.row[column.index]).slice(0, LIMITS.codeLength) : '';
  }

  #units(column: Column, isRequired: boolean): number {
    const cell = this.#record.row[column.index];
    const text = textOf(cell);
    if (isEmptyValue(text) && !isRequired) return 0;
    const units = typeof cell === 'number' ? cell : readNumber(text, this.#layout.decimal);
    if (units !== undefined && units >= 0 && units <= LIMITS.quantity) return units;
    return this.#refuse(
      column,
      `${this.#causeOf(text, 'quantity')} Write a number that is not negative.`,
    );
  }

  #dueDate(): IsoDate {
    const { fields, dates } = this.#layout;
    const text = this.#text('dueDate');
    return (
      dates.get(text) ??
      this.#refuse(
        fields.get('dueDate'),
        `${this.#causeOf(text, 'due date')} Write it as 2026-03-31.`,
      )
    );
  }

  #refuse(column: Column | undefined, fault: string): never {
    throw new UnreadableOrder(this.#table.reading.place(this.rowNumber, column), column, fault);
  }

  #causeOf(text: string, wanted: string): string {
    const { noun } = this.#layout.form;
    return text === '' ? `The ${noun} has no ${wanted}.` : `${quoted(text)} is not a ${wanted}.`;
  }
}
