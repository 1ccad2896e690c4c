import { onBeforeUnmount, ref, watch, type Ref } from 'vue';
import type { Cursor } from '../../../components/table/column.ts';
import { useNotices } from '../../../stores/notices.ts';
import type { Change, Sheet } from './sheet.ts';
import type { GridRows } from './use-grid-rows.ts';

export interface CellEdit<Key> {
  at: Cursor;
  key: Key;
  text: string;
  /** Begun by typing over the cell, where an arrow key ends the edit and moves on. */
  replaces: boolean;
  refusal?: string;
}

interface CellEditing<Key> {
  edit: Ref<CellEdit<Key> | undefined>;
  /** Without `typed`, starts from the cell's own text. */
  begin(at: Cursor, key: Key, typed?: string): void;
  /** False if the text was refused: the edit then stays open, with the reason. */
  commit(): boolean;
}

/** The one cell that is being typed into. */
export function useCellEditing<Row, Key extends string>(
  sheet: () => Sheet<Row, Key>,
  rows: GridRows<Row>,
): CellEditing<Key> {
  const notices = useNotices();
  const edit = ref() as Ref<CellEdit<Key> | undefined>;
  let untouchedText: string | undefined;
  /** Its page may have been dropped by the time that the edit ends, after a long scroll. */
  let rowAtStart: Row | undefined;

  function begin(at: Cursor, key: Key, typed?: string): void {
    rowAtStart = rows.at(at.row);
    const { text, locked } = sheet().cellOf(rowAtStart, key);
    if (locked) return notices.tell(locked);
    untouchedText = typed === undefined ? text : undefined;
    edit.value = { at, key, text: typed ?? text, replaces: typed !== undefined };
  }

  function commit(): boolean {
    if (!edit.value) return true;
    const { at, key, text } = edit.value;
    const rowNow = (): Row | undefined => rows.at(at.row) ?? rowAtStart;
    const changeNow = (): Change<Row> =>
      sheet().changeOf([{ row: rowNow(), texts: new Map([[key, text.trim()]]) }]);
    if (text !== untouchedText) {
      const change = changeNow();
      // A fast typist reaches the next cell of a new row before that row has come back.
      const awaitsRow = rows.isSaving && !rowNow();
      const refusal = change.refusals.find((refused) => !awaitsRow || refused.key === key);
      if (refusal) {
        edit.value.refusal = refusal.message;
        return false;
      }
      const saved = awaitsRow
        ? rows.settled().then(() => rows.save(changeNow()))
        : rows.save(change);
      saved.catch(notices.report);
    }
    edit.value = undefined;
    return true;
  }

  watch(
    () => rows.listKey,
    () => (edit.value = undefined),
  );
  // A shortcut can leave the screen while the cell still has the focus.
  onBeforeUnmount(commit);
  return { edit, begin, commit };
}
