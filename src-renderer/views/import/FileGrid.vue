<script setup lang="ts">
import { computed } from 'vue';
import type { ImportPreview, PreviewColumn } from '../../../shared/import/imported-table.ts';
import type { Mapping } from '../../../shared/import/mapping.ts';
import SelectField from '../../components/SelectField.vue';
import { changeOfRole, roleOf, roleOptions } from './column-roles.ts';

const { preview } = defineProps<{ preview: ImportPreview }>();
const emit = defineEmits<{ change: [change: Mapping] }>();

const MOST_COLUMNS = 60;
const columns = computed(() => preview.columns.slice(0, MOST_COLUMNS));

/** In a wide table the figures' columns follow from the layout, and are not chosen one by one. */
function isFixed(column: PreviewColumn): boolean {
  const isWide = (preview.reading.layout ?? 'long') !== 'long';
  return isWide && (column.role === 'Demand' || column.role === 'Stock');
}

function partOf(rowNumber: number): string {
  const { headerRow = 0, firstRow = 1 } = preview.reading;
  if (rowNumber >= firstRow) return 'data';
  return headerRow > 0 && rowNumber >= headerRow ? 'header' : 'above';
}
</script>

<template>
  <div class="file" tabindex="0" role="region" aria-label="The file's first rows">
    <table>
      <thead>
        <tr>
          <th class="number"><span class="visually-hidden">Row</span></th>
          <th v-for="(column, index) in columns" :key="index" :class="{ read: column.role }">
            <span v-if="isFixed(column)" class="fixed">{{ column.role }}</span>
            <SelectField
              v-else
              hide-label
              :label="`Read ${column.header || `column ${index + 1}`} as`"
              :options="roleOptions(preview, column)"
              :model-value="roleOf(preview, column)"
              @update:model-value="emit('change', changeOfRole(preview, column, $event ?? 'other'))"
            />
          </th>
          <th v-if="preview.columns.length > MOST_COLUMNS" class="muted">More columns follow</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(row, rowIndex) in preview.rows" :key="rowIndex" :class="partOf(rowIndex + 1)">
          <th class="number figure muted small" scope="row">{{ rowIndex + 1 }}</th>
          <td
            v-for="(column, index) in columns"
            :key="index"
            :class="{ muted: !column.role, figure: column.role === 'Demand' }"
            :title="row[index].length > 24 ? row[index] : undefined"
          >
            {{ row[index] }}
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.file {
  position: relative;
  flex: 1 1 0;
  min-height: 170px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  overflow: auto;
}

table {
  border-spacing: 0;
}

th,
td {
  max-width: 220px;
  padding: 2px var(--space-2);
  border-right: 1px solid var(--border);
  border-bottom: 1px solid var(--border);
  overflow: hidden;
  font-weight: 400;
  font-variant-numeric: tabular-nums;
  text-overflow: ellipsis;
  white-space: nowrap;
}

thead th {
  position: sticky;
  top: 0;
  z-index: 1;
  padding: var(--space-1);
  background: var(--surface-sunken);
}

thead th :deep(select) {
  min-width: 100%;
  width: auto;
  field-sizing: content;
}

thead th:not(.read) :deep(select) {
  color: var(--text-muted);
}

thead .read {
  background: var(--surface-selected);
  font-weight: 500;
}

.fixed {
  padding: 0 var(--space-1);
}

tbody .number {
  position: sticky;
  left: 0;
  background: var(--surface-sunken);
}

.header td {
  background: var(--surface-sunken);
  font-weight: 600;
}

.above td {
  color: var(--text-muted);
  font-style: italic;
}
</style>
