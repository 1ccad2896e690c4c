<script setup lang="ts">
import { storeToRefs } from 'pinia';
import { computed, ref } from 'vue';
import type { Request, Scenario } from '../../../../shared/api/contract.ts';
import CloseOverdueButton from '../../../components/CloseOverdueButton.vue';
import { useAppStore } from '../../../stores/app.ts';
import { useDataScreen } from '../../../stores/data-screen.ts';
import { useScenarioStore } from '../../../stores/scenario.ts';
import GridTab from '../GridTab.vue';
import { useGridRows } from '../grid/use-grid-rows.ts';
import { openOrderSheet } from './order-sheet.ts';

const { current } = defineProps<{ current: Scenario }>();

const app = useAppStore();
const scenario = useScenarioStore();
const { orderFilter: filter, draftOrder } = storeToRefs(useDataScreen());
const sort = ref<Request<'listOpenOrders'>['sort']>();

const rows = useGridRows('listOpenOrders', () => ({
  scenarioId: current.id,
  filter: filter.value,
  sort: sort.value,
}));
const sheet = computed(() =>
  openOrderSheet(current, { locale: app.locale, format: scenario.format }, draftOrder),
);
</script>

<template>
  <GridTab
    v-model:filter="filter"
    v-model:sort="sort"
    kind="open-orders"
    label="Open orders"
    :facets="['supplier']"
    v-bind="{ sheet, rows }"
  >
    <template #actions><CloseOverdueButton /></template>
  </GridTab>
</template>
