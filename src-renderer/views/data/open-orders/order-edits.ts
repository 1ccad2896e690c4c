import { InputError } from '../../../../shared/basics/input-error.ts';
import { quoted } from '../../../../shared/import/cells/cell.ts';
import { readFlag } from '../../../../shared/import/cells/flags.ts';
import { decimalMarkOf, readNumber } from '../../../../shared/import/cells/numbers.ts';
import { parseTypedDate } from '../../../../shared/import/dates/typed-date.ts';
import {
  CUSTOMER_ORDER_LABELS,
  customerOrderSchema,
  type CustomerOrder,
} from '../../../../shared/inputs/known-demand-rows.ts';
import {
  ORDER_LABELS,
  openOrderSchema,
  type OpenOrder,
} from '../../../../shared/inputs/open-order.ts';
import { SOURCES } from '../../../../shared/supply/suppliers.ts';
import { isBlank, refusalOf, type Refusal, type RowEntry } from '../grid/sheet.ts';

/** The cells of an open order, or of a customer's. */
export type OrderCells = Partial<OpenOrder & CustomerOrder>;
export type OrderKey = keyof OrderCells;
export type SavedOrder = OrderCells & { id?: number };

export const COLUMN_LABELS: Record<OrderKey, string> = {
  item: 'Item',
  ...CUSTOMER_ORDER_LABELS,
  ...ORDER_LABELS,
};
const SCHEMAS = { ...customerOrderSchema.shape, ...openOrderSchema.shape };

/** A customer's order has no supplier. */
export function neededKeys(suppliers: string[] | undefined): OrderKey[] {
  return ['item', ...(suppliers ? (['source'] as const) : []), 'quantity', 'dueDate'];
}

export interface OrderReading {
  locale: string;
  /** Left out for customers' orders. */
  suppliers?: string[];
  /** The new order being typed at the foot of the grid, until it has all that it needs. */
  draft: OrderCells;
}

/** Turns typed or pasted texts into orders. A row with a refused cell is left out whole. */
export function ordersOfEntries(
  entries: RowEntry<SavedOrder, OrderKey>[],
  reading: OrderReading,
): { orders: SavedOrder[]; draft: OrderCells; refusals: Refusal[] } {
  const orders: SavedOrder[] = [];
  const refusals: Refusal[] = [];
  let { draft } = reading;
  const isOneRow = entries.length === 1;
  for (const [index, entry] of entries.entries()) {
    const isDraft = isOneRow && !entry.row;
    if (!entry.row && !isDraft && isBlank(entry)) continue;
    const order: SavedOrder = { ...(isDraft ? reading.draft : entry.row) };
    const faults = new Map<OrderKey, string>();
    for (const [key, text] of entry.texts) {
      const message = refusalOf(() => Object.assign(order, { [key]: parse(key, text, reading) }));
      if (message) faults.set(key, message);
    }
    const missing = neededKeys(reading.suppliers).find(
      (key) => order[key] === undefined && !faults.has(key),
    );
    if (missing && !isDraft) {
      const fix = entry.row ? 'To drop the order, remove its row.' : 'Add that column.';
      faults.set(missing, `An order needs its ${COLUMN_LABELS[missing].toLowerCase()}. ${fix}`);
    }
    for (const [key, message] of faults) refusals.push({ entry: index, key, message });
    if (faults.size > 0) continue;
    if (isDraft) draft = missing ? order : {};
    if (!missing) orders.push(order);
  }
  return { orders, draft, refusals };
}

function parse(key: OrderKey, text: string, reading: OrderReading): unknown {
  if (text === '') return undefined;
  const checked = SCHEMAS[key].safeParse(valueOf(key, text, reading));
  if (checked.success) return checked.data;
  throw new InputError(`${COLUMN_LABELS[key]} ${checked.error.issues[0].message}.`);
}

function valueOf(key: OrderKey, text: string, { locale, suppliers = [] }: OrderReading): unknown {
  const refuse = (wanted: string): never => {
    throw new InputError(`${quoted(text)} is not ${wanted}.`);
  };
  switch (key) {
    case 'quantity':
      return readNumber(text, decimalMarkOf(locale)) ?? refuse('a number. Write it as 120');
    case 'dueDate':
    case 'orderDate':
      return parseTypedDate(text, locale) ?? refuse('a date. Write it as 2026-03-31');
    case 'extra':
      return readFlag(text) ?? refuse('a yes or a no');
    case 'source':
      return (
        [...SOURCES, ...suppliers].find((name) => name.toLowerCase() === text.toLowerCase()) ??
        refuse('one of your suppliers. Write regular, express or a name from Items')
      );
    default:
      return text;
  }
}
