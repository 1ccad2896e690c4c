<script setup lang="ts">
import { computed, watchEffect } from 'vue';
import type { OrderSummary, PlacedPlan } from '../../../shared/api/contract.ts';
import { sum } from '../../../shared/basics/numbers.ts';
import type { Query } from '../../api/use-query.ts';
import AppTabs from '../../components/AppTabs.vue';
import QueryState from '../../components/QueryState.vue';
import SearchField from '../../components/SearchField.vue';
import { useScenarioStore } from '../../stores/scenario.ts';
import ExceptionList from './ExceptionList.vue';
import LeftOutOrders from './LeftOutOrders.vue';
import SkippedItems from './SkippedItems.vue';
import OrderLines from './lines/OrderLines.vue';
import { orderTotal } from './order-total.ts';
import { useOrdersStore, type OrdersTab } from './orders-store.ts';
import PlacedPlans from './placed/PlacedPlans.vue';

const props = defineProps<{
  summary: OrderSummary;
  placed: Query<PlacedPlan[]>;
  isPlaced: boolean;
}>();
const scenario = useScenarioStore();
const orders = useOrdersStore();

const exceptionCount = computed(() => sum(Object.values(props.summary.exceptionCounts)));

/** Shown only while they hold something. */
const OPTIONAL_TABS: OrdersTab[] = ['left-out', 'skipped'];

const tabs = computed(() => {
  const counts: [OrdersTab, string, number][] = [
    ['exceptions', 'Exceptions', exceptionCount.value],
    ['lines', 'Order lines', orderTotal(props.summary).lineCount],
    ['left-out', 'Left out', props.summary.leftOutCount],
    ['skipped', 'Skipped items', props.summary.skippedCount],
    ['placed', 'Placed plans', props.placed.data?.length ?? 0],
  ];
  return counts
    .filter(
      ([value, , count]) => !OPTIONAL_TABS.includes(value) || count > 0 || orders.tab === value,
    )
    .map(([value, label, count]) => ({
      value,
      label,
      count: count > 0 ? scenario.format.number(count) : undefined,
    }));
});

function firstTab(): OrdersTab {
  if (exceptionCount.value > 0) return 'exceptions';
  const { suppliers, skippedCount } = props.summary;
  return suppliers.length === 0 && skippedCount > 0 && !props.isPlaced ? 'skipped' : 'lines';
}

const tab = computed({
  get: () => orders.tab ?? firstTab(),
  set: (chosen) => (orders.tab = chosen),
});

// Once the plan is whole the tab stays, even if a change raises an exception or clears the last.
watchEffect(() => {
  if (exceptionCount.value > 0 || scenario.isPlanned) orders.tab ??= tab.value;
});
</script>

<template>
  <AppTabs v-model="tab" label="Parts of the plan" :tabs="tabs">
    <template #actions><SearchField v-model="orders.search" /></template>
    <template #exceptions><ExceptionList :counts="summary.exceptionCounts" /></template>
    <template #lines
      ><OrderLines :is-placed="isPlaced" :next-orders="summary.nextOrders"
    /></template>
    <template #left-out><LeftOutOrders /></template>
    <template #skipped><SkippedItems /></template>
    <template #placed>
      <PlacedPlans v-if="placed.data" :plans="placed.data" />
      <QueryState v-else :query="placed" />
    </template>
  </AppTabs>
</template>
