<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue';
import { storeToRefs } from 'pinia';
import { computed } from 'vue';
import { countOf } from '../../../shared/basics/wording.ts';
import AppTabs from '../../components/AppTabs.vue';
import ScreenLayout from '../../components/ScreenLayout.vue';
import { useDataScreen } from '../../stores/data-screen.ts';
import { useScenarioStore } from '../../stores/scenario.ts';
import HistoryTab from './history/HistoryTab.vue';
import ItemsTab from './items/ItemsTab.vue';
import OpenOrdersTab from './open-orders/OpenOrdersTab.vue';
import AppBadge from '../../components/AppBadge.vue';
import DefaultsTab from './defaults/DefaultsTab.vue';

const scenario = useScenarioStore();
const { tab } = storeToRefs(useDataScreen());
const current = computed(() => scenario.current);

if (current.value?.itemCount === 0 && tab.value !== 'defaults') tab.value = 'history';

const tabs = computed(() => {
  const count = (value = 0): string => scenario.format.number(value);
  return [
    { value: 'history', label: 'Demand history' },
    { value: 'defaults', label: 'Suppliers and costs' },
    { value: 'items', label: 'Items', count: count(current.value?.itemCount) },
    { value: 'open-orders', label: 'Open orders', count: count(current.value?.openOrderCount) },
  ] as const;
});
</script>

<template>
  <ScreenLayout v-if="current" title="Data" subtitle="What the plan is made from">
    <AppTabs v-model="tab" label="Data" :tabs="tabs">
      <template
        v-if="current.itemCount > 0 && current.placeholders.length > 0 && tab !== 'defaults'"
        #actions
      >
        <template v-if="current.placeholders.join() === 'onHand'">
          <AppBadge tone="warning" :icon="TriangleAlert"
            >Stock counts as 0 until you enter it</AppBadge
          >
          <button v-if="tab !== 'items'" class="link" @click="tab = 'items'">
            Enter the stock
          </button>
        </template>
        <template v-else>
          <AppBadge tone="warning" :icon="TriangleAlert">
            The plan rests on
            {{ countOf(current.placeholders.length, 'made-up figure', scenario.format) }}
          </AppBadge>
          <button class="link" @click="tab = 'defaults'">Type in your own</button>
        </template>
      </template>
      <template #history><HistoryTab :current="current" /></template>
      <template #defaults><DefaultsTab :current="current" /></template>
      <template #items><ItemsTab :current="current" /></template>
      <template #open-orders><OpenOrdersTab :current="current" /></template>
    </AppTabs>
  </ScreenLayout>
</template>
