<script setup lang="ts">
import { computed } from 'vue';
import type { HistoryCalendar } from '../../shared/demand/history.ts';
import { useChartColours } from '../charts/chart-theme.ts';
import { periodAxisTitle, periodLabeller } from '../charts/period-label.ts';
import { useAppStore } from '../stores/app.ts';
import { useScenarioStore } from '../stores/scenario.ts';
import ChartFigure, { type FigureData } from '../charts/ChartFigure.vue';

const {
  calendar,
  totals,
  label = 'Demand',
} = defineProps<{
  calendar: HistoryCalendar;
  totals: number[];
  label?: string;
  height?: number;
}>();
const app = useAppStore();
const scenario = useScenarioStore();
const colours = useChartColours();

const data = computed<FigureData>(() => ({
  labels: [...totals.keys()].map(periodLabeller(calendar, app.locale)),
  datasets: [{ label, data: totals, backgroundColor: colours.value.grey, maxBarThickness: 48 }],
}));
const summary = computed(() => {
  const most = totals.reduce((largest, total) => Math.max(largest, total), 0);
  return `At most ${scenario.format.quantity(most)} units in a ${calendar.period}.`;
});
</script>

<template>
  <ChartFigure
    type="bar"
    :title="`${label} of all items`"
    :summary="summary"
    :data="data"
    :x="{ title: periodAxisTitle(calendar) }"
    :y="{ title: `Units a ${calendar.period}`, format: scenario.format.quantity }"
    :height="height"
  />
</template>
