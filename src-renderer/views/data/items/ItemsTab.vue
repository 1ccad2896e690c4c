<script setup lang="ts">
import { Plus, SlidersHorizontal, Trash2 } from '@lucide/vue';
import { storeToRefs } from 'pinia';
import { computed, nextTick, ref, useTemplateRef } from 'vue';
import type { Request, Scenario } from '../../../../shared/api.ts';
import type { ItemField } from '../../../../shared/planning/item-settings.ts';
import { decimalMarkOf } from '../../../../shared/tables/cells/numbers.ts';
import { useQuery } from '../../../api/use-query.ts';
import AppButton from '../../../components/AppButton.vue';
import FilterBar from '../../../components/FilterBar.vue';
import { useAppStore } from '../../../stores/app.ts';
import { useDataScreen } from '../../../stores/data-screen.ts';
import { useScenarioStore } from '../../../stores/scenario.ts';
import BulkChangeDialog from '../bulk/BulkChangeDialog.vue';
import EditGrid from '../grid/EditGrid.vue';
import { useGridRows } from '../grid/use-grid-rows.ts';
import ImportMenu from '../ImportMenu.vue';
import { useTableActions } from '../use-table-actions.ts';
import { itemSheet } from './item-sheet.ts';
import ItemsToCheck from './ItemsToCheck.vue';

const { current } = defineProps<{ current: Scenario }>();

const app = useAppStore();
const scenario = useScenarioStore();
const { importText } = useTableActions('items');
const grid = useTemplateRef('grid');
const { itemFilter: filter } = storeToRefs(useDataScreen());
const sort = ref<Request<'listItems'>['sort']>();
const isChanging = ref(false);

const rows = useGridRows('listItems', () => ({
  scenarioId: current.id,
  filter: filter.value,
  sort: sort.value,
}));
// A column stays when its last value is emptied, or the next keys would land in its neighbour.
const fieldsInUse = computed<ItemField[]>((before = []) => [
  ...new Set([...before, ...current.fieldsInUse]),
]);
const sheet = computed(() =>
  itemSheet(
    { ...current, fieldsInUse: fieldsInUse.value },
    {
      period: scenario.period,
      format: scenario.format,
      style: { decimal: decimalMarkOf(app.locale) },
    },
  ),
);

const itemAtCursor = computed((): string | undefined => grid.value?.rowAtCursor?.settings.item);
const details = useQuery('itemSettings', () =>
  itemAtCursor.value ? { scenarioId: current.id, item: itemAtCursor.value } : null,
);
const skippedReason = computed(() => (details.loading ? undefined : details.data?.skippedReason));

async function addItem(): Promise<void> {
  [filter.value, sort.value] = [{}, undefined];
  await nextTick();
  await grid.value?.goToNewRow();
}
</script>

<template>
  <FilterBar v-model="filter" :facets="['only', 'supplier', 'abc']">
    <AppButton :icon="Plus" @click="addItem">Add</AppButton>
    <AppButton :icon="Trash2" :disabled="!grid?.selectedRowCount" @click="grid?.removeRows()">
      Remove
    </AppButton>
    <AppButton :icon="SlidersHorizontal" :disabled="rows.total === 0" @click="isChanging = true">
      Change many…
    </AppButton>
    <ImportMenu kind="items" />
  </FilterBar>

  <EditGrid
    id="items"
    ref="grid"
    v-model:sort="sort"
    label="Items"
    :sheet="sheet"
    :rows="rows"
    :row-fault="skippedReason"
    @paste-table="importText"
  >
    <ItemsToCheck :current="current" @show="filter = { only: $event }" />
  </EditGrid>
  <BulkChangeDialog v-if="isChanging" :filter="filter" @close="isChanging = false" />
</template>
