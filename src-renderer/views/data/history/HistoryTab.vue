<script setup lang="ts">
import {
  CalendarPlus,
  ChartLine,
  ClipboardList,
  Megaphone,
  PackageX,
  TrendingUp,
} from '@lucide/vue';
import type { Scenario } from '../../../../shared/api/contract.ts';
import AppButton from '../../../components/AppButton.vue';
import EmptyState from '../../../components/EmptyState.vue';
import { useDataScreen } from '../../../stores/data-screen.ts';
import { useImportStore } from '../../../stores/import.ts';
import ImportMenu from '../ImportMenu.vue';
import HistorySummary from './HistorySummary.vue';

defineProps<{ current: Scenario }>();

const imports = useImportStore();
const dataScreen = useDataScreen();
const more = [
  { label: 'Stock-outs…', icon: PackageX, run: () => imports.start('stock-outs') },
  { label: 'Your own forecast…', icon: TrendingUp, run: () => dataScreen.open('forecast') },
  { label: 'Customer orders…', icon: ClipboardList, run: () => dataScreen.open('customer-orders') },
  { label: 'Promotions…', icon: Megaphone, run: () => dataScreen.open('promotions') },
];
</script>

<template>
  <HistorySummary v-if="current.history" :history="current.history">
    <AppButton :icon="CalendarPlus" @click="imports.start('history', undefined, 'extend')">
      Add newer demand…
    </AppButton>
    <ImportMenu kind="history" :more="more" />
  </HistorySummary>
  <EmptyState v-else title="Start with your demand history" :icon="ChartLine">
    Drop a CSV or Excel file of past sales or usage anywhere in this window. You will see what was
    understood before anything is imported.
    <template #actions><ImportMenu kind="history" /></template>
  </EmptyState>
</template>
