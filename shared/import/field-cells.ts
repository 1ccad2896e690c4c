import { InputError } from '../basics/input-error.ts';
import type { CellType, DeclaredField } from '../inputs/field.ts';
import { LAST_DAY } from '../inputs/supplier-columns.ts';
import { addPeriods, isIsoDate, type DateRange, type IsoDate } from '../time/calendar.ts';
import { unitWord, type Duration } from '../time/duration.ts';
import { folded, isEmptyValue, quoted, textOf, type Cell } from './cells/cell.ts';
import { splitDateRanges } from './cells/date-ranges.ts';
import { durationUnitOf, intervalNamed, splitDuration } from './cells/durations.ts';
import { readFlag } from './cells/flags.ts';
import { readNumber, withoutNoise, writeNumber } from './cells/numbers.ts';
import type { DecimalMark } from './mapping.ts';

export interface CellStyle {
  /** Decides 1,234. For typed cells, `decimalMarkOf(locale)`. */
  decimal: DecimalMark;
  /** The unit of a bare lead time, where the header gives one. */
  unit?: Duration['unit'];
  /** Whether a bare rate below 1 is in percent too, as in a column of 0.5, 2 and 4.5. */
  inPercent?: boolean;
  /** The day that a text means. Left out, only YYYY-MM-DD is read. */
  dateOf?(text: string): IsoDate | undefined;
}

export type CellValue = string | number | boolean | Duration | string[] | DateRange[];

/** Undefined for an empty cell. Throws an InputError that gives the cause and the fix. */
export function parseCell(
  declared: DeclaredField,
  cell: Cell,
  style: CellStyle,
): CellValue | undefined {
  const text = textOf(cell);
  const { type, label, schema } = declared;
  // An error such as #N/A is refused, because the default may be wrong for this item.
  if (type === 'text' ? text === '' : isEmptyValue(text) && !text.startsWith('#')) return undefined;
  const ownStyle: CellStyle = typeof cell === 'number' ? { ...style, decimal: 'point' } : style;
  const checked = schema.safeParse(PARSERS[type](text, ownStyle, declared));
  if (checked.success) return checked.data as CellValue;
  const cause = checked.error.issues[0].message;
  throw new InputError(`${label} ${cause}, and it is ${quoted(text)}. Correct it or empty it.`);
}

/** The text that `parseCell` reads as the same value. */
export function writeCell(
  { type }: DeclaredField,
  value: CellValue | undefined,
  { decimal }: CellStyle,
): string {
  if (value === undefined) return '';
  if (typeof value === 'string') return value;
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (Array.isArray(value)) return value.map(writeDates).join(type === 'dates' ? ' ' : '; ');
  if (typeof value === 'number') {
    if (type === 'day-of-month' && value === LAST_DAY) return 'last';
    return type === 'rate' ? `${writeNumber(value * 100, decimal)}%` : writeNumber(value, decimal);
  }
  const amount = writeNumber(value.amount, decimal);
  if (value.unit === 'period') return amount;
  return `${amount} ${unitWord(value.unit)}${value.amount === 1 ? '' : 's'}`;
}

function writeDates(dates: IsoDate | DateRange): string {
  if (typeof dates === 'string') return dates;
  return dates.from === dates.to ? dates.from : `${dates.from}..${dates.to}`;
}

function refuse(text: string, wanted: string, examples: string): never {
  throw new InputError(`${quoted(text)} is not ${wanted}. Write it as ${examples}.`);
}

function parseNumber(text: string, { decimal }: CellStyle): number {
  return (
    readNumber(text, decimal) ?? refuse(text, 'a number', `120 or ${writeNumber(4.5, decimal)}`)
  );
}

