import { InputError } from '../../input-error.ts';
import type { IsoDate } from '../../planning/calendar.ts';
import type { OpenOrder } from '../../planning/open-order.ts';
import { isEmptyValue, quoted, textOf } from '../cells/cell.ts';
import { readNumber } from '../cells/numbers.ts';
import { LIMITS } from '../limits.ts';
import type { DecimalMark, OrderField } from '../mapping.ts';
import type { Column } from '../sheet/columns.ts';
import type { Reading } from '../sheet/reading.ts';
import type { NumberedRow } from './field-columns.ts';

/** A column of quantities, and where their due date is. */
export interface Delivery {
  column: Column;
  dueDate?: IsoDate;
}

/** One row's cells. Reading one that is wrong throws an InputError with its place. */
export class OrderCells {
  readonly #reading: Reading;
  readonly #record: NumberedRow;
  readonly #found: Map<OrderField, Column>;
  readonly #decimal: DecimalMark;
  readonly #dates: Map<string, IsoDate>;

  constructor(
    reading: Reading,
    record: NumberedRow,
    found: Map<OrderField, Column>,
    decimal: DecimalMark,
    dates: Map<string, IsoDate>,
  ) {
    this.#reading = reading;
    this.#record = record;
    this.#found = found;
    this.#decimal = decimal;
    this.#dates = dates;
  }

  text(field: OrderField): string {
    const column = this.#found.get(field);
    return column ? textOf(this.#record.row[column.index]) : '';
  }

  /** Undefined where nothing is left to come. */
  order(item: string, { column, dueDate }: Delivery): OpenOrder | undefined {
    const received = this.#found.get('received');
    const quantity =
      this.#units(column, dueDate === undefined) - (received ? this.#units(received, false) : 0);
    if (quantity <= 0) return undefined;
    const orderDate = this.#dates.get(this.text('orderDate'));
    const reference = this.text('reference').slice(0, LIMITS.codeLength);
    return {
      item,
      source: this.text('source').slice(0, LIMITS.codeLength) || 'regular',
      quantity,
      dueDate: dueDate ?? this.#dueDate(),
      ...(orderDate && { orderDate }),
      ...(reference && { reference }),
    };
  }

  #units(column: Column, isRequired: boolean): number {
    const cell = this.#record.row[column.index];
    const text = textOf(cell);
    if (isEmptyValue(text) && !isRequired) return 0;
    const units = typeof cell === 'number' ? cell : readNumber(text, this.#decimal);
    if (units !== undefined && units >= 0 && units <= LIMITS.quantity) return units;
    return this.#refuse(column, text, 'quantity', 'Write a number that is not negative.');
  }

  #dueDate(): IsoDate {
    const text = this.text('dueDate');
    return (
      this.#dates.get(text) ??
      this.#refuse(this.#found.get('dueDate'), text, 'due date', 'Write it as 2026-03-31.')
    );
  }

  #refuse(column: Column | undefined, text: string, wanted: string, mend: string): never {
    const cause =
      text === '' ? `The open order has no ${wanted}.` : `${quoted(text)} is not a ${wanted}.`;
    throw new InputError(
      `${this.#reading.place(this.#record.rowNumber, column)}: ${cause} ${mend}`,
    );
  }
}
