import { InvalidArgumentError } from 'commander';
import type { ZodEnum, ZodOptional } from 'zod';
import {
  DATE_ORDERS,
  DECIMAL_MARKS,
  LAYOUTS,
  SEPARATORS,
  WEEKDAYS,
  mappingSchema,
  type Choice,
  type Mapping,
} from '../../shared/import/mapping.ts';
import { headerOf } from '../../shared/inputs/field.ts';
import { TABLE_FIELDS } from '../../shared/inputs/tables.ts';
import { PERIODS, isIsoDate } from '../../shared/time/calendar.ts';

// The flag for each choice in reading a file.

interface Flag {
  name: string;
  /** Its values, or what to call its argument. */
  takes: readonly string[] | string;
  help: string;
  parse?(text: string, earlier: unknown): unknown;
}

const { shape } = mappingSchema;
export const NONE = 'none';

function refuse(advice: string): never {
  throw new InvalidArgumentError(advice);
}

export const parseColumnList = (text: string): string[] =>
  text === NONE ? [] : text.split(',').map((name) => name.trim());
const rowNumber =
  (least: number) =>
  (text: string): number =>
    /^\d{1,9}$/.test(text) && Number(text) >= least
      ? Number(text)
      : refuse(`Give a row number from ${least}.`);

function pairOf(text: string, form: string): [string, string] {
  const at = text.indexOf('=');
  return at > 0 ? [text.slice(0, at), text.slice(at + 1)] : refuse(`Write it as ${form}.`);
}

function fieldColumn(text: string, earlier: unknown): Mapping['columns'] {
  const [name, column] = pairOf(text, 'FIELD=COLUMN');
  const field =
    TABLE_FIELDS.find((each) => headerOf(each) === name) ??
    refuse(`The fields are ${TABLE_FIELDS.map(headerOf).join(', ')}.`);
  return { ...(earlier as Mapping['columns']), [field]: column === NONE ? null : column };
}

function parseOnly(text: string): Mapping['only'] | typeof NONE {
  if (text === NONE) return NONE;
  const [column, value] = pairOf(text, 'COLUMN=VALUE');
  return { column, value };
}

function oneOf(name: string, schema: ZodOptional<ZodEnum>, help: string): Flag {
  return { name, takes: schema.unwrap().options.map(String), help };
}

export const FLAGS: Record<Choice, Flag> = {
  item: {
    name: 'item',
    takes: 'columns',
    help: 'item columns, by header or number',
    parse: parseColumnList,
  },
  date: {
    name: 'date-column',
    takes: 'columns',
    help: 'date columns, such as Year,Month',
    parse: parseColumnList,
  },
  quantity: { name: 'quantity', takes: 'column', help: 'quantity column' },
  sheet: { name: 'sheet', takes: 'name', help: 'sheet of a workbook' },
  period: { name: 'period', takes: PERIODS, help: 'period to plan by' },
  weekStart: { name: 'week-start', takes: WEEKDAYS, help: 'first day of a week' },
  layout: { name: 'layout', takes: LAYOUTS, help: 'what the columns are' },
  only: { name: 'only', takes: 'column=value', help: 'read only these rows', parse: parseOnly },
  headerRow: {
    name: 'header-row',
    takes: 'row',
    help: 'row of the header, 0 for none',
    parse: rowNumber(0),
  },
  firstRow: { name: 'first-row', takes: 'row', help: 'first row of data', parse: rowNumber(1) },
  dateOrder: { name: 'date-order', takes: DATE_ORDERS, help: 'order of day, month and year' },
  decimal: { name: 'decimal', takes: DECIMAL_MARKS, help: 'decimal mark' },
  separator: { name: 'separator', takes: SEPARATORS, help: 'separator of cells' },
  encoding: { name: 'encoding', takes: 'name', help: 'encoding, such as windows-1250' },
  firstDate: {
    name: 'first-date',
    takes: 'date',
    help: 'first day of numbered periods',
    parse: (text) => (isIsoDate(text) ? text : refuse('Write it as YYYY-MM-DD.')),
  },
  demandSign: oneOf('demand-sign', shape.demandSign, 'sign of goods that go out'),
  returns: oneOf('returns', shape.returns, 'negative quantities'),
  cancelled: oneOf('cancelled', shape.cancelled, 'lines marked as cancelled'),
  gaps: oneOf('gaps', shape.gaps, "periods absent inside an item's life"),
  afterLast: oneOf('after-last', shape.afterLast, "periods after an item's last figure"),
  partialPeriods: oneOf(
    'partial-periods',
    shape.partialPeriods,
    'a part-covered first or last period',
  ),
  futureLines: oneOf('future-lines', shape.futureLines, 'a few lines far beyond the rest'),
  duplicates: oneOf('duplicates', shape.duplicates, 'lines that repeat an item and a date'),
  letterCase: oneOf('letter-case', shape.letterCase, 'codes that differ only by case'),
  blankItems: oneOf('blank-items', shape.blankItems, 'lines with no item or no date'),
  unreadable: oneOf('unreadable', shape.unreadable, 'rows that cannot be read'),
  yesMeans: oneOf('yes-means', shape.yesMeans, 'what a yes stands for'),
  leadTimeUnit: oneOf('lead-time-unit', shape.leadTimeUnit, 'unit of lead times that have none'),
  columns: {
    name: 'column',
    takes: 'field=column',
    help: "a field's column; may be repeated",
    parse: fieldColumn,
  },
};
