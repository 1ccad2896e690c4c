import { ITEM_COLUMNS } from '../inputs/item-columns.ts';
import type { ItemField, ItemFields } from '../inputs/item-settings.ts';
import type { Cell } from './cells/cell.ts';
import { parseCell, writeCell, type CellStyle } from './field-cells.ts';

/** Undefined for an empty cell. Throws an InputError that gives the cause and the fix. */
export function parseItemCell<Name extends ItemField>(
  field: Name,
  cell: Cell,
  style: CellStyle,
): ItemFields[Name] {
  return parseCell(ITEM_COLUMNS[field], cell, style) as ItemFields[Name];
}

/** The text that `parseItemCell` reads as the same value. */
export function writeItemCell(
  field: ItemField,
  value: ItemFields[ItemField],
  style: CellStyle,
): string {
  return writeCell(ITEM_COLUMNS[field], value, style);
}
