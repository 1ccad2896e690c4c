<script setup lang="ts">
import type { ChartOptions } from 'chart.js';
import { computed } from 'vue';
import { hasBound } from '../../../../shared/export/cost-wording.ts';
import type { ItemPlan } from '../../../../shared/planning/item-plan.ts';
import type { PolicyCurves } from '../../../../shared/policy/curves.ts';
import type { ChartKind } from '../../../charts/chart-options.ts';
import { useChartColours } from '../../../charts/chart-theme.ts';
import { uprightMark } from '../../../charts/marks.ts';
import { useScenarioStore } from '../../../stores/scenario.ts';
import ChartFigure, { type FigureData } from '../../../charts/ChartFigure.vue';

const { curves, plan } = defineProps<{ curves: PolicyCurves; plan: ItemPlan }>();
const { format, period } = useScenarioStore();
const colours = useChartColours();

const data = computed<FigureData>(() => {
  const { ink, model, bound } = colours.value;
  const series = [
    { key: 'baseSurge', label: 'Tailored base-surge', colour: ink },
    { key: 'best', label: 'Best policy found', colour: model },
    { key: 'lowerBound', label: 'No policy costs less', colour: bound },
  ] as const;
  return {
    datasets: series
      .filter(({ key }) => key !== 'lowerBound' || hasBound(plan))
      .map(({ key, label, colour }) => ({
        label,
        data: curves.leadTimes.map((point) => ({ x: point.leadTime, y: point[key] })),
        borderColor: colour,
        backgroundColor: colour,
        ...(key === 'lowerBound' && { borderDash: [5, 3] }),
      })),
  };
});

const options = computed<ChartOptions<ChartKind>>(() => {
  const [min, max] = [
    curves.leadTimes[0].leadTime,
    curves.leadTimes[curves.leadTimes.length - 1].leadTime,
  ];
  const today = Math.max(...Object.values(plan.suppliers).map(({ leadTime }) => leadTime));
  const costs = curves.leadTimes.flatMap(({ baseSurge, best, lowerBound }) => [
    baseSurge,
    hasBound(plan) ? lowerBound : best,
  ]);
  const marks = [
    { at: today, label: 'Today', colour: colours.value.regular },
    ...curves.provenWithin.flatMap(({ tolerance, leadTime }) =>
      leadTime === null
        ? []
        : {
            at: leadTime,
            label: `Within ${format.percent(tolerance, 0)}`,
            colour: colours.value.muted,
          },
    ),
  ].filter(({ at }) => at >= min && at <= max);
  return {
    scales: {
      x: { type: 'linear', min, max, ticks: { precision: 0 } },
      y: { suggestedMin: 0.95 * Math.min(...costs), suggestedMax: 1.05 * Math.max(...costs) },
    },
    plugins: {
      annotation: {
        annotations: marks.map((mark, row) => uprightMark(colours.value, { ...mark, row })),
      },
    },
  };
});

/** From the loosest tolerance on. One that is not proven says as much of all tighter ones. */
const findings = computed(() =>
  curves.provenWithin
    .toSorted((a, b) => b.tolerance - a.tolerance)
    .filter((_, place, all) => place === 0 || all[place - 1].leadTime !== null)
    .map(({ tolerance, leadTime }) => {
      const within = `within ${format.percent(tolerance, 0)} of the best possible`;
      return leadTime === null
        ? `not proven ${within} at any lead time tried`
        : `proven ${within} from a lead time of ${format.periods(leadTime, period)}`;
    }),
);
const summary = computed(() =>
  [
    findings.value.length > 0 && `Tailored base-surge is ${findings.value.join(', and ')}.`,
    curves.note,
  ]
    .filter(Boolean)
    .join(' '),
);
</script>

<template>
  <ChartFigure
    title="Cost against the regular lead time"
    type="line"
    v-bind="{ summary, data, options }"
    :height="190"
    :x="{ title: `Regular lead time, ${period}s`, format: format.number }"
    :y="{ title: 'Cost a year', format: format.money }"
  >
    {{ summary }}
  </ChartFigure>
</template>
