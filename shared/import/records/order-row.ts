import { InputError } from '../../basics/input-error.ts';
import type { OpenOrder, OrderField } from '../../inputs/open-order.ts';
import type { IsoDate } from '../../time/calendar.ts';
import { isEmptyValue, quoted, textOf } from '../cells/cell.ts';
import { readNumber } from '../cells/numbers.ts';
import { LIMITS } from '../limits.ts';
import type { Column } from '../sheet/columns.ts';
import { CANCELLED, HAS_TOTAL, IS_TOTAL } from '../sheet/header-names.ts';
import { anyOf, wordsOf } from '../sheet/header-words.ts';
import { keyOf } from '../sheet/item-key.ts';
import type { Table } from '../sheet/table.ts';
import type { NumberedRow } from './field-columns.ts';
import type { Delivery, OrderLayout } from './order-layout.ts';

const CLOSED = new RegExp(
  `^${anyOf('closed, erledigt, cloturee?, cerrado')}(?: |$)|^${anyOf('completed?, (?:fully )?received, delivered, geliefert')}$`,
);

/** One row of a table of open orders. */
export class OrderRow {
  readonly item: string;
  readonly #table: Table;
  readonly #layout: OrderLayout;
  readonly #record: NumberedRow;

  constructor(table: Table, layout: OrderLayout, record: NumberedRow) {
    this.item = keyOf(record.row, layout.key);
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
    return [CLOSED, CANCELLED].some((words) => words.test(wordsOf(this.status)));
  }

  /** What is still to come. Throws an InputError with the place of a cell that is wrong. */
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

  #text(field: OrderField): string {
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
      `${causeOf(text, 'quantity')} Write a number that is not negative.`,
    );
  }

  #dueDate(): IsoDate {
    const { fields, dates } = this.#layout;
    const text = this.#text('dueDate');
    return (
      dates.get(text) ??
      this.#refuse(fields.get('dueDate'), `${causeOf(text, 'due date')} Write it as 2026-03-31.`)
    );
  }

  #refuse(column: Column | undefined, fault: string): never {
    throw new InputError(`${this.#table.reading.place(this.#record.rowNumber, column)}: ${fault}`);
  }
}

function causeOf(text: string, wanted: string): string {
  return text === '' ? `The open order has no ${wanted}.` : `${quoted(text)} is not a ${wanted}.`;
}
