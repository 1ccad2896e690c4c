<script setup lang="ts">
import { computed } from 'vue';
import type { Projection } from '../../../../shared/planning/item-reports.ts';
import { useChartColours } from '../../../charts/chart-theme.ts';
import { useScenarioStore } from '../../../stores/scenario.ts';
import { useProjectionChart } from './use-projection-chart.ts';
import ChartFigure, { type FigureData } from '../../../charts/ChartFigure.vue';

const { projection } = defineProps<{ projection: Projection }>();
const scenario = useScenarioStore();
const colours = useChartColours();
const { labels, x, suppliers } = useProjectionChart(() => projection);

const data = computed<FigureData>(() => ({
  labels: labels.value,
  datasets: suppliers.value.map(({ source, name }) => ({
    label: name,
    data: projection.periods.map(({ orders }) => orders[source]),
    backgroundColor: colours.value[source],
  })),
}));

const summary = computed(() => {
  const { format, period } = scenario;
  const totals = suppliers.value.map(({ source, name }) => {
    const total = projection.periods.reduce((sum, { orders }) => sum + orders[source], 0);
    return `${format.quantity(total)} units from ${name}`;
  });
  return `Over ${format.periods(projection.periods.length, period)}: ${totals.join(' and ')}.`;
});

const OPTIONS = { scales: { x: { stacked: true }, y: { stacked: true } } };
</script>

<template>
  <ChartFigure
    title="Expected orders"
    :summary="summary"
    type="bar"
    :data="data"
    :x="x"
    :y="{ title: 'Units', format: scenario.format.quantity }"
    :options="OPTIONS"
    :height="140"
  />
</template>
