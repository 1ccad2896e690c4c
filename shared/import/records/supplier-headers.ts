import type { ReceiptField } from '../../inputs/receipt.ts';
import {
  SUPPLIER_COLUMNS,
  SUPPLIER_FIELDS,
  type SupplierColumn,
} from '../../inputs/supplier-columns.ts';
import type { Column } from '../sheet/columns.ts';
import {
  anyOf,
  containing,
  exactly,
  rankOf,
  wordsOf,
  type Ranking,
} from '../sheet/header-words.ts';
import {
  AMOUNT,
  NO_QUANTITY,
  ORDER_NAMES,
  RECEIVED,
  rankingOf,
  withoutMeasure,
} from './field-names.ts';

// The usual headers of supplier and receipt files, as `wordsOf` gives them.

const NAME: Ranking = [
  ...rankingOf({
    usual: '{supplier}(?: name)?, name (?:of )?{supplier}',
    weak: '{supplier} (?:code|id|no|number|account)',
  }),
  [exactly(anyOf('name, company')), 1],
];

const FIELD_NAMES = SUPPLIER_FIELDS.map((field): [SupplierColumn, Ranking] => {
  const { header, label, aliases } = SUPPLIER_COLUMNS[field];
  const clean = exactly(anyOf([header, label].map(wordsOf).join()));
  return [field, [[clean, 9], ...rankingOf(aliases)]];
});

export const SUPPLIER_NAMES = {
  supplier: NAME,
  source: [[exactly(anyOf('source, role')), 3]],
  ...Object.fromEntries(FIELD_NAMES),
} as Record<SupplierColumn, Ranking>;

export function rankAsSupplierColumn({ wordings }: Column, name: SupplierColumn): number {
  const readings = wordings.flatMap((words) => [words, withoutMeasure(words)]);
  return Math.max(0, ...readings.map((words) => rankOf(SUPPLIER_NAMES[name], words)));
}

/** Terms that would change a plan, and that it does not know. */
export const NOT_PLANNED_FOR = exactly(
  anyOf(
    'container (?:volume|weight|cost), min(?:imum)? order value, currency, exchange rate, delivers to',
  ),
);

const PROMISED = anyOf('due, promised?, confirmed, bestatigt\\w*, fallig\\w*, echeance');
const PLANNED = anyOf(
  'eta, expected, scheduled?, planned, requested, required, liefertermin, prevue, prevista',
);
const DELIVERY_DATE = exactly(
  anyOf('delivery(?: date)?, lieferdatum, date de livraison, fecha de entrega, leverdatum'),
);
const NO_DATE = containing(`${AMOUNT}|${anyOf('by, days, value, no, number')}`);

export const RECEIPT_NAMES: Record<ReceiptField, Ranking> = {
  supplier: NAME,
  receivedDate: [
    [NO_DATE, 0],
    [containing(`${PROMISED}|${PLANNED}`), 0],
    [
      containing(
        `${RECEIVED}|${anyOf(`receipt, arrived, actual (?:delivery|arrival), grn? date, wareneingang\\w*,
          we datum, eingangsdatum, reception, recepcion, ricevimento, ontvangst\\w*`)}`,
      ),
      4,
    ],
    [exactly(anyOf('arrival(?: date)?, posting date, buchungsdatum')), 3],
    [DELIVERY_DATE, 2],
  ],
  dueDate: [
    [NO_DATE, 0],
    [containing(PROMISED), 4],
    [containing(PLANNED), 3],
    [DELIVERY_DATE, 2],
  ],
  orderDate: [
    ...ORDER_NAMES.orderDate,
    [NO_DATE, 0],
    [
      containing(anyOf('(?:po|order) (?:sent|placed|created|issued?), ordered, fecha de pedido')),
      2,
    ],
  ],
  quantity: [
    [NO_QUANTITY, 0],
    [containing(`${AMOUNT} ${RECEIVED}|${RECEIVED} ${AMOUNT}`), 4],
    [containing(AMOUNT), 3],
  ],
  reference: [...ORDER_NAMES.reference, [exactly(anyOf('po \\w+ no, purchasing document')), 2]],
};
