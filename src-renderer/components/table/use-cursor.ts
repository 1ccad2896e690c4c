import { watch, type Ref } from 'vue';
import type { Cursor } from './column.ts';
import type { RowSource } from './row-source.ts';

export type Device = 'pointer' | 'keyboard';

interface Table<Row> {
  rows: () => RowSource<Row>;
  columnCount: () => number;
  inView: Readonly<Ref<{ index: number; row?: Row }[]>>;
  isSelected: (row: Row) => boolean;
  select: (row: Row, by: Device) => void;
}

/** Keeps a table's cursor and selection together. Gives the function that moves both. */
export function useCursor<Row>(
  cursor: Ref<Cursor>,
  { rows, columnCount, inView, isSelected, select }: Table<Row>,
): (to: Cursor, by: Device) => void {
  /** Set while the cursor is on a row whose page has not arrived. */
  let awaited: { index: number; by: Device } | undefined;

  function selectWhenLoaded(): void {
    const row = awaited && rows().at(awaited.index);
    if (!awaited || !row) return;
    select(row, awaited.by);
    awaited = undefined;
  }
  watch(inView, selectWhenLoaded);

  // The selection may also change on another screen, or move when the rows are sorted.
  watch(
    () => inView.value.find(({ row }) => row && isSelected(row)),
    (selected) => {
      const atCursor = rows().at(cursor.value.row);
      if (!selected || awaited || (atCursor && isSelected(atCursor))) return;
      cursor.value = { ...cursor.value, row: selected.index };
    },
    { flush: 'post' },
  );

  watch(
    () => rows().listKey,
    () => (cursor.value = { ...cursor.value, row: 0 }),
  );
  watch([() => rows().total, columnCount], ([rowCount, columns]) => {
    const { row, column } = cursor.value;
    if (row < rowCount && column < columns) return;
    cursor.value = {
      row: Math.max(0, Math.min(row, rowCount - 1)),
      column: Math.min(column, columns - 1),
    };
  });

  return (to, by) => {
    cursor.value = to;
    awaited = { index: to.row, by };
    selectWhenLoaded();
  };
}
