<script setup lang="ts">
import type { ChartOptions } from 'chart.js';
import type { AnnotationOptions } from 'chartjs-plugin-annotation';
import { computed } from 'vue';
import { hasBound, shortageLabel } from '../../../../shared/export/cost-wording.ts';
import type { PolicyReport } from '../../../../shared/planning/item-reports.ts';
import { conditionsOf } from '../../../../shared/planning/suppliers/conditions.ts';
import { POLICY_ACTIONS } from '../../../../shared/policy/policies/policies.ts';
import type { LegendEntry } from '../../../charts/ChartLegend.vue';
import type { ChartKind } from '../../../charts/chart-options.ts';
import { useChartColours } from '../../../charts/chart-theme.ts';
import { uprightMark } from '../../../charts/marks.ts';
import { useScenarioStore } from '../../../stores/scenario.ts';
import ChartFigure, { type FigureData } from '../../../charts/ChartFigure.vue';

const { report } = defineProps<{ report: PolicyReport }>();
const { format } = useScenarioStore();
const colours = useChartColours();

const parts = computed(() =>
  (
    [
      { key: 'premiumCost', label: 'Express premium', colour: colours.value.express },
      { key: 'holdingCost', label: 'Holding', colour: colours.value.grey },
      { key: 'backorderCost', label: shortageLabel([report.plan]), colour: colours.value.shortage },
      { key: 'orderingCost', label: 'Ordering', colour: colours.value.model },
    ] as const
  ).filter(({ key }) => key !== 'orderingCost' || conditionsOf([report.plan]).orderCost),
);
/** The lower bound, or nothing where none is known. */
const bounds = computed(() => (hasBound(report.plan) ? [report.plan.yearly.lowerBound] : []));
const boundText = (bound: number): string => `No policy costs under ${format.money(bound)}`;

/** A policy far more expensive than this one is cut short, or the close ones could not be told apart. */
const LONGEST_BAR = 3;
const cutAt = computed(() => {
  const highest = Math.max(...report.policies.map(({ cost }) => cost));
  return Math.min(highest, LONGEST_BAR * report.plan.yearly.cost || highest);
});

/** Each bar's total, at its end. */
const totals = computed(() => {
  const money = format.moneyLike(report.plan.yearly.cost);
  return report.policies.map(({ cost }, index): AnnotationOptions => ({
    type: 'label',
    xValue: Math.min(cost, cutAt.value),
    yValue: index,
    position: { x: 'start', y: 'center' },
    content: `${cost > cutAt.value ? '… ' : ''}${money(cost)}`,
    color: colours.value.text,
    padding: { left: 6 },
    adjustScaleRange: false,
  }));
});

const data = computed<FigureData>(() => ({
  labels: report.policies.map(({ name }) => POLICY_ACTIONS[name]),
  datasets: parts.value.map(({ key, label, colour }) => ({
    label,
    data: report.policies.map((policy) => policy[key] ?? 0),
    backgroundColor: colour,
    maxBarThickness: 20,
  })),
}));

const legend = computed<LegendEntry[]>(() => [
  ...parts.value.map(({ label, colour }) => ({ label, colour, shape: 'box' as const })),
  ...bounds.value.map((bound) => ({
    label: boundText(bound),
    colour: colours.value.text,
    shape: 'dashed' as const,
  })),
]);

const options = computed<ChartOptions<ChartKind>>(() => {
  const isChosen = (index: number): boolean => report.policies[index]?.name === report.plan.policy;
  const { text, muted } = colours.value;
  return {
    indexAxis: 'y',
    layout: { padding: { right: 40 + 7 * format.money(cutAt.value).length } },
    scales: {
      x: { stacked: true, max: cutAt.value || 1, ticks: { includeBounds: false } },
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
      annotation: {
        clip: false,
        annotations: [
          ...bounds.value.map((at) => uprightMark(colours.value, { at, colour: text })),
          ...totals.value,
        ],
      },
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
    ({ name, cost }) => `${POLICY_ACTIONS[name]} ${format.money(cost)}`,
  );
  const floors = bounds.value.map((bound) => `${boundText(bound)} a year.`);
  return [`${costs.join(', ')}.`, ...floors].join(' ');
});
</script>

<template>
  <ChartFigure
    class="bars"
    :title="`Cost of each policy${report.plan.isOverCapacity ? ', without the capacity' : ''}`"
    type="bar"
    v-bind="{ summary, data, legend, options }"
    :height="50 + 24 * report.policies.length"
    :x="{ title: 'Cost a year', format: format.money }"
    :y="{ title: 'Policy' }"
  />
</template>
