import type { ImportPreview, PreviewColumn } from '../../../shared/import/imported-table.ts';
import { ORDER_FIELDS, type Field, type Mapping } from '../../../shared/import/mapping.ts';
import { ORDER_LABELS } from '../../../shared/import/records/order-labels.ts';
import { ITEM_COLUMNS } from '../../../shared/inputs/item-columns.ts';
import { ITEM_FIELDS } from '../../../shared/inputs/item-settings.ts';

/** `other` is whatever the reader makes of a column by itself: often nothing. */
export type Role = 'item' | 'date' | 'figure' | Field | 'other';

export function roleOf({ reading }: ImportPreview, { name }: PreviewColumn): Role {
  if (reading.item?.includes(name)) return 'item';
  if (reading.date?.includes(name)) return 'date';
  if (reading.layout === 'long' && reading.quantity === name) return 'figure';
  const [field] = Object.entries(reading.columns ?? {}).find(([, column]) => column === name) ?? [];
  return (field as Field | undefined) ?? 'other';
}

export function roleOptions(
  preview: ImportPreview,
  column: PreviewColumn,
): { value: Role; label: string }[] {
  const ownLabel = roleOf(preview, column) === 'other' ? column.role : undefined;
  const roles: [Role, string][] = [['other', ownLabel ?? 'Not read'], ...rolesIn(preview)];
  return roles.map(([value, label]) => ({ value, label }));
}

function rolesIn({ kind, reading }: ImportPreview): [Role, string][] {
  const item: [Role, string] = ['item', 'Item'];
  if (kind === 'items') {
    return [
      item,
      ...ITEM_FIELDS.map((field): [Role, string] => [field, ITEM_COLUMNS[field].label]),
    ];
  }
  if (kind === 'open-orders') {
    return [item, ...ORDER_FIELDS.map((field): [Role, string] => [field, ORDER_LABELS[field]])];
  }
  if (reading.layout === 'periods-across') return [item];
  if (reading.layout === 'items-across') return [['date', 'Date']];
  return [item, ['date', 'Date'], ['figure', kind === 'history' ? 'Demand' : 'Stock']];
}

/** The choices that take a column out of its present role and give it another. */
export function changeOfRole(preview: ImportPreview, column: PreviewColumn, role: Role): Mapping {
  const { reading, mapping, columns } = preview;
  const before = roleOf(preview, column);
  const change: Mapping = {};
  for (const list of ['item', 'date'] as const) {
    if (before !== list && role !== list) continue;
    const isIn = (each: PreviewColumn): boolean =>
      each === column ? role === list : !!reading[list]?.includes(each.name);
    change[list] = columns.filter(isIn).map(({ name }) => name);
  }
  // A second date column completes a year or a month, but replaces a date that could be read.
  if (role === 'date' && preview.ready && reading.date?.length === 1) change.date = [column.name];
  if (before === 'figure') change.quantity = undefined;
  if (role === 'figure') change.quantity = column.name;
  if (preview.kind === 'items' || preview.kind === 'open-orders') {
    const isField = (each: Role): boolean => each !== 'item' && each !== 'other';
    change.columns = {
      ...mapping.columns,
      ...(isField(before) && { [before]: null }),
      ...(isField(role) && { [role]: column.name }),
    };
  }
  return change;
}
