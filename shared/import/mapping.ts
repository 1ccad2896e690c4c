import { z } from 'zod';
import { isoDateSchema } from '../inputs/field.ts';
import { TABLE_FIELDS } from '../inputs/tables.ts';
import { PERIODS } from '../time/calendar.ts';
import { DURATION_UNITS } from '../time/duration.ts';

export const LAYOUTS = ['long', 'periods-across', 'items-across'] as const;
export type Layout = (typeof LAYOUTS)[number];

export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export const DECIMAL_MARKS = ['point', 'comma'] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

export const SEPARATORS = ['comma', 'semicolon', 'tab', 'pipe', 'space'] as const;
export type Separator = (typeof SEPARATORS)[number];

export const WEEKDAYS = [
  'monday',
  'tuesday',
  'wednesday',
  'thursday',
  'friday',
  'saturday',
  'sunday',
] as const;

/** A column by its header, or by its number from 1. */
const column = z.union([z.string().max(500), z.int().positive()]);
export type ColumnName = z.infer<typeof column>;

const columns = z.array(column).max(8);

/** The planner's choices for reading a file. Whatever is left out is guessed. */
export const mappingSchema = z
  .object({
    sheet: z.string().max(500),
    /** Such as utf-8 or windows-1250. */
    encoding: z.string().max(40),
    separator: z.enum(SEPARATORS),
    /** From 1, as a spreadsheet counts. 0 for a file with no header. */
    headerRow: z.int().min(0),
    /** The first row of data. All rows from `headerRow` up to it are header. */
    firstRow: z.int().positive(),
    decimal: z.enum(DECIMAL_MARKS),
    dateOrder: z.enum(DATE_ORDERS),
    /** Several are joined with `|`. None for a single series. */
    item: columns,

    layout: z.enum(LAYOUTS),
    /** Several for a year, a month or week, and a day. None numbers the rows in their order. */
    date: columns,
    /** With periods across, the words that the headers of the demand columns share. null counts rows. */
    quantity: column.nullable(),
    /** Reads only the rows that have this value in this column. null reads all. */
    only: z.strictObject({ column, value: z.string().max(500) }).nullable(),
    period: z.enum(PERIODS),
    weekStart: z.enum(WEEKDAYS),
    /** Puts periods that are only numbered on the calendar. */
    firstDate: isoDateSchema,
    /** A stock ledger writes what goes out as negative. */
    demandSign: z.enum(['positive', 'negative']),
    /** Whether negative quantities are taken off their period's demand. */
    returns: z.enum(['net', 'ignore']),
    /** Lines whose status says that they were cancelled. */
    cancelled: z.enum(['keep', 'omit']),
    /** Blank and absent periods inside an item's life. */
    gaps: z.enum(['zero', 'unknown']),
    /** Blank and absent periods after an item's last figure. */
    afterLast: z.enum(['zero', 'ended']),
    /** A first or last period that the file covers only in part. */
    partialPeriods: z.enum(['omit', 'keep']),
    /** A few lines that lie far beyond the rest of a history. */
    futureLines: z.enum(['omit', 'keep']),
    /** Lines that repeat an item and a date. */
    duplicates: z.enum(['sum', 'last']),
    /** Codes that differ only by upper and lower case. */
    letterCase: z.enum(['distinct', 'merge']),
    /** Lines with no item code or no date: `above` repeats the one above, as in a pivot table. */
    blankItems: z.enum(['skip', 'above']),
    unreadable: z.enum(['refuse', 'skip']),
    /** What a yes means in a file of stock-outs. */
    yesMeans: z.enum(['in-stock', 'out-of-stock']),

    /** Of lead times that have no unit in their cell or their header. */
    leadTimeUnit: z.enum(DURATION_UNITS),
    /** For a table with named columns: each field's column, or null to leave the field unread. */
    columns: z.partialRecord(z.enum(TABLE_FIELDS), column.nullable()),
  })
  .partial();

export type Mapping = z.infer<typeof mappingSchema>;
export type Choice = keyof Mapping;
