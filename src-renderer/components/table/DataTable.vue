<script setup lang="ts" generic="Row, By extends string">
import { Columns3 } from '@lucide/vue';
import {
  computed,
  nextTick,
  onBeforeUnmount,
  onMounted,
  ref,
  useId,
  useTemplateRef,
  watch,
} from 'vue';
import AppMenu from '../AppMenu.vue';
import EmptyState from '../EmptyState.vue';
import ErrorState from '../ErrorState.vue';
import LoadingState from '../LoadingState.vue';
import { recoverFocus } from '../focus.ts';
import TableHeader from './TableHeader.vue';
import type { Cell, Column, Cursor, Sort } from './column.ts';
import { moveCursor } from './move-cursor.ts';
import type { RowSource } from './row-source.ts';
import { useColumns } from './use-columns.ts';
import { useCursor, type Device } from './use-cursor.ts';
import { useRowsInView } from './use-rows-in-view.ts';

const props = defineProps<{
  /** The name under which its columns are remembered. */
  id: string;
  label: string;
  columns: Column<Row>[];
  rows: RowSource<Row>;
  /** The keyboard moves from cell to cell, as in a spreadsheet, instead of from row to row. */
  cells?: boolean;
  /** Leaves out the Columns menu. */
  fixedColumns?: boolean;
  /** Rows tall enough for so many lines of small text. */
  textLines?: number;
  isSelected?: (row: Row) => boolean;
  /** A row to scroll into view, such as one that was selected on another screen. */
  reveal?: number;
}>();
const sort = defineModel<Sort<By>>('sort');
const cursor = defineModel<Cursor>('cursor', { default: () => ({ row: 0, column: 0 }) });
const emit = defineEmits<{
  /** The planner clicked the row, or moved to it by keyboard. */
  select: [row: Row, by: Device];
  /** Enter, or a double click. */
  activate: [cell: Cell<Row>];
  /** Any key, before the table acts on it. `preventDefault` keeps it from acting. */
  cellKeydown: [event: KeyboardEvent, cell: Cell<Row>];
}>();
const slots = defineSlots<{
  [cell: `cell${string}`]: (cell: Cell<Row> & { active: boolean }) => unknown;
  empty?: () => unknown;
}>();

const ROW_HEIGHT = props.textLines ? 16 * props.textLines + 6 : 30;
const uid = useId();
const grid = useTemplateRef('grid');
const { shown, menu, drag, resize, fitFigures } = useColumns(
  () => props.id,
  () => props.columns,
);
const headerHeight = computed(() => (shown.value.some(({ unit }) => unit) ? 42 : 30));

const { inView, isFilling, scrollTo } = useRowsInView({
  rows: () => props.rows,
  scroller: () => grid.value,
  rowHeight: ROW_HEIGHT,
  headerHeight: () => headerHeight.value,
  reveal: () => props.reveal,
});
watch(inView, (entries) => fitFigures(entries.flatMap(({ row }) => row ?? [])));

const scrollbarWidth = ref(0);
const sizes = computed(() => ({
  '--scrollbar-width': `${scrollbarWidth.value}px`,
  '--header-height': `${headerHeight.value}px`,
  '--text-lines': props.textLines ?? 1,
  '--row-height': `${ROW_HEIGHT}px`,
  '--first-width': `${shown.value[0].width}px`,
  '--least-width': `${shown.value.reduce((sum, { width }) => sum + width, 0)}px`,
  '--columns': shown.value
    .map(({ width, grow }) => (grow ? `minmax(${width}px, ${width}fr)` : `${width}px`))
    .join(' '),
}));

const slotOf = ({ key }: Column<Row>): `cell${string}` =>
  `cell-${key}` in slots ? `cell-${key}` : 'cell';
const cellId = ({ row, column }: Cursor): string => `${uid}-${row}-${column}`;
const isAt = (row: number, column: number): boolean =>
  cursor.value.row === row && cursor.value.column === column;

function cellAtCursor(): Cell<Row> | undefined {
  const row = props.rows.at(cursor.value.row);
  const column = shown.value[cursor.value.column];
  return row && column ? { row, rowIndex: cursor.value.row, column } : undefined;
}

