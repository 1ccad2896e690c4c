<script setup lang="ts" generic="Row">
import { ArrowDown, ArrowUp } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { Column, Sort } from './column.ts';

const props = defineProps<{ columns: Column<Row>[]; sort?: Sort }>();
const emit = defineEmits<{
  sort: [Sort];
  /** A width to show while a drag goes on. */
  drag: [key: string, width: number];
  /** A width to keep. Undefined brings the column's own back. */
  resize: [key: string, width: number | undefined];
}>();

const PIXELS_A_KEY = 16;

// One tab stop for the whole header; the arrow keys move along it.
const lastFocused = ref<string>();
const tabStop = computed(
  () => (props.columns.find(({ key }) => key === lastFocused.value) ?? props.columns[0]).key,
);

function onArrow({ currentTarget, key, shiftKey }: KeyboardEvent, column: Column<Row>): void {
  const cell = currentTarget as HTMLElement;
  const step = key === 'ArrowLeft' ? -1 : 1;
  const neighbour = step < 0 ? cell.previousElementSibling : cell.nextElementSibling;
  if (shiftKey) emit('resize', column.key, cell.offsetWidth + step * PIXELS_A_KEY);
  else neighbour?.querySelector<HTMLElement>('.heading')?.focus();
}

function sortBy({ key, numeric = false }: Column<Row>): void {
  emit('sort', { by: key, descending: props.sort?.by === key ? !props.sort.descending : numeric });
}

function directionOf(key: string): 'ascending' | 'descending' | undefined {
  if (props.sort?.by !== key) return undefined;
  return props.sort.descending ? 'descending' : 'ascending';
}

let draggedWidth: number | undefined;

function drag(event: PointerEvent, key: string): void {
  const handle = event.currentTarget as HTMLElement;
  if (event.type === 'pointerdown') handle.setPointerCapture(event.pointerId);
  else if (handle.hasPointerCapture(event.pointerId) && handle.parentElement) {
    draggedWidth = event.clientX - handle.parentElement.getBoundingClientRect().left;
    emit('drag', key, draggedWidth);
  }
}

function drop(key: string): void {
  if (draggedWidth !== undefined) emit('resize', key, draggedWidth);
  draggedWidth = undefined;
}
</script>

<template>
  <div class="table-header" role="row" aria-rowindex="1">
    <div
      v-for="column in columns"
      :key="column.key"
      role="columnheader"
      :class="{ numeric: column.numeric }"
      :aria-sort="directionOf(column.key)"
      :title="column.hint"
      @keydown.left.right.prevent="onArrow($event, column)"
      @keydown.delete="emit('resize', column.key, undefined)"
    >
      <component
        :is="column.sortable ? 'button' : 'div'"
        class="heading"
        :tabindex="column.key === tabStop ? 0 : -1"
        aria-keyshortcuts="Shift+ArrowLeft Shift+ArrowRight Delete"
        @focus="lastFocused = column.key"
        @click="column.sortable && sortBy(column)"
      >
        <span class="words">
          <span class="truncate">{{ column.label }}</span>
          <span v-if="column.unit" class="unit truncate">{{ column.unit }}</span>
        </span>
        <component :is="sort?.descending ? ArrowDown : ArrowUp" v-if="directionOf(column.key)" />
      </component>
      <div
        class="handle"
        title="Drag to resize, or press Shift+← or → on the heading. Double-click to reset."
        @pointerdown.prevent="drag($event, column.key)"
        @pointermove="drag($event, column.key)"
        @lostpointercapture="drop(column.key)"
        @dblclick="emit('resize', column.key, undefined)"
      />
    </div>
  </div>
</template>

<style scoped>
.table-header {
  position: sticky;
  top: 0;
  z-index: 2;
  display: grid;
  grid-template-columns: var(--columns);
  height: var(--header-height);
  border-bottom: 1px solid var(--border);
  background: var(--surface-sunken);
  color: var(--text-muted);
  font-size: var(--text-small);
  font-weight: 500;
  line-height: 1.25;
}

[role='columnheader'] {
  position: relative;
  min-width: 0;
}

[role='columnheader']:first-child {
  position: sticky;
  left: 0;
  z-index: 1;
  padding-left: var(--space-2);
  background: inherit;
}

.heading {
  display: flex;
  align-items: start;
  gap: 2px;
  width: 100%;
  height: 100%;
  padding: 7px var(--space-2) 0;
  border: 0;
  background: none;
  text-align: left;
  outline-offset: -2px;
}

.numeric + :not(.numeric) .heading {
  padding-left: var(--text-indent);
}

.numeric .heading {
  flex-direction: row-reverse;
  text-align: right;
}

button.heading:hover,
[aria-sort] {
  color: var(--text);
  cursor: pointer;
}

.words {
  display: grid;
}

.unit {
  color: var(--text-muted);
  font-size: 11px;
  font-weight: 400;
}

.heading svg {
  width: 12px;
}

.handle {
  position: absolute;
  inset: 0 0 0 auto;
  width: 5px;
  cursor: col-resize;
}

.handle:hover {
  border-right: 2px solid var(--accent);
}
</style>
