<script setup lang="ts">
import { computed } from 'vue';
import type { GridCell, GridColumn } from './sheet.ts';

const { atCursor = undefined, rowFault = undefined } = defineProps<{
  atCursor?: { cell: GridCell; column: GridColumn };
  rowFault?: string;
}>();

const note = computed(() => {
  if (!atCursor) return undefined;
  const { cell, column } = atCursor;
  if (cell.fault) return { label: column.label, text: cell.fault, isFault: true };
  if (rowFault) return { label: 'Skipped', text: rowFault, isFault: true };
  return { label: column.label, text: cell.note ?? cell.hint ?? column.hint, isFault: false };
});
</script>

<template>
  <div class="foot row small muted">
    <p v-if="note?.text" class="note" :class="{ 'text-danger': note.isFault }">
      <strong>{{ note.label }}:</strong> {{ note.text }}
    </p>
    <span class="aside row"><slot /></span>
  </div>
</template>

<style scoped>
.foot {
  flex: none;
  gap: var(--space-4);
  min-height: 28px;
  padding: var(--space-1) var(--space-4);
  border-top: 1px solid var(--border);
}

.aside {
  flex: none;
  gap: var(--space-4);
  margin-left: auto;
  white-space: nowrap;
}
</style>
