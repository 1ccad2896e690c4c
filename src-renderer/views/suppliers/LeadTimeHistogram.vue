<script setup lang="ts">
import type { ChartOptions } from 'chart.js';
import { computed } from 'vue';
import {
  axisTitle,
  binLabel,
  promiseLabel,
  type LeadTimeHistogram,
} from '../../../shared/planning/suppliers/lead-time-histogram.ts';
import type { Source } from '../../../shared/supply/suppliers.ts';
import type { ChartKind } from '../../charts/chart-options.ts';
import { useChartColours } from '../../charts/chart-theme.ts';
import { uprightMark } from '../../charts/marks.ts';
import { useScenarioStore } from '../../stores/scenario.ts';
import ChartFigure, { type FigureData } from '../../charts/ChartFigure.vue';

const { histogram, source } = defineProps<{
  histogram: LeadTimeHistogram;
  source: Source;
  summary: string;
}>();
const { format } = useScenarioStore();
const colours = useChartColours();

const data = computed<FigureData>(() => {
  const { bins, isOnePromise } = histogram;
  const bar = { stack: 'actual', categoryPercentage: 1, barPercentage: 0.9 };
  const promised = {
    type: 'line' as const,
    label: 'Promised',
    data: bins.map(({ promised }) => promised),
    stack: 'promised',
    stepped: 'middle' as const,
    borderColor: colours.value.ink,
    backgroundColor: colours.value.ink,
  };
  return {
    labels: bins.map((bin) => binLabel(bin, format)),
    datasets: [
      ...(isOnePromise ? [] : [promised]),
      {
        ...bar,
        label: 'On time',
        data: bins.map(({ onTime }) => onTime),
        backgroundColor: colours.value[source],
      },
      {
        ...bar,
        label: 'Late',
        data: bins.map(({ late }) => late),
        backgroundColor: colours.value.shortage,
      },
    ],
  };
});

const options = computed<ChartOptions<ChartKind>>(() => {
  const at = histogram.bins.findIndex(({ to }) => to === histogram.promisedDays) + 0.5;
  const tallest = Math.max(...histogram.bins.map(({ onTime, late }) => onTime + late));
  const mark = { at, label: promiseLabel(histogram, format), colour: colours.value.text };
  return {
    // The room above the bars is for the promise's label.
    scales: {
      x: { stacked: true },
      y: { stacked: true, suggestedMax: 1.3 * tallest, ticks: { precision: 0 } },
    },
    plugins: {
      annotation: { annotations: histogram.isOnePromise ? [uprightMark(colours.value, mark)] : [] },
    },
  };
});
</script>

<template>
  <ChartFigure
    title="Promised and actual lead time"
    type="bar"
    v-bind="{ summary, data, options }"
    :height="150"
    :x="{ title: axisTitle(histogram) }"
    :y="{ title: 'Deliveries', format: (count) => format.number(count) }"
  >
    <slot />
  </ChartFigure>
</template>
