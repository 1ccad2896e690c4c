<script setup lang="ts">
import { storeToRefs } from 'pinia';
import { computed } from 'vue';
import { ITEM_COLUMNS } from '../../../shared/tables/item-columns.ts';
import AppButton from '../../components/AppButton.vue';
import AppCallout from '../../components/AppCallout.vue';
import AppTabs from '../../components/AppTabs.vue';
import ScreenLayout from '../../components/ScreenLayout.vue';
import { useDataScreen } from '../../stores/data-screen.ts';
import { useScenarioStore } from '../../stores/scenario.ts';
import DefaultsTab from './defaults/DefaultsTab.vue';
import HistoryTab from './history/HistoryTab.vue';
import ItemsTab from './items/ItemsTab.vue';
import OpenOrdersTab from './open-orders/OpenOrdersTab.vue';

const scenario = useScenarioStore();
const { tab } = storeToRefs(useDataScreen());
const current = computed(() => scenario.current);

const placeholders = computed(() =>
  current.value?.placeholders.map((field) => ITEM_COLUMNS[field].label.toLowerCase()).join(', '),
);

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
  <ScreenLayout
    v-if="current"
    title="Data"
    subtitle="What the plan is made from. Changes save themselves."
  >
    <template v-if="current.placeholders.length > 0 && tab !== 'defaults'" #summary>
      <AppCallout tone="warning">
        <strong>This plan still rests on made-up figures:</strong>
        {{ placeholders }}.
        <template #actions>
          <AppButton variant="primary" @click="tab = 'defaults'">Type in your own</AppButton>
        </template>
      </AppCallout>
    </template>
    <AppTabs v-model="tab" label="Data" :tabs="tabs">
      <template #history><HistoryTab :current="current" /></template>
      <template #defaults><DefaultsTab :current="current" /></template>
      <template #items><ItemsTab :current="current" /></template>
      <template #open-orders><OpenOrdersTab :current="current" /></template>
    </AppTabs>
  </ScreenLayout>
</template>