function parseRate(text: string, style: CellStyle, { header }: DeclaredField): number {
  const figure = text.replace(/\s*%$|^%\s*/, '');
  // No rate runs into the thousands, so the mark in 99,500 is a decimal one.
  const value =
    readNumber(figure, figure.includes(',') ? 'comma' : 'point') ??
    refuse(text, 'a percentage', `25% or ${writeNumber(0.25, style.decimal)}`);
  const fromPercent = withoutNoise(value / 100);
  if (figure !== text || style.inPercent) return fromPercent;
  if (header === 'holding_rate' && value > 1 && value < 3) {
    const share = writeNumber(value * 100, style.decimal);
    throw new InputError(`${quoted(text)} may mean ${text}% or ${share}% a year. Add the % sign.`);
  }
  return value > 1 ? fromPercent : value;
}

function parseDuration(
  text: string,
  { decimal, unit: bareUnit }: CellStyle,
  { header, isInterval }: DeclaredField,
): Duration {
  const interval = isInterval && intervalNamed(text);
  if (interval) return interval;
  const { figure, word } = splitDuration(text);
  const amount = readNumber(figure, decimal);
  const unit = word === '' ? (bareUnit ?? 'period') : durationUnitOf(word);
  if (amount === undefined || !unit)
    refuse(
      text,
      header.endsWith('lead_time') ? 'a lead time' : 'a length of time',
      '45 days, 6 weeks or 2 months',
    );
  return { amount, unit };
}

function parseChoice(text: string, _style: CellStyle, field: DeclaredField): string {
  const { options = [], label } = field;
  const letters = (words: string): string => folded(words).replace(/[^a-z]/g, '');
  const option = options.find((name) => letters(name) === letters(text));
  const wanted = /^[aeiou]/i.test(label) ? `a kind of ${label}` : `a ${label}`;
  return option ?? refuse(text, wanted.toLowerCase(), `one of ${options.join(', ')}`);
}

function parseDates(text: string): string[] {
  const dates = text.split(/[\s,;|]+/).filter(Boolean);
  return dates.every(isIsoDate) ? dates : refuse(text, 'a list of dates', '2025-03-03 2025-03-10');
}

function parseDate(text: string, style: CellStyle): IsoDate {
  return dayOf(text, style) ?? refuse(text, 'a date', '2027-01-04');
}

function dayOf(text: string, style: CellStyle): IsoDate | undefined {
  return style.dateOf ? style.dateOf(text) : [text].find(isIsoDate);
}

function parseDateRanges(text: string, style: CellStyle): DateRange[] {
  return splitDateRanges(text).map((ends) => {
    const [from, to] = ends.map(
      (end) =>
        dayOf(end, style) ??
        refuse(
          end || text,
          'a day or a range of days',
          '2027-02-01..2027-02-21, with ; between several',
        ),
    );
    if (from <= to) return { from, to };
    // "24 Dec to 6 Jan 2027" begins in the year before the one that it names.
    const overNewYear =
      !text.includes(ends[0]) && from.slice(5, 7) >= '11' && to.slice(5, 7) <= '03';
    if (overNewYear) return { from: addPeriods(from, 'month', -12), to };
    throw new InputError(
      `The closure from ${from} to ${to} ends before it starts. Put its first day first.`,
    );
  });
}

const LAST = /^(last|end|eom|ultimo|letzte[rn]?|dernier|fin|laatste)\b/;

function parseDayOfMonth(text: string): number {
  if (LAST.test(folded(text))) return LAST_DAY;
  const day = /^(\d+)(?:st|nd|rd|th|er|\.0?)?$/i.exec(text)?.[1];
  return Number(
    day ??
      refuse(
        text,
        'a day of the month',
        '15 or last. For a weekday, give an order interval and a next order date',
      ),
  );
}

const PARSERS: Record<CellType, (text: string, style: CellStyle, field: DeclaredField) => unknown> =
  {
    text: (text) => text,
    number: parseNumber,
    money: parseNumber,
    rate: parseRate,
    duration: parseDuration,
    'yes-no': (text) => readFlag(text) ?? refuse(text, 'a yes or a no', 'yes or no'),
    choice: parseChoice,
    date: parseDate,
    dates: parseDates,
    'date-ranges': parseDateRanges,
    'day-of-month': parseDayOfMonth,
  };
