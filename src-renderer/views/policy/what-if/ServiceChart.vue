<script setup lang="ts">
import type { ChartOptions } from 'chart.js';
import { computed } from 'vue';
import type { PolicyReport, Sensitivities } from '../../../../shared/planning/item-reports.ts';
import type { ChartKind } from '../../../charts/chart-options.ts';
import { useChartColours } from '../../../charts/chart-theme.ts';
import { uprightMark } from '../../../charts/marks.ts';
import { useScenarioStore } from '../../../stores/scenario.ts';
import ChartFigure, { type FigureData } from '../../../charts/ChartFigure.vue';

const { service, report } = defineProps<{
  service: Sensitivities['service'];
  report: PolicyReport;
}>();
const { format, period } = useScenarioStore();
const colours = useChartColours();

const data = computed<FigureData>(() => ({
  datasets: [
    {
      label: 'Premium and holding',
      data: service.map(({ serviceLevel, cost }) => ({ x: serviceLevel, y: cost })),
      borderColor: colours.value.model,
      backgroundColor: colours.value.model,
      pointRadius: 2.5,
    },
  ],
}));

const options = computed<ChartOptions<ChartKind>>(() => {
  const today = {
    at: report.plan.performance.serviceLevel,
    label: 'Today',
    colour: colours.value.muted,
  };
  return {
    scales: { x: { type: 'linear', max: 1 }, y: { beginAtZero: true } },
    plugins: {
      annotation: { annotations: [uprightMark(colours.value, today)] },
      tooltip: {
        callbacks: {
          footer([{ dataIndex }]) {
            const { fillRate, averageStock } = service[dataIndex];
            return `Fill rate ${format.percent(fillRate)}, average stock ${format.quantity(averageStock)} units`;
          },
        },
      },
    },
  };
});

const summary = computed(() =>
  service
    .map(
      ({ serviceLevel, cost }) =>
        `${format.percent(serviceLevel)} costs ${format.money(cost)} a year`,
    )
    .join(', '),
);
</script>

<template>
  <ChartFigure
    title="Premium and holding cost against service"
    type="line"
    v-bind="{ summary, data, options }"
    :height="190"
    :x="{ title: `Share of ${period}s without a shortage`, format: format.percent }"
    :y="{ title: 'Cost a year', format: format.money }"
  />
</template>
