import { clamp } from '../../../shared/basics/numbers.ts';
import type { Cursor } from './column.ts';

interface Grid {
  rowCount: number;
  /** 1 where the keyboard moves by whole rows. */
  columnCount: number;
  rowsInView: number;
}

/** Where a key takes the cursor, as in a spreadsheet; undefined for any other key. */
export function moveCursor(
  { row, column }: Cursor,
  { key, ctrlKey, metaKey }: Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey'>,
  { rowCount, columnCount, rowsInView }: Grid,
): Cursor | undefined {
  const toEdge = ctrlKey || metaKey;
  const step = toEdge ? Infinity : 1;
  const byCell = columnCount > 1;
  const endsMoveRows = toEdge || !byCell ? Infinity : 0;
  const moves: Record<string, [rows: number, columns: number] | undefined> = {
    ArrowUp: [-step, 0],
    ArrowDown: [step, 0],
    ArrowLeft: byCell ? [0, -step] : undefined,
    ArrowRight: byCell ? [0, step] : undefined,
    PageUp: [-rowsInView, 0],
    PageDown: [rowsInView, 0],
    Home: [-endsMoveRows, -Infinity],
    End: [endsMoveRows, Infinity],
  };
  const move = moves[key];
  if (!move || rowCount === 0) return undefined;
  return {
    row: clamp(row + move[0], 0, rowCount - 1),
    column: clamp(column + move[1], 0, columnCount - 1),
  };
}
