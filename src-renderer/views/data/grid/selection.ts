export interface Cell {
  row: number;
  column: number;
}

/** As in a spreadsheet: typing goes to `active`, and Shift moves `far`, the opposite corner. */
export interface Selection {
  active: Cell;
  far: Cell;
}

/** All four edges are inside the range. */
export interface Range {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

export interface GridSize {
  rows: number;
  columns: number;
  /** Rows that Page Up and Page Down move by. */
  pageRows: number;
}

export interface KeyPress {
  key: string;
  shift: boolean;
  /** Ctrl, or Cmd on a Mac. */
  command: boolean;
}

export function selectCell(cell: Cell): Selection {
  return { active: cell, far: cell };
}

export function rangeOf({ active, far }: Selection): Range {
  return {
    top: Math.min(active.row, far.row),
    left: Math.min(active.column, far.column),
    bottom: Math.max(active.row, far.row),
    right: Math.max(active.column, far.column),
  };
}

export function contains(range: Range, { row, column }: Cell): boolean {
  return row >= range.top && row <= range.bottom && column >= range.left && column <= range.right;
}

/** The nearest cell that is in the grid. */
export function clampCell({ row, column }: Cell, size: GridSize): Cell {
  return {
    row: Math.max(0, Math.min(row, size.rows - 1)),
    column: Math.max(0, Math.min(column, size.columns - 1)),
  };
}

/** The selection after a key, or undefined when the grid leaves that key to others. */
export function selectionAfter(
  selection: Selection,
  press: KeyPress,
  size: GridSize,
): Selection | undefined {
  const { active, far } = selection;
  const last = { row: size.rows - 1, column: size.columns - 1 };
  if (press.key === 'Tab') {
    const next = cellInReadingOrder(active, press.shift ? -1 : 1, size);
    return next && selectCell(next);
  }
  if (press.key === 'Enter') {
    return selectCell(clampCell({ ...active, row: active.row + (press.shift ? -1 : 1) }, size));
  }
  if (press.command && press.key.toLowerCase() === 'a') {
    return { active: { row: 0, column: 0 }, far: last };
  }
  if (press.key === ' ' && press.command) {
    return { active: { ...active, row: 0 }, far: { ...far, row: last.row } };
  }
  if (press.key === ' ' && press.shift) {
    return { active: { ...active, column: 0 }, far: { ...far, column: last.column } };
  }
  const target = destination(press.shift ? far : active, press, size);
  if (!target) return undefined;
  const cell = clampCell(target, size);
  return press.shift ? { active, far: cell } : selectCell(cell);
}

/** Undefined past either end, where Tab leaves the grid. */
function cellInReadingOrder(from: Cell, step: number, size: GridSize): Cell | undefined {
  const index = from.row * size.columns + from.column + step;
  if (index < 0 || index >= size.rows * size.columns) return undefined;
  return { row: Math.floor(index / size.columns), column: index % size.columns };
}

function destination({ row, column }: Cell, press: KeyPress, size: GridSize): Cell | undefined {
  const step = press.command ? Infinity : 1;
  switch (press.key) {
    case 'ArrowUp':
      return { row: row - step, column };
    case 'ArrowDown':
      return { row: row + step, column };
    case 'ArrowLeft':
      return { row, column: column - step };
    case 'ArrowRight':
      return { row, column: column + step };
    case 'PageUp':
      return { row: row - size.pageRows, column };
    case 'PageDown':
      return { row: row + size.pageRows, column };
    case 'Home':
      return { row: press.command ? 0 : row, column: 0 };
    case 'End':
      return { row: press.command ? Infinity : row, column: Infinity };
    default:
      return undefined;
  }
}
