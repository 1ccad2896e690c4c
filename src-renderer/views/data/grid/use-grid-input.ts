import { computed, ref, watch, type ComputedRef, type Ref } from 'vue';
import type { Cursor } from '../../../components/table/column.ts';
import { moveCursor } from '../../../components/table/move-cursor.ts';
import { rangeOf, selectionAfter, type GridSize, type Range } from './selection.ts';
import type { CellEdit } from './use-cell-editing.ts';

interface InputGrid {
  size(): GridSize;
  /** Changes when the rows are others, or in another order. */
  listKey(): string;
  focus(): void;
  moveTo(cursor: Cursor): void;
  edit: Ref<CellEdit<string> | undefined>;
  beginEdit(typed?: string): void;
  commitEdit(): boolean;
  clear(): void;
}

interface GridInput {
  cursor: Ref<Cursor>;
  range: ComputedRef<Range>;
  onGridKey(event: KeyboardEvent): void;
  onEditorKey(event: KeyboardEvent): void;
  onCellPress(event: MouseEvent, cell: Cursor): void;
  onCellEnter(event: MouseEvent, cell: Cursor): void;
}

const MOVING_KEY = /^(Arrow|Page|Home$|End$)/;

/** A spreadsheet's keys and mouse, on top of the table's own cursor. */
export function useGridInput(grid: InputGrid): GridInput {
  const cursor = ref<Cursor>({ row: 0, column: 0 });
  const anchor = ref<Cursor>();
  const selection = computed(() => ({
    cursor: cursor.value,
    anchor: anchor.value ?? cursor.value,
  }));
  /** Where a run of Tabs began: Enter returns there on the next row. */
  let firstTabbedColumn: number | undefined;
  /** Tab moves between cells, so Escape and then Tab is the keyboard's way out. */
  let tabLeaves = false;

  function select(event: KeyboardEvent): boolean {
    const next = selectionAfter(selection.value, event, grid.size());
    if (!next) return false;
    if (event.key === 'Enter') next.cursor.column = firstTabbedColumn ?? next.cursor.column;
    firstTabbedColumn =
      event.key === 'Tab' ? (firstTabbedColumn ?? cursor.value.column) : undefined;
    anchor.value = next.anchor === next.cursor ? undefined : next.anchor;
    grid.moveTo(next.cursor);
    return true;
  }

  function onGridKey(event: KeyboardEvent): void {
    const { key, shiftKey, ctrlKey, metaKey, altKey } = event;
    if (key === 'Shift' || (key === 'Tab' && tabLeaves)) return;
    tabLeaves = key === 'Escape';
    // AltGr, which types € and @, counts as Ctrl with Alt.
    const isTyped = [...key].length === 1 && !metaKey && (!ctrlKey || altKey);
    if (MOVING_KEY.test(key) || key === 'Escape') {
      anchor.value = shiftKey ? selection.value.anchor : undefined;
      firstTabbedColumn = undefined;
      return;
    }
    // The accent or the input method's text arrives in the editor once that has the focus.
    if (key === 'Dead' || key === 'Process') return grid.beginEdit('');
    if (select(event)) return event.preventDefault();
    if (key === 'F2') grid.beginEdit();
    else if (key === 'Delete' || key === 'Backspace') grid.clear();
    else if (isTyped) grid.beginEdit(key);
    else return;
    event.preventDefault();
  }

  function onEditorKey(event: KeyboardEvent): void {
    if (event.isComposing || !grid.edit.value) return;
    const { key } = event;
    const arrowEnds = grid.edit.value.replaces && !grid.edit.value.refusal;
    const byArrow = arrowEnds && moveCursor(cursor.value, event, { ...grid.size(), rowsInView: 0 });
    if (key === 'Escape') grid.edit.value = undefined;
    else if (key === 'Enter' || key === 'Tab') void (grid.commitEdit() && select(event));
    else if (byArrow && key.startsWith('Arrow')) void (grid.commitEdit() && grid.moveTo(byArrow));
    else return;
    event.preventDefault();
    if (!grid.edit.value) grid.focus();
  }

  function onCellPress(event: MouseEvent, cell: Cursor): void {
    if (event.button !== 0) return;
    event.preventDefault();
    if (!grid.commitEdit()) return;
    anchor.value = event.shiftKey ? selection.value.anchor : undefined;
    firstTabbedColumn = undefined;
    tabLeaves = false;
    grid.moveTo(cell);
    grid.focus();
  }

  function onCellEnter(event: MouseEvent, cell: Cursor): void {
    if (event.buttons !== 1 || grid.edit.value) return;
    anchor.value = selection.value.anchor;
    grid.moveTo(cell);
  }

  watch(
    [grid.listKey, () => grid.size().rowCount, () => grid.size().columnCount],
    () => (anchor.value = undefined),
  );

  const range = computed(() => rangeOf(selection.value));
  return { cursor, range, onGridKey, onEditorKey, onCellPress, onCellEnter };
}
