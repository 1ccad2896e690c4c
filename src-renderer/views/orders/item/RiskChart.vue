<script setup lang="ts">
import { computed } from 'vue';
import type { Projection } from '../../../../shared/planning/item-reports.ts';
import { useChartColours } from '../../../charts/chart-theme.ts';
import { useScenarioStore } from '../../../stores/scenario.ts';
import { riskSentence } from './risk-sentence.ts';
import { useProjectionChart } from './use-projection-chart.ts';
import ChartFigure, { type FigureData } from '../../../charts/ChartFigure.vue';

const { projection } = defineProps<{ projection: Projection }>();
const scenario = useScenarioStore();
const colours = useChartColours();
const { labels, x } = useProjectionChart(() => projection);

const data = computed<FigureData>(() => {
  const { periods, suggestedRisk } = projection;
  const datasets: FigureData['datasets'] = [
    {
      label: suggestedRisk ? 'With your change' : 'Shortage risk',
      data: periods.map(({ shortageRisk }) => shortageRisk),
      borderColor: colours.value.shortage,
    },
  ];
  if (suggestedRisk) {
    const borderColor = colours.value.grey;
    datasets.push({ label: 'As suggested', data: suggestedRisk, borderColor, borderDash: [4, 3] });
  }
  return { labels: labels.value, datasets };
});

/** Never closer than 20%, or a harmless risk would be drawn as a mountain. */
const options = computed(() => {
  const { periods, suggestedRisk = [] } = projection;
  const peak = Math.max(...periods.map(({ shortageRisk }) => shortageRisk), ...suggestedRisk);
  const max = [0.2, 0.5].find((top) => peak <= top) ?? 1;
  return { scales: { x: { offset: true }, y: { min: 0, max, ticks: { stepSize: max / 2 } } } };
});
</script>

<template>
  <ChartFigure
    title="Shortage risk"
    :summary="riskSentence(projection, scenario.period, scenario.format)"
    type="line"
    :data="data"
    :x="x"
    :y="{ title: 'Chance', format: (risk) => scenario.format.percent(risk, 0) }"
    :options="options"
    :height="130"
  />
</template>
