import { z } from 'zod';
import { SOURCES, type Source } from '../supply/suppliers.ts';
import { dayNumber } from '../time/calendar.ts';
import {
  durationSchema,
  isoDateSchema,
  nonNegative,
  shapeOf,
  shortText,
  withHeaders,
  type FieldDeclaration,
} from './field.ts';
import { ITEM_COLUMNS, SUPPLIER_TERMS } from './item-columns.ts';
import { supplierKey } from './suppliers.ts';

// Every field of a supplier, declared once.

export const MOST_CLOSURES = 200;
/** In days. */
export const LONGEST_CLOSURE = 366;
/** As a day of the month. A shorter month has its order on its own last day. */
export const LAST_DAY = 31;

const DAY_OF_MONTH = 'must be a day of the month from 1 to 31, or “last”';

/** In any unit. The date that long after another can still be written. */
export const LONGEST_TIME = 10_000;

const timeSchema = durationSchema.refine(({ amount }) => amount <= LONGEST_TIME, 'is too long');

const closureSchema = z
  .strictObject({ from: isoDateSchema, to: isoDateSchema })
  .refine(({ from, to }) => from <= to, 'has a closure that ends before it starts')
  .refine(
    ({ from, to }) => !(dayNumber(to) - dayNumber(from) >= LONGEST_CLOSURE),
    `has a closure of more than ${LONGEST_CLOSURE} days`,
  );

const FIELDS = {
  leadTime: {
    ...SUPPLIER_TERMS.LeadTime,
    schema: timeSchema,
    width: 124,
    hint: 'For its items that have none of their own, such as 45 days or 10 working days.',
  },
  orderEvery: {
    label: 'Order interval',
    type: 'duration',
    schema: timeSchema.refine(({ amount }) => amount > 0, 'must be above 0'),
    isInterval: true,
    hint: 'Such as 2 weeks or 1 month. Empty takes an order every {period}.',
    aliases: {
      usual: `orders? every, order(?:ing)? (?:interval|cycle|frequency),
        bestell(?:rhythmus|intervall|zyklus), frequence de commande, frecuencia de pedido`,
    },
  },
  nextOrderDate: {
    label: 'Next order date',
    type: 'date',
    schema: isoDateSchema,
    hint: 'Any date on which it takes an order, as 2027-01-04. The others follow at the interval.',
    aliases: {
      usual: `next order(?: date)?, nachste bestellung, prochaine commande,
        proximo pedido`,
      weak: '(?:first|last) order date',
    },
  },
  orderDay: {
    label: 'Order day',
    type: 'day-of-month',
    schema: z.int(DAY_OF_MONTH).min(1, DAY_OF_MONTH).max(LAST_DAY, DAY_OF_MONTH),
    hint: 'For one order a month: a day from 1 to 31, or “last”.',
    aliases: { usual: 'order day(?: of (?:the )?month)?, day of (?:the )?month, bestelltag' },
  },
  closed: {
    label: 'Closed',
    type: 'date-ranges',
    schema: z.array(closureSchema).max(MOST_CLOSURES, `has more than ${MOST_CLOSURES} closures`),
    hint: 'Such as 2027-02-01..2027-02-21, both days included. Separate several with “;”.',
    aliases: {
      usual: `closed(?: dates)?, closures?, shut downs?, holidays?, betriebsferien, geschlossen,
        fermetures?, cierres?, chiusur[ae]`,
    },
    width: 180,
  },
  productionTime: {
    label: 'Production time',
    type: 'duration',
    schema: timeSchema,
    hint: 'The first part of the lead time, which a closure pauses.',
    aliases: {
      usual: `(?:production|manufacturing)(?: lead)? time, (?:produktions|fertigungs)zeit,
        delai de (?:production|fabrication)`,
    },
  },
  leadTimeSd: {
    label: 'Lead time deviation',
    type: 'duration',
    schema: timeSchema,
    hint: 'The standard deviation of the lead time, and the mean delay. Receipts take over from it.',
    aliases: {
      usual: `(?:lead time|lt) (?:sd|std(?: dev)?|(?:standard )?deviation|variability),
        (?:sd|std dev|standard deviation) (?:of )?lead time`,
    },
  },
  receivingTime: { ...ITEM_COLUMNS.receivingTime, schema: timeSchema },
  orderCost: {
    label: 'Order cost',
    type: 'money',
    schema: nonNegative,
    unit: 'a purchase order',
    hint: 'For a whole purchase order. It is used to recommend an order interval.',
    aliases: SUPPLIER_TERMS.OrderCost.aliases,
  },
} satisfies Record<string, FieldDeclaration>;

export const SUPPLIER_COLUMNS = withHeaders(FIELDS);

export const supplierFieldsSchema = z.strictObject(shapeOf(FIELDS)).partial();

export type SupplierFields = z.infer<typeof supplierFieldsSchema>;
export type SupplierField = keyof SupplierFields;

export const SUPPLIER_FIELDS = supplierFieldsSchema.keyof().options;

export const supplierRowSchema = supplierFieldsSchema.extend({
  supplier: shortText,
  /** Left out, the row holds in both roles. A row with it is laid over that one. */
  source: z.enum(SOURCES).optional(),
});

export type SupplierRow = z.infer<typeof supplierRowSchema>;

export type SupplierColumn = keyof SupplierRow;

/** The columns of a suppliers file. */
export const SUPPLIER_LABELS = {
  supplier: 'Supplier',
  source: 'Source',
  ...Object.fromEntries(SUPPLIER_FIELDS.map((field) => [field, SUPPLIER_COLUMNS[field].label])),
} as Record<SupplierColumn, string>;

/** No two rows of a table have the same. */
export function supplierRowKey({
  supplier,
  source,
}: {
  supplier: string;
  source?: Source;
}): string {
  return `${source ?? 'both'} ${supplierKey(supplier)}`;
}

/** Lays `top` over `base`. An interval and a day of the month are two ways to give one calendar. */
export function overlaySupplierFields(base: SupplierFields, top: SupplierFields): SupplierFields {
  const kept = { ...base };
  if (top.orderEvery) delete kept.orderDay;
  if (top.orderDay) delete kept.orderEvery;
  const entries = SUPPLIER_FIELDS.map((field) => [field, top[field] ?? kept[field]]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** A supplier's terms in one role: its row for that role, laid over its row for both. */
export function supplierFieldsOf(
  rows: ReadonlyMap<string, SupplierRow>,
  supplier: string,
  source: Source,
): SupplierFields {
  return overlaySupplierFields(
    rows.get(supplierRowKey({ supplier })) ?? {},
    rows.get(supplierRowKey({ supplier, source })) ?? {},
  );
}
