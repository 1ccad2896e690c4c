<script setup lang="ts">
import { computed } from 'vue';
import type { Comparison } from '../../../shared/api.ts';
import type { Format } from '../../../shared/format.ts';
import { useChartColours } from '../../charts/chart-theme.ts';
import ChartFigure, { type FigureData } from '../../charts/ChartFigure.vue';

const { comparison, format } = defineProps<{ comparison: Comparison; format: Format }>();
const colours = useChartColours();

const LONGEST_NAME = 18;
const PARTS = [
  { label: 'Express premium', key: 'premiumCost', colour: 'express' },
  { label: 'Holding', key: 'holdingCost', colour: 'grey' },
  { label: 'Backorders', key: 'backorderCost', colour: 'shortage' },
] as const;
const OPTIONS = { indexAxis: 'y', scales: { x: { stacked: true }, y: { stacked: true } } } as const;

const data = computed<FigureData>(() => ({
  labels: comparison.scenarios.map(({ name }) =>
    name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name,
  ),
  datasets: PARTS.map(({ label, key, colour }) => ({
    label,
    data: comparison.totals.map(({ yearly }) => yearly[key]),
    backgroundColor: colours.value[colour],
    maxBarThickness: 26,
  })),
}));

const summary = computed(() =>
  comparison.scenarios
    .map(({ name }, index) => `${name}: ${format.money(comparison.totals[index].yearly.cost)}.`)
    .join(' '),
);
</script>

<template>
  <ChartFigure
    type="bar"
    title="Cost, without purchases"
    :summary="summary"
    :data="data"
    :options="OPTIONS"
    :height="60 + 40 * comparison.scenarios.length"
    :x="{ title: 'Cost a year', format: format.money }"
    :y="{ title: '' }"
  />
</template>
