<script setup lang="ts">
import { computed } from 'vue';
import type { DemandReport } from '../../../shared/demand/demand-report.ts';
import { DISTRIBUTION_LABELS } from '../../../shared/demand/distributions/families.ts';
import { useChartColours } from '../../charts/chart-theme.ts';
import { useScenarioStore } from '../../stores/scenario.ts';
import ChartFigure, { type FigureData } from '../../charts/ChartFigure.vue';

const { report } = defineProps<{ report: DemandReport }>();
const { format, period } = useScenarioStore();
const colours = useChartColours();

const distribution = computed(() => DISTRIBUTION_LABELS[report.distribution]);
const ranges = computed(() =>
  report.histogram.map(({ from, to }) =>
    from === to ? format.quantity(from) : `${format.quantity(from)}–${format.quantity(to)}`,
  ),
);

const data = computed<FigureData>(() => ({
  labels: ranges.value,
  datasets: [
    {
      type: 'line',
      label: distribution.value,
      data: report.histogram.map(({ fitted }) => fitted),
      borderColor: colours.value.model,
      backgroundColor: colours.value.model,
      pointRadius: 2,
      cubicInterpolationMode: 'monotone',
    },
    {
      label: 'Seen',
      data: report.histogram.map(({ observed }) => observed),
      backgroundColor: colours.value.grey,
      categoryPercentage: 1,
      barPercentage: 0.9,
      maxBarThickness: 64,
    },
  ],
}));

const summary = computed(() => {
  const shares = report.histogram.map(({ observed }) => observed);
  const commonest = shares.indexOf(Math.max(...shares));
  if (!shares[commonest]) return 'There is no history to compare.';
  const { observed, fitted } = report.histogram[commonest];
  return (
    `The commonest demand is ${ranges.value[commonest]} units: seen in ${format.percent(observed)} ` +
    `of ${period}s, against ${format.percent(fitted)} under the model.`
  );
});
</script>

<template>
  <ChartFigure
    title="How demand varies"
    type="bar"
    v-bind="{ summary, data }"
    :x="{ title: `Units a ${period}, at today’s level` }"
    :y="{ title: `Share of ${period}s`, format: format.percent }"
  />
</template>
