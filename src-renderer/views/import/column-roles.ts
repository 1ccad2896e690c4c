import type { ImportPreview, PreviewColumn } from '../../../shared/import/imported-table.ts';
import type { Mapping } from '../../../shared/import/mapping.ts';
import { INPUT_TABLES, type TableField } from '../../../shared/inputs/tables.ts';

/** `other` is whatever the reader makes of a column by itself: often nothing. */
export type Role = 'item' | 'date' | 'figure' | TableField | 'other';

export function roleOf({ reading }: ImportPreview, { name }: PreviewColumn): Role {
  if (reading.item?.includes(name)) return 'item';
  if (reading.date?.includes(name)) return 'date';
  if (reading.layout === 'long' && reading.quantity === name) return 'figure';
  const [field] = Object.entries(reading.columns ?? {}).find(([, column]) => column === name) ?? [];
  return (field as TableField | undefined) ?? 'other';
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
  const { columns, form } = INPUT_TABLES[kind];
  const named = Object.entries(columns ?? {}) as [Role, string][];
  if (columns) return form === 'supplier-terms' ? named : [item, ...named];
  if (reading.layout === 'periods-across') return [item];
  if (reading.layout === 'items-across') return [['date', 'Date']];
  return [
    item,
    ['date', 'Date'],
    ['figure', form === 'availability' ? 'Stock' : form === 'demand' ? 'Demand' : 'Forecast'],
  ];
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
  if (INPUT_TABLES[preview.kind].columns) {
    const isField = (each: Role): boolean => each !== 'item' && each !== 'other';
    change.columns = {
      ...mapping.columns,
      ...(isField(before) && { [before]: null }),
      ...(isField(role) && { [role]: column.name }),
    };
  }
  return change;
}
