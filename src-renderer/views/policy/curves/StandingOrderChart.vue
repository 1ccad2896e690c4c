<script setup lang="ts">
import type { ChartOptions } from 'chart.js';
import { computed } from 'vue';
import { hasBound } from '../../../../shared/export/cost-wording.ts';
import type { PolicyReport } from '../../../../shared/planning/item-reports.ts';
import type { PolicyCurves } from '../../../../shared/policy/curves.ts';
import type { ChartKind } from '../../../charts/chart-options.ts';
import { useChartColours } from '../../../charts/chart-theme.ts';
import { uprightMark } from '../../../charts/marks.ts';
import { unitsOf } from '../../../components/labels.ts';
import { useScenarioStore } from '../../../stores/scenario.ts';
import ChartFigure, { type FigureData } from '../../../charts/ChartFigure.vue';

const { curves, report } = defineProps<{ curves: PolicyCurves; report: PolicyReport }>();
const { format, period } = useScenarioStore();
const colours = useChartColours();

const points = computed(() =>
  curves.standingOrders.map(({ standingOrder, cost }) => ({ x: standingOrder, y: cost })),
);
const best = computed(() =>
  points.value.reduce((least, point) => (point.y < least.y ? point : least)),
);

const data = computed<FigureData>(() => {
  const { ink, bound } = colours.value;
  const floor = {
    label: 'No policy costs less',
    data: points.value.map(({ x }) => ({ x, y: report.plan.yearly.lowerBound })),
    borderColor: bound,
    backgroundColor: bound,
    borderDash: [5, 3],
  };
  return {
    datasets: [
      {
        label: 'Tailored base-surge',
        data: points.value,
        borderColor: ink,
        backgroundColor: ink,
        pointRadius: points.value.length <= 12 ? 3 : 0,
      },
      ...(hasBound(report.plan) ? [floor] : []),
    ],
  };
});

const options = computed<ChartOptions<ChartKind>>(() => {
  const mark = {
    at: best.value.x,
    label: `Best: ${format.quantity(best.value.x)}`,
    colour: colours.value.regular,
  };
  // The cost soars as the standing order nears mean demand, which would flatten the rest.
  const ceiling = Math.max(points.value[0].y * 1.25, best.value.y * 2);
  const isCut = points.value.some(({ y }) => y > ceiling);
  return {
    scales: {
      x: {
        type: 'linear',
        grace: '2%',
        ticks: { precision: points.value.every(({ x }) => Number.isInteger(x)) ? 0 : undefined },
      },
      y: { beginAtZero: true, ...(isCut && { max: ceiling, ticks: { includeBounds: false } }) },
    },
    plugins: { annotation: { annotations: [uprightMark(colours.value, mark)] } },
  };
});

const summary = computed(
  () =>
    `The cheapest standing order is ${unitsOf(best.value.x, format)} a ${period}, at ` +
    `${format.money(best.value.y)} a year. Less costs more in premium; more piles up stock.`,
);
</script>

<template>
  <ChartFigure
    title="Cost against the standing order"
    type="line"
    v-bind="{ summary, data, options }"
    :height="170"
    :x="{ title: `Standing order, units a ${period}`, format: format.quantity }"
    :y="{ title: 'Cost a year', format: format.money }"
  >
    {{ summary }}
  </ChartFigure>
</template>
