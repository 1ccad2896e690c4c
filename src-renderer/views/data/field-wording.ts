import type { Format } from '../../../shared/basics/format.ts';
import { writeItemCell } from '../../../shared/import/item-cells.ts';
import { ITEM_COLUMNS } from '../../../shared/inputs/item-columns.ts';
import type { ItemField, ItemFields } from '../../../shared/inputs/item-settings.ts';
import type { Period } from '../../../shared/time/calendar.ts';

/** The field's unit and hint, for a plan in that period. */
export function fieldWording(field: ItemField, period: Period): { unit?: string; hint: string } {
  const { unit, hint } = ITEM_COLUMNS[field];
  return { unit: unit?.replaceAll('{period}', period), hint: hint.replaceAll('{period}', period) };
}

/** A setting as it is read, where `writeItemCell` gives it as it is typed. */
export function showField(
  field: ItemField,
  value: ItemFields[ItemField],
  format: Format,
  period: Period,
): string {
  if (typeof value === 'number') {
    const { type } = ITEM_COLUMNS[field];
    if (type === 'money') return format.price(value);
    if (type !== 'rate') return format.number(value, 3);
    const isExactTo = (decimals: number): boolean =>
      Math.abs(Number((value * 100).toFixed(decimals)) - value * 100) < 1e-9;
    return format.percent(value, [0, 1, 2].find(isExactTo) ?? 3);
  }
  if (Array.isArray(value)) return format.periods(value.length, period);
  if (typeof value === 'object') {
    return format.periods(value.amount, value.unit === 'period' ? period : value.unit);
  }
  if (typeof value === 'string') return ITEM_COLUMNS[field].optionLabels?.[value] ?? value;
  return writeItemCell(field, value, { decimal: 'point' });
}
