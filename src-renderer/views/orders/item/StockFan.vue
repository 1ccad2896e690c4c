<script setup lang="ts">
import type { ChartOptions, TooltipItem } from 'chart.js';
import { computed } from 'vue';
import type { ItemInput } from '../../../../shared/inputs/item-input.ts';
import type { Projection } from '../../../../shared/planning/item-reports.ts';
import { daysText } from '../../../../shared/planning/suppliers/next-purchase-orders.ts';
import type { ChartKind } from '../../../charts/chart-options.ts';
import { translucent, useChartColours } from '../../../charts/chart-theme.ts';
import { shadedSpan } from '../../../charts/marks.ts';
import { unitsOf } from '../../../components/labels.ts';
import { useScenarioStore } from '../../../stores/scenario.ts';
import { closureSpans } from './closure-spans.ts';
import { useProjectionChart } from './use-projection-chart.ts';
import ChartFigure, { type FigureData } from '../../../charts/ChartFigure.vue';

const { projection, supplierInputs = undefined } = defineProps<{
  projection: Projection;
  supplierInputs?: ItemInput['suppliers'];
}>();
const scenario = useScenarioStore();
const colours = useChartColours();
const { labels, x, suppliers } = useProjectionChart(() => projection);

/** Each band by the places of its two quantiles in `stock`. */
const BANDS = [
  { label: '50% range', low: 1, high: 3, opacity: 0.28 },
  { label: '90% range', low: 0, high: 4, opacity: 0.14 },
];
const MEDIAN = 2;
const quantiles = (place: number): number[] => projection.periods.map(({ stock }) => stock[place]);

const data = computed<FigureData>(() => ({
  labels: labels.value,
  datasets: [
    { label: 'Median', data: quantiles(MEDIAN), borderColor: colours.value.model },
    ...BANDS.flatMap(({ label, low, high, opacity }) => {
      const edge = { borderWidth: 0, pointHoverRadius: 0 };
      const backgroundColor = translucent(colours.value.model, opacity);
      return [
        { ...edge, label, data: quantiles(high), fill: '+1', backgroundColor },
        { ...edge, data: quantiles(low) },
      ];
    }),
    ...suppliers.value.map(({ source }) => ({
      type: 'bar' as const,
      label: `Due, ${source}`,
      data: projection.periods.map(({ arriving }) => arriving[source] || null),
      backgroundColor: colours.value[source],
      maxBarThickness: 6,
      skipNull: true,
    })),
  ],
}));

function tooltipLine({ dataset, dataIndex, parsed }: TooltipItem<ChartKind>): string {
  const { format } = scenario;
  const { stock } = projection.periods[dataIndex];
  const band = BANDS.find(({ label }) => label === dataset.label);
  const figure = band
    ? `${format.quantity(stock[band.low])} to ${unitsOf(stock[band.high], format)}`
    : unitsOf(parsed.y ?? 0, format);
  return `${dataset.label}: ${figure}`;
}

const closures = computed(() =>
  suppliers.value.flatMap(({ source, name }) =>
    closureSpans(supplierInputs?.[source]?.closed ?? [], projection.periods, scenario.period).map(
      (span) => ({ ...span, name }),
    ),
  ),
);

const options = computed<ChartOptions<ChartKind>>(() => ({
  scales: { y: { beginAtZero: true } },
  plugins: {
    tooltip: { callbacks: { label: tooltipLine } },
    annotation: {
      annotations: [
        {
          type: 'line',
          scaleID: 'y',
          value: 0,
          borderColor: colours.value.shortage,
          borderWidth: 1,
        },
        ...closures.value.map(({ first, last }) =>
          shadedSpan(first, last, translucent(colours.value.grey, 0.25)),
        ),
      ],
    },
  },
}));

const summary = computed(() => {
  const medians = quantiles(MEDIAN);
  const { quantity, periods } = scenario.format;
  const range = `${quantity(Math.min(...medians))} and ${quantity(Math.max(...medians))}`;
  return `The median stays between ${range} units for ${periods(medians.length, scenario.period)}.`;
});
</script>

<template>
  <ChartFigure
    title="Projected stock"
    :summary="summary"
    type="line"
    :data="data"
    :x="x"
    :y="{ title: `Units at ${scenario.period} end`, format: scenario.format.quantity }"
    :options="options"
    :height="176"
  >
    <template v-if="closures.length > 0" #default>
      Shaded:
      {{
        closures
          .map(({ name, closure }) => `${name} is closed ${daysText(closure, scenario.format)}`)
          .join('; ')
      }}.
    </template>
  </ChartFigure>
</template>
