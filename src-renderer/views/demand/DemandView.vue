<script setup lang="ts">
import { storeToRefs } from 'pinia';
import { computed } from 'vue';
import AppTabs from '../../components/AppTabs.vue';
import NoHistory from '../../components/NoHistory.vue';
import ScreenLayout from '../../components/ScreenLayout.vue';
import { useScenarioStore } from '../../stores/scenario.ts';
import DemandItems from './DemandItems.vue';
import { useDemandScreen } from './demand-store.ts';
import EditsTab from './forecast/EditsTab.vue';
import ForecastTab from './forecast/ForecastTab.vue';

const scenario = useScenarioStore();
const { tab } = storeToRefs(useDemandScreen());
const history = computed(() => scenario.current?.history);
const planDate = computed(() => scenario.current?.planDate);

const subtitle = computed(() => {
  if (!history.value) return undefined;
  const { calendar, fileName } = history.value;
  return `${scenario.format.periods(calendar.periodCount, calendar.period)} of history · ${fileName}`;
});

const tabs = computed(() => {
  const editCount = scenario.current?.forecastEditCount;
  return [
    { value: 'items', label: 'By item' },
    { value: 'forecast', label: 'Forecast' },
    {
      value: 'edits',
      label: 'Edits and promotions',
      count: editCount ? scenario.format.number(editCount) : undefined,
    },
  ] as const;
});
</script>

<template>
  <ScreenLayout title="Demand" :subtitle="subtitle">
    <NoHistory v-if="!history || !planDate"
      >This screen shows each item's past and forecast.</NoHistory
    >
    <AppTabs v-else v-model="tab" label="Demand" :tabs="tabs">
      <template #items><DemandItems :calendar="history.calendar" /></template>
      <template #forecast><ForecastTab :calendar="history.calendar" :date="planDate" /></template>
      <template #edits><EditsTab :calendar="history.calendar" :date="planDate" /></template>
    </AppTabs>
  </ScreenLayout>
</template>
