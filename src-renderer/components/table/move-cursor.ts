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
  const within = (index: number, count: number): number => Math.max(0, Math.min(count - 1, index));
  return { row: within(row + move[0], rowCount), column: within(column + move[1], columnCount) };
}
