<script setup lang="ts">
import { Plus, Trash2 } from '@lucide/vue';
import { storeToRefs } from 'pinia';
import { computed, nextTick, ref, useTemplateRef } from 'vue';
import type { Request, Scenario } from '../../../../shared/api.ts';
import AppButton from '../../../components/AppButton.vue';
import CloseOverdueButton from '../../../components/CloseOverdueButton.vue';
import FilterBar from '../../../components/FilterBar.vue';
import { useAppStore } from '../../../stores/app.ts';
import { useDataScreen } from '../../../stores/data-screen.ts';
import { useScenarioStore } from '../../../stores/scenario.ts';
import EditGrid from '../grid/EditGrid.vue';
import { useGridRows } from '../grid/use-grid-rows.ts';
import ImportMenu from '../ImportMenu.vue';
import { useTableActions } from '../use-table-actions.ts';
import { orderSheet } from './order-sheet.ts';

const { current } = defineProps<{ current: Scenario }>();

const app = useAppStore();
const scenario = useScenarioStore();
const { importText } = useTableActions('open-orders');
const grid = useTemplateRef('grid');
const { orderFilter: filter, draftOrder } = storeToRefs(useDataScreen());
const sort = ref<Request<'listOpenOrders'>['sort']>();

const rows = useGridRows('listOpenOrders', () => ({
  scenarioId: current.id,
  filter: filter.value,
  sort: sort.value,
}));
const sheet = computed(() =>
  orderSheet(current, { locale: app.locale, format: scenario.format }, draftOrder),
);

async function addOrder(): Promise<void> {
  [filter.value, sort.value] = [{}, undefined];
  await nextTick();
  await grid.value?.goToNewRow();
}
</script>

<template>
  <FilterBar v-model="filter" :facets="['supplier']">
    <CloseOverdueButton />
    <AppButton :icon="Plus" @click="addOrder">Add</AppButton>
    <AppButton :icon="Trash2" :disabled="!grid?.selectedRowCount" @click="grid?.removeRows()">
      Remove
    </AppButton>
    <ImportMenu kind="open-orders" />
  </FilterBar>
  <EditGrid
    id="open-orders"
    ref="grid"
    v-model:sort="sort"
    label="Open orders"
    :sheet="sheet"
    :rows="rows"
    @paste-table="importText"
  />
</template>
