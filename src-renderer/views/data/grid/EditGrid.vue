<script setup lang="ts" generic="Row, Key extends string, By extends string">
import { computed, nextTick, reactive, useId, useTemplateRef } from 'vue';
import { countOf } from '../../../../shared/basics/wording.ts';
import DataTable from '../../../components/table/DataTable.vue';
import type { Column, Cursor, Sort } from '../../../components/table/column.ts';
import { useScenarioStore } from '../../../stores/scenario.ts';
import CellContent from './CellContent.vue';
import CellEditor from './CellEditor.vue';
import GridFoot from './GridFoot.vue';
import RefusedCallout from './RefusedCallout.vue';
import { blockOfText } from './clipboard.ts';
import { contains } from './selection.ts';
import { startsWithHeadings, type GridColumn, type Sheet } from './sheet.ts';
import { useCellEditing } from './use-cell-editing.ts';
import { useGridClipboard } from './use-grid-clipboard.ts';
import { useGridInput } from './use-grid-input.ts';
import type { GridRows } from './use-grid-rows.ts';
import { useRangeActions } from './use-range-actions.ts';

/** A row of the list, or the empty one at its foot. */
type Line = { row?: Row };

const props = defineProps<{
  id: string;
  label: string;
  /** Without the menu that shows and hides columns. */
  fixedColumns?: boolean;
  sheet: Sheet<Row, Key>;
  rows: GridRows<Row>;
  /** What is wrong with the cursor's row as a whole. */
  rowFault?: string;
}>();
const sort = defineModel<Sort<By>>('sort');
/** Cells pasted with their headings are a table to import. */
const emit = defineEmits<{ pasteTable: [text: string] }>();

const scenario = useScenarioStore();
const refusalId = useId();
const root = useTemplateRef('root');
const table = useTemplateRef<{
  focus(): void;
  moveTo(cursor: Cursor): Promise<void>;
  shownColumns: GridColumn<Key>[];
}>('table');
const shown = computed(() => table.value?.shownColumns ?? []);

const lines = reactive({
  total: computed(() => {
    const { total, isWholeList, loading, error } = props.rows;
    return total + (isWholeList && !loading && !error ? 1 : 0);
  }),
  loading: computed(() => props.rows.loading),
  error: computed(() => props.rows.error),
  listKey: computed(() => props.rows.listKey),
  at(index: number): Line | undefined {
    const row = props.rows.at(index);
    return row || index === props.rows.total ? { row } : undefined;
  },
  show: props.rows.show,
  reload: props.rows.reload,
});

const { edit, begin, commit } = useCellEditing(() => props.sheet, props.rows);
const input = useGridInput({
  size: () => ({ rowCount: lines.total, columnCount: shown.value.length }),
  listKey: () => props.rows.listKey,
  focus: () => table.value?.focus(),
  moveTo: (to) => void table.value?.moveTo(to),
  edit,
  beginEdit,
  commitEdit: commit,
  clear: () => void actions.clear(),
});
const { cursor, range } = input;
const actions = useRangeActions(
  () => ({ sheet: props.sheet, shown: shown.value, range: range.value }),
  props.rows,
);
const { refused } = actions;

useGridClipboard({
  ...actions,
  hasFocus: () => document.activeElement === root.value?.querySelector('[role=grid]'),
  isText: (column) => !shown.value[range.value.left + column].numeric,
  paste(text) {
    const block = blockOfText(text);
    if (startsWithHeadings(block, props.sheet.columns)) emit('pasteTable', text);
    else void actions.paste(block);
  },
});

function beginEdit(typed?: string): void {
  if (!lines.at(cursor.value.row)) return;
  void table.value?.moveTo(cursor.value);
  begin(cursor.value, shown.value[cursor.value.column].key, typed);
}

function placeOf(row: number, { key }: Column<Line>): Cursor {
  return { row, column: shown.value.findIndex((column) => column.key === key) };
}

const isRange = computed(() => {
  const { top, left, bottom, right } = range.value;
  return top < bottom || left < right;
});

const atCursor = computed(() => {
  const column = shown.value[cursor.value.column];
  const line = lines.at(cursor.value.row);
  return column && line && { column, cell: props.sheet.cellOf(line.row, column.key) };
});

async function goToNewRow(): Promise<void> {
  await props.rows.reload();
  await nextTick();
  await table.value?.moveTo({ row: props.rows.total, column: 0 });
  beginEdit();
}

function dismissRefusal(): void {
  refused.value = undefined;
  table.value?.focus();
}

defineExpose({
  goToNewRow,
  focus: () => table.value?.focus(),
  rowAtCursor: computed(() => props.rows.at(cursor.value.row)),
  selected: actions.selected,
  removeRows: actions.removeRows,
  selectedRowCount: computed(
    () => Math.min(range.value.bottom + 1, props.rows.total) - range.value.top,
  ),
});
</script>

<template>
  <div ref="root" class="edit-grid">
    <RefusedCallout v-if="refused" :refused="refused" @close="dismissRefusal" />
    <DataTable
      :id="id"
      ref="table"
      v-model:sort="sort"
      v-model:cursor="cursor"
      cells
      :fixed-columns="fixedColumns"
      :label="label"
      :columns="sheet.columns"
      :rows="lines"
      @cell-keydown="input.onGridKey"
      @activate="edit || beginEdit()"
    >
      <template #cell="{ row: line, rowIndex, column }">
        <CellContent
          :cell="sheet.cellOf(line.row, column.key as Key)"
          :numeric="column.numeric"
          :selected="isRange && contains(range, placeOf(rowIndex, column))"
          @mousedown="input.onCellPress($event, placeOf(rowIndex, column))"
          @mouseenter="input.onCellEnter($event, placeOf(rowIndex, column))"
          @click.stop
        />
        <div
          v-if="edit?.at.row === rowIndex && edit.key === column.key"
          @keydown="input.onEditorKey"
          @focusout="commit"
        >
          <CellEditor
            v-model="edit.text"
            :column="column"
            :refusal-id="edit.refusal && refusalId"
          />
        </div>
      </template>
    </DataTable>
    <p v-if="edit?.refusal" :id="refusalId" class="refusal small" role="alert">
      {{ edit.refusal }} Esc keeps what was there.
    </p>
    <GridFoot :at-cursor="atCursor" :row-fault="rowFault">
      <slot />
      <span>{{ countOf(rows.total, sheet.noun, scenario.format) }}</span>
    </GridFoot>
  </div>
</template>

<style scoped>
.edit-grid {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
}

.refusal {
  position: fixed;
  position-anchor: --cell-editor;
  position-try-fallbacks:
    flip-block,
    flip-inline,
    flip-block flip-inline;
  top: anchor(bottom);
  left: anchor(left);
  z-index: 5;
  width: 300px;
  margin-block: var(--space-1);
  padding: 6px var(--space-2);
  border: 1px solid var(--danger);
  border-radius: var(--radius);
  background: var(--danger-soft);
  box-shadow: var(--shadow);
}
</style>
