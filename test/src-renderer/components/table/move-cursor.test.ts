import { expect, it } from 'vitest';
import { moveCursor } from '../../../../src-renderer/components/table/move-cursor.ts';

const from = { row: 5, column: 2 };
const grid = { rowCount: 50, columnCount: 6, rowsInView: 20 };

it.each([
  [{ key: 'ArrowDown' }, { row: 6, column: 2 }],
  [{ key: 'PageUp' }, { row: 0, column: 2 }],
  [{ key: 'End' }, { row: 5, column: 5 }],
  [
    { key: 'End', ctrlKey: true },
    { row: 49, column: 5 },
  ],
  [
    { key: 'ArrowLeft', metaKey: true },
    { row: 5, column: 0 },
  ],
  [{ key: 'a' }, undefined],
])('in a grid of cells, %o leads to %o', (key, to) => {
  expect(moveCursor(from, key, grid)).toEqual(to);
});

it('in a list of rows, takes End to the last row and leaves sideways keys to scroll', () => {
  const list = { ...grid, columnCount: 1 };
  expect(moveCursor({ row: 5, column: 0 }, { key: 'End' }, list)).toEqual({ row: 49, column: 0 });
  expect(moveCursor({ row: 5, column: 0 }, { key: 'ArrowRight' }, list)).toBeUndefined();
});
