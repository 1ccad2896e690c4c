import type { Cursor } from '../../../components/table/column.ts';

/** The cells between the cursor and the anchor, which stays behind when Shift is held. */
export interface Selection {
  cursor: Cursor;
  anchor: Cursor;
}

/** All four edges are inside the range. */
export interface Range {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

export interface GridSize {
  rowCount: number;
  columnCount: number;
}

type KeyPress = Pick<KeyboardEvent, 'key' | 'shiftKey' | 'ctrlKey' | 'metaKey'>;

export function rangeOf({ cursor, anchor }: Selection): Range {
  return {
    top: Math.min(cursor.row, anchor.row),
    left: Math.min(cursor.column, anchor.column),
    bottom: Math.max(cursor.row, anchor.row),
    right: Math.max(cursor.column, anchor.column),
  };
}

export function contains(range: Range, { row, column }: Cursor): boolean {
  return row >= range.top && row <= range.bottom && column >= range.left && column <= range.right;
}

/** What a spreadsheet's keys do beyond a table's own. Undefined for any other key. */
export function selectionAfter(
  { cursor, anchor }: Selection,
  { key, shiftKey, ctrlKey, metaKey }: KeyPress,
  { rowCount, columnCount }: GridSize,
): Selection | undefined {
  const only = (cell: Cursor): Selection => ({ cursor: cell, anchor: cell });
  const [lastRow, lastColumn] = [rowCount - 1, columnCount - 1];
  const step = shiftKey ? -1 : 1;
  if (key === 'Enter') {
    return only({ ...cursor, row: Math.max(0, Math.min(cursor.row + step, lastRow)) });
  }
  if (key === 'Tab') {
    const index = cursor.row * columnCount + cursor.column + step;
    // Past either end, Tab leaves the grid.
    if (index < 0 || index >= rowCount * columnCount) return undefined;
    return only({ row: Math.floor(index / columnCount), column: index % columnCount });
  }
  if ((ctrlKey || metaKey) && key.toLowerCase() === 'a') {
    return { cursor: { row: 0, column: 0 }, anchor: { row: lastRow, column: lastColumn } };
  }
  if (key === ' ' && ctrlKey) {
    return { cursor: { ...cursor, row: 0 }, anchor: { ...anchor, row: lastRow } };
  }
  if (key === ' ' && shiftKey) {
    return { cursor: { ...cursor, column: 0 }, anchor: { ...anchor, column: lastColumn } };
  }
  return undefined;
}
