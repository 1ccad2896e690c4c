<script setup lang="ts">
import { computed } from 'vue';
import type { Comparison, ScenarioTotals } from '../../../shared/api/contract.ts';
import type { Format } from '../../../shared/basics/format.ts';
import { useChartColours } from '../../charts/chart-theme.ts';
import { withPurchases } from './outcomes.ts';
import ChartFigure, { type FigureData } from '../../charts/ChartFigure.vue';

const { comparison, format } = defineProps<{ comparison: Comparison; format: Format }>();
const colours = useChartColours();

const PARTS: Record<string, (yearly: ScenarioTotals['yearly']) => number> = {
  'Express premium': ({ premiumCost }) => premiumCost,
  Holding: ({ holdingCost }) => holdingCost,
  Shortages: ({ backorderCost }) => backorderCost,
  Ordering: ({ orderingCost }) => orderingCost,
  'Purchase orders': ({ purchaseOrderCost = 0 }) => purchaseOrderCost,
  Purchases: ({ purchases }) => purchases,
  'In all': withPurchases,
};
const OPTIONAL_PARTS = ['Ordering', 'Purchase orders'];
const COLOURS = ['model', 'grey', 'ink'] as const;

const parts = computed(() =>
  Object.entries(PARTS).filter(
    ([label, of]) =>
      !OPTIONAL_PARTS.includes(label) || comparison.totals.some(({ yearly }) => of(yearly) > 0),
  ),
);

const changes = computed(() => {
  const [base, ...others] = comparison.totals;
  return others.map(({ yearly }, index) => ({
    label: comparison.scenarios[index + 1].name,
    data: parts.value.map(([, of]) => of(yearly) - of(base.yearly)),
    backgroundColor: colours.value[COLOURS[index]],
    maxBarThickness: 18,
  }));
});
const data = computed<FigureData>(() => ({
  labels: parts.value.map(([label]) => label),
  datasets: changes.value,
}));

// Left to itself, the axis would give a saving of a few cents a whole step.
const options = computed(() => {
  const ends = changes.value.flatMap(({ data }) => data.map((amount) => amount * 1.1));
  const x = {
    min: Math.min(0, ...ends),
    max: Math.max(0, ...ends),
    ticks: { includeBounds: false },
  };
  return { indexAxis: 'y', scales: { x } } as const;
});

const signed = (amount: number): string => `${amount > 0 ? '+' : ''}${format.money(amount)}`;
const summary = computed(() =>
  changes.value.map(({ label, data }) => `${label}: ${signed(data.at(-1) ?? 0)} in all.`).join(' '),
);
</script>

<template>
  <ChartFigure
    type="bar"
    title="What moves the cost"
    :summary="summary"
    :data="data"
    :options="options"
    :height="180 + 30 * changes.length"
    :x="{ title: 'Change from the base, a year', format: signed }"
    :y="{ title: '' }"
  />
</template>
