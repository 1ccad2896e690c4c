<script setup lang="ts">
import { SlidersHorizontal } from '@lucide/vue';
import { storeToRefs } from 'pinia';
import { computed, ref, useTemplateRef } from 'vue';
import type { Request, Scenario } from '../../../../shared/api/contract.ts';
import { decimalMarkOf } from '../../../../shared/import/cells/numbers.ts';
import type { ItemField } from '../../../../shared/inputs/item-settings.ts';
import { useQuery } from '../../../api/use-query.ts';
import AppButton from '../../../components/AppButton.vue';
import { useAppStore } from '../../../stores/app.ts';
import { useDataScreen } from '../../../stores/data-screen.ts';
import { useScenarioStore } from '../../../stores/scenario.ts';
import GridTab from '../GridTab.vue';
import BulkChangeDialog from '../bulk/BulkChangeDialog.vue';
import { useGridRows } from '../grid/use-grid-rows.ts';
import FilterLinks from './FilterLinks.vue';
import { itemSheet } from './item-sheet.ts';

const { current } = defineProps<{ current: Scenario }>();

const app = useAppStore();
const scenario = useScenarioStore();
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
</script>

<template>
  <GridTab
    ref="grid"
    v-model:filter="filter"
    v-model:sort="sort"
    kind="items"
    label="Items"
    :facets="['only', 'supplier', 'abc']"
    :row-fault="skippedReason"
    v-bind="{ sheet, rows }"
  >
    <template #actions>
      <AppButton :icon="SlidersHorizontal" :disabled="rows.total === 0" @click="isChanging = true">
        Change many…
      </AppButton>
    </template>
    <template #foot><FilterLinks :current="current" @show="filter = { only: $event }" /></template>
  </GridTab>
  <BulkChangeDialog v-if="isChanging" :filter="filter" @close="isChanging = false" />
</template>
