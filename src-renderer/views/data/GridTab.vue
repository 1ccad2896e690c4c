<script setup lang="ts" generic="Row, Key extends string, By extends string">
import { Plus, Trash2 } from '@lucide/vue';
import { computed, nextTick, useTemplateRef } from 'vue';
import type { ItemFilter } from '../../../shared/api/contract.ts';
import type { TableKind } from '../../../shared/inputs/tables.ts';
import AppButton from '../../components/AppButton.vue';
import type { Sort } from '../../components/table/column.ts';
import ImportMenu from './ImportMenu.vue';
import EditGrid from './grid/EditGrid.vue';
import type { Sheet } from './grid/sheet.ts';
import type { GridRows } from './grid/use-grid-rows.ts';
import { useTableActions } from './use-table-actions.ts';
import FilterBar, { type Facet } from '../../components/FilterBar.vue';

const { kind } = defineProps<{
  kind: TableKind;
  label: string;
  facets: Facet[];
  searchLabel?: string;
  sheet: Sheet<Row, Key>;
  rows: GridRows<Row>;
  rowFault?: string;
}>();
const filter = defineModel<ItemFilter>('filter', { required: true });
const sort = defineModel<Sort<By>>('sort');

const { importText } = useTableActions(kind);
const grid = useTemplateRef('grid');

/** Only the whole list has an empty row at its foot. */
async function add(): Promise<void> {
  [filter.value, sort.value] = [{}, undefined];
  await nextTick();
  await grid.value?.goToNewRow();
}

defineExpose({ rowAtCursor: computed((): Row | undefined => grid.value?.rowAtCursor) });
</script>

<template>
  <FilterBar v-model="filter" :facets="facets" :search-label="searchLabel">
    <AppButton :icon="Plus" @click="add">Add</AppButton>
    <AppButton :icon="Trash2" :disabled="!grid?.selectedRowCount" @click="grid?.removeRows()">
      Remove
    </AppButton>
    <slot name="actions" />
    <ImportMenu :kind="kind" />
  </FilterBar>
  <EditGrid
    :id="kind"
    ref="grid"
    v-model:sort="sort"
    v-bind="{ label, sheet, rows, rowFault }"
    @paste-table="importText"
  >
    <slot name="foot" />
  </EditGrid>
</template>
