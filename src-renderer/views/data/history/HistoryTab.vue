<script setup lang="ts">
import { CalendarPlus, ChartLine, PackageX } from '@lucide/vue';
import type { Scenario } from '../../../../shared/api/contract.ts';
import AppButton from '../../../components/AppButton.vue';
import EmptyState from '../../../components/EmptyState.vue';
import { useImportStore } from '../../../stores/import.ts';
import ImportMenu from '../ImportMenu.vue';
import HistorySummary from './HistorySummary.vue';

defineProps<{ current: Scenario }>();

const imports = useImportStore();
const stockOuts = {
  label: 'Stock-outs…',
  icon: PackageX,
  run: () => imports.start('stock-outs'),
};
</script>

<template>
  <HistorySummary v-if="current.history" :history="current.history">
    <AppButton :icon="CalendarPlus" @click="imports.start('history', undefined, 'extend')">
      Add newer demand…
    </AppButton>
    <ImportMenu kind="history" :more="[stockOuts]" />
  </HistorySummary>
  <EmptyState v-else title="Start with your demand history" :icon="ChartLine">
    Drop a CSV or Excel file of past sales or usage anywhere in this window. You will see what was
    understood before anything is imported.
    <template #actions><ImportMenu kind="history" /></template>
  </EmptyState>
</template>