const placeCursor = useCursor(cursor, {
  rows: () => props.rows,
  columnCount: () => shown.value.length,
  inView,
  isSelected: (row) => props.isSelected?.(row) ?? false,
  select: (row, by) => emit('select', row, by),
});

async function moveTo(to: Cursor, by: Device = 'keyboard'): Promise<void> {
  placeCursor(to, by);
  scrollTo(to.row);
  await nextTick();
  if (!props.cells) return;
  document.getElementById(cellId(to))?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
}

function activate(): void {
  const cell = cellAtCursor();
  if (cell) emit('activate', cell);
}

function onKeydown(event: KeyboardEvent): void {
  const cell = cellAtCursor();
  if (cell) emit('cellKeydown', event, cell);
  if (event.defaultPrevented) return;
  const to = moveCursor(cursor.value, event, {
    rowCount: props.rows.total,
    columnCount: props.cells ? shown.value.length : 1,
    rowsInView: Math.floor((grid.value?.clientHeight ?? 0) / ROW_HEIGHT) - 2,
  });
  if (to) void moveTo(to);
  else if (event.key === ' ') void moveTo(cursor.value);
  else if (event.key === 'Enter') activate();
  else return;
  event.preventDefault();
}

// The Columns menu lies over the header, and must keep off the scrollbar.
const resizes = new ResizeObserver(([{ borderBoxSize, contentRect }]) => {
  scrollbarWidth.value = borderBoxSize[0].inlineSize - contentRect.width;
});
onMounted(() => grid.value && resizes.observe(grid.value));
onBeforeUnmount(() => resizes.disconnect());
onMounted(recoverFocus);

defineExpose({ focus: () => grid.value?.focus(), moveTo, shownColumns: shown });
</script>

<template>
  <div class="data-table" :class="{ cells, 'has-menu': !fixedColumns }" :style="sizes">
    <div
      ref="grid"
      class="grid"
      role="grid"
      tabindex="0"
      :aria-label="label"
      :aria-rowcount="rows.total + 1"
      :aria-busy="rows.loading || isFilling"
      :aria-activedescendant="
        inView.some(({ index, row }) => row && index === cursor.row) ? cellId(cursor) : undefined
      "
      @keydown.self="onKeydown"
    >
      <TableHeader
        :columns="shown"
        :sort="sort"
        @sort="sort = $event as Sort<By>"
        @drag="drag"
        @resize="resize"
      />
      <div class="rows" role="rowgroup" :style="{ height: `${rows.total * ROW_HEIGHT}px` }">
        <template v-for="{ index, row } in inView" :key="index">
          <div
            v-if="row"
            class="table-row"
            role="row"
            :class="{ 'at-cursor': index === cursor.row }"
            :style="{ top: `${index * ROW_HEIGHT}px` }"
            :aria-rowindex="index + 2"
            :aria-selected="isSelected?.(row)"
          >
            <div
              v-for="(column, at) in shown"
              :id="cellId({ row: index, column: at })"
              :key="column.key"
              class="table-cell"
              role="gridcell"
              :class="{ figure: column.numeric, 'at-cursor': isAt(index, at) }"
              @click="moveTo({ row: index, column: cells ? at : 0 }, 'pointer')"
              @dblclick="activate"
            >
              <slot
                :name="slotOf(column)"
                v-bind="{ row, rowIndex: index, column, active: isAt(index, at) }"
              >
                <span class="truncate" :title="column.numeric ? undefined : column.text?.(row)">
                  {{ column.text?.(row) }}
                </span>
              </slot>
            </div>
          </div>
        </template>
      </div>
    </div>
    <div v-if="!fixedColumns" class="columns-menu">
      <AppMenu label="Columns" :icon="Columns3" icon-only variant="ghost" :entries="menu" />
    </div>
    <div v-if="rows.total === 0" class="no-rows">
      <ErrorState v-if="rows.error" :error="rows.error" @retry="rows.reload" />
      <LoadingState v-else-if="rows.loading" />
      <slot v-else name="empty">
        <EmptyState title="Nothing matches">Change the search, or clear the filters.</EmptyState>
      </slot>
    </div>
  </div>
</template>

<style scoped src="./data-table.css"></style>
