<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import type { ItemFilter, Request, Scenario } from '../../../../shared/api/contract.ts';
import { useAppStore } from '../../../stores/app.ts';
import { useScenarioStore } from '../../../stores/scenario.ts';
import GridTab from '../GridTab.vue';
import { useGridRows } from '../grid/use-grid-rows.ts';
import type { OrderCells } from './order-edits.ts';
import { customerOrderSheet } from './order-sheet.ts';

const { current } = defineProps<{ current: Scenario }>();

const { locale } = useAppStore();
const scenario = useScenarioStore();
const draft = ref<OrderCells>({});
const filter = ref<ItemFilter>({});
const sort = ref<Request<'listCustomerOrders'>['sort']>();

watch(
  () => current.id,
  () => (draft.value = {}),
);

const sheet = computed(() =>
  customerOrderSheet(current, { locale, format: scenario.format }, draft),
);
const rows = useGridRows('listCustomerOrders', () => ({
  scenarioId: current.id,
  filter: filter.value,
  sort: sort.value,
}));
</script>

<template>
  <GridTab
    v-model:filter="filter"
    v-model:sort="sort"
    kind="customer-orders"
    label="Customer orders"
    :facets="[]"
    v-bind="{ sheet, rows }"
  />
</template>
