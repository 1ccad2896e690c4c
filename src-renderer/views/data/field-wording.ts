import type { Format } from '../../../shared/basics/format.ts';
import { writeCell, type CellValue } from '../../../shared/import/field-cells.ts';
import type { DeclaredField } from '../../../shared/inputs/field.ts';
import { ITEM_COLUMNS } from '../../../shared/inputs/item-columns.ts';
import type { ItemField, ItemFields } from '../../../shared/inputs/item-settings.ts';
import type { DateRange, Period } from '../../../shared/time/calendar.ts';
import { unitWord, DURATION_UNITS, type Duration } from '../../../shared/time/duration.ts';

export type TimeUnit = Exclude<Duration['unit'], 'period'>;

export const TIME_UNIT_OPTIONS = DURATION_UNITS.filter((unit) => unit !== 'period').map(
  (value) => ({ value, label: `${unitWord(value)}s` }),
);

interface Wording {
  unit?: string;
  hint: string;
}

/** The field's unit and hint, for a plan in that period. */
export function wordingOf({ unit, hint }: DeclaredField, period: Period): Wording {
  return { unit: unit?.replaceAll('{period}', period), hint: hint.replaceAll('{period}', period) };
}

export function fieldWording(field: ItemField, period: Period): Wording {
  return wordingOf(ITEM_COLUMNS[field], period);
}

/** A value as it is read, where `writeCell` gives it as it is typed. */
export function showValue(
  declared: DeclaredField,
  value: CellValue | undefined,
  format: Format,
  period: Period,
): string {
  const { type, optionLabels } = declared;
  if (typeof value === 'number' && type !== 'day-of-month') {
    if (type === 'money') return format.price(value);
    if (type !== 'rate') return format.number(value, 3);
    const isExactTo = (decimals: number): boolean =>
      Math.abs(Number((value * 100).toFixed(decimals)) - value * 100) < 1e-9;
    return format.percent(value, [0, 1, 2].find(isExactTo) ?? 3);
  }
  if (Array.isArray(value)) {
    if (type === 'dates') return format.periods(value.length, period);
    return (value as DateRange[]).map((range) => showRange(range, format)).join('; ');
  }
  if (typeof value === 'object') {
    return format.periods(value.amount, value.unit === 'period' ? period : value.unit);
  }
  if (typeof value !== 'string') return writeCell(declared, value, { decimal: 'point' });
  return type === 'date' ? format.date(value) : (optionLabels?.[value] ?? value);
}

export function showField(
  field: ItemField,
  value: ItemFields[ItemField],
  format: Format,
  period: Period,
): string {
  return showValue(ITEM_COLUMNS[field], value, format, period);
}

function showRange({ from, to }: DateRange, format: Format): string {
  if (from === to) return format.date(to);
  const isOneYear = from.slice(0, 4) === to.slice(0, 4);
  return `${isOneYear ? format.dayAndMonth(from) : format.date(from)} – ${format.date(to)}`;
}
