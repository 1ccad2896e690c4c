import { InputError } from '../basics/input-error.ts';
import type { CellType, DeclaredField } from '../inputs/field.ts';
import { ITEM_COLUMNS } from '../inputs/item-columns.ts';
import type { ItemField, ItemFields } from '../inputs/item-settings.ts';
import { isIsoDate } from '../time/calendar.ts';
import type { Duration } from '../time/duration.ts';
import { folded, isEmptyValue, quoted, textOf, type Cell } from './cells/cell.ts';
import { durationUnitOf, splitDuration } from './cells/durations.ts';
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
}

/** Undefined for an empty cell. Throws an InputError that gives the cause and the fix. */
export function parseItemCell<Name extends ItemField>(
  field: Name,
  cell: Cell,
  style: CellStyle,
): ItemFields[Name] {
  const text = textOf(cell);
  const declared = ITEM_COLUMNS[field];
  const { type, label, schema } = declared;
  // An error such as #N/A is refused, because the default may be wrong for this item.
  if (type === 'text' ? text === '' : isEmptyValue(text) && !text.startsWith('#')) return undefined;
  const ownStyle: CellStyle = typeof cell === 'number' ? { ...style, decimal: 'point' } : style;
  const checked = schema.safeParse(PARSERS[type](text, ownStyle, declared));
  if (checked.success) return checked.data as ItemFields[Name];
  const cause = checked.error.issues[0].message;
  throw new InputError(`${label} ${cause}, and it is ${quoted(text)}. Correct it or empty it.`);
}

/** The text that `parseItemCell` reads as the same value. */
export function writeItemCell(
  field: ItemField,
  value: ItemFields[ItemField],
  { decimal }: CellStyle,
): string {
  if (value === undefined) return '';
  if (typeof value === 'string') return value;
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (Array.isArray(value)) return value.join(' ');
  if (typeof value === 'number') {
    const isRate = ITEM_COLUMNS[field].type === 'rate';
    return isRate ? `${writeNumber(value * 100, decimal)}%` : writeNumber(value, decimal);
  }
  const amount = writeNumber(value.amount, decimal);
  if (value.unit === 'period') return amount;
  return `${amount} ${value.unit}${value.amount === 1 ? '' : 's'}`;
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

function parseDuration(text: string, { decimal, unit: bareUnit }: CellStyle): Duration {
  const { figure, word } = splitDuration(text);
  const amount = readNumber(figure, decimal);
  const unit = word === '' ? (bareUnit ?? 'period') : durationUnitOf(word);
  if (amount === undefined || !unit) refuse(text, 'a lead time', '45 days, 6 weeks or 2 months');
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

const PARSERS: Record<CellType, (text: string, style: CellStyle, field: DeclaredField) => unknown> =
  {
    text: (text) => text,
    number: parseNumber,
    money: parseNumber,
    rate: parseRate,
    duration: parseDuration,
    'yes-no': (text) => readFlag(text) ?? refuse(text, 'a yes or a no', 'yes or no'),
    choice: parseChoice,
    dates: parseDates,
  };
