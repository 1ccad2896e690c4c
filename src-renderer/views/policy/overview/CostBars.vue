<script setup lang="ts">
import type { ChartOptions } from 'chart.js';
import { computed } from 'vue';
import type { PolicyReport } from '../../../../shared/planning/item-reports.ts';
import { POLICY_LABELS } from '../../../../shared/policy/policy-names.ts';
import type { ChartKind } from '../../../charts/chart-options.ts';
import { useChartColours } from '../../../charts/chart-theme.ts';
import ChartFigure, { type FigureData } from '../../../charts/ChartFigure.vue';
import type { LegendEntry } from '../../../charts/ChartLegend.vue';
import { uprightMark } from '../../../charts/marks.ts';
import { useScenarioStore } from '../../../stores/scenario.ts';

const { report } = defineProps<{ report: PolicyReport }>();
const { format } = useScenarioStore();
const colours = useChartColours();

const parts = computed(
  () =>
    [
      { key: 'premiumCost', label: 'Express premium', colour: colours.value.express },
      { key: 'holdingCost', label: 'Holding', colour: colours.value.grey },
      { key: 'backorderCost', label: 'Backorders', colour: colours.value.shortage },
    ] as const,
);
const bound = computed(() => report.plan.yearly.lowerBound);

const data = computed<FigureData>(() => ({
  labels: report.policies.map(({ name }) => POLICY_LABELS[name]),
  datasets: parts.value.map(({ key, label, colour }) => ({
    label,
    data: report.policies.map((policy) => policy[key]),
    backgroundColor: colour,
    maxBarThickness: 20,
  })),
}));

const legend = computed<LegendEntry[]>(() => [
  ...parts.value.map(({ label, colour }) => ({ label, colour, shape: 'box' as const })),
  {
    label: `No policy costs under ${format.money(bound.value)}`,
    colour: colours.value.text,
    shape: 'dashed',
  },
]);

const options = computed<ChartOptions<ChartKind>>(() => {
  const isChosen = (index: number): boolean => report.policies[index]?.name === report.plan.policy;
  const { text, muted } = colours.value;
  return {
    indexAxis: 'y',
    scales: {
      x: { stacked: true },
      y: {
        stacked: true,
        ticks: {
          autoSkip: false,
          color: ({ index }) => (isChosen(index) ? text : muted),
          font: ({ index }) => ({ size: 12, weight: isChosen(index) ? 600 : 400 }),
        },
      },
    },
    plugins: {
      annotation: { annotations: [uprightMark(colours.value, { at: bound.value, colour: text })] },
      tooltip: {
        callbacks: {
          footer: ([bar]) =>
            bar && `In all: ${format.money(report.policies[bar.dataIndex].cost)} a year`,
        },
      },
    },
  };
});

const summary = computed(() => {
  const costs = report.policies.map(
    ({ name, cost }) => `${POLICY_LABELS[name]} ${format.money(cost)}`,
  );
  return `${costs.join(', ')}. No policy costs under ${format.money(bound.value)} a year.`;
});
</script>

<template>
  <ChartFigure
    class="bars"
    title="Cost of each policy"
    type="bar"
    v-bind="{ summary, data, legend, options }"
    :height="50 + 24 * report.policies.length"
    :x="{ title: 'Cost a year', format: format.money }"
    :y="{ title: 'Policy' }"
  />
</template>
