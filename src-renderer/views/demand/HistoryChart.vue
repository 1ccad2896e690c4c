<script setup lang="ts">
import type { ChartOptions, TooltipItem } from 'chart.js';
import { computed } from 'vue';
import type { HistoryCalendar } from '../../../shared/demand/history.ts';
import type { LegendEntry } from '../../charts/ChartLegend.vue';
import type { ChartKind } from '../../charts/chart-options.ts';
import { translucent, useChartColours } from '../../charts/chart-theme.ts';
import { shadedSpan, uprightMark } from '../../charts/marks.ts';
import { periodAxisTitle, periodLabeller } from '../../charts/period-label.ts';
import { unitsOf } from '../../components/labels.ts';
import { useAppStore } from '../../stores/app.ts';
import { useScenarioStore } from '../../stores/scenario.ts';
import { leftOutSpans, USE_LABELS, type PeriodUse, type TimelinePeriod } from './timeline.ts';
import ChartFigure, { type FigureData } from '../../charts/ChartFigure.vue';

const {
  timeline,
  calendar,
  pointedAt = undefined,
} = defineProps<{
  timeline: TimelinePeriod[];
  calendar: HistoryCalendar;
  /** The calendar's index of a period to mark. */
  pointedAt?: number;
}>();
const emit = defineEmits<{ pick: [index: number] }>();

const app = useAppStore();
const { format, period } = useScenarioStore();
const colours = useChartColours();
const BAND = '90% range';
const YOURS = 'Your forecast';
const BOOKED = 'Customer orders';

const useColours = computed<Record<PeriodUse, string>>(() => ({
  fitted: colours.value.grey,
  excluded: translucent(colours.value.shortage, 0.55),
  promotion: translucent(colours.value.planner, 0.7),
  'out-of-stock': translucent(colours.value.bound, 0.55),
  'outside-window': translucent(colours.value.grey, 0.4),
  unknown: translucent(colours.value.ink, 0.4),
}));
const spans = computed(() => leftOutSpans(timeline));
const planned = computed(() => timeline.map(({ known }) => known?.planned ?? null));
const booked = computed(() => timeline.map(({ known }) => known?.booked ?? null));
const hasFigures = (figures: (number | null)[]): boolean => figures.some((units) => units !== null);
/** Places of the promotions that are not among `spans`. */
const promoted = computed(() =>
  timeline.flatMap(({ known, past }, place) => (known?.isPromotion && !past ? place : [])),
);
const bandColour = computed(() => translucent(colours.value.model, 0.18));

const data = computed<FigureData>(() => {
  const label = periodLabeller(calendar, app.locale);
  const line = {
    type: 'line',
    borderColor: colours.value.model,
    backgroundColor: colours.value.model,
  } as const;
  const edge = {
    type: 'line',
    borderWidth: 0,
    pointHoverRadius: 0,
    backgroundColor: bandColour.value,
  } as const;
  const bars = {
    grouped: false,
    categoryPercentage: 1,
    barPercentage: timeline.length > 250 ? 1 : 0.75,
  };
  return {
    labels: timeline.map(({ index }) => label(index)),
    datasets: [
      {
        type: 'line',
        label: YOURS,
        data: planned.value,
        borderColor: colours.value.planner,
        backgroundColor: colours.value.planner,
        pointRadius: 2.5,
      },
      {
        ...line,
        label: 'Forecast',
        data: timeline.map(
          ({ past, forecast, known }) =>
            known?.baseline ?? forecast?.mean ?? past?.expected ?? null,
        ),
      },
      {
        ...edge,
        label: BAND,
        fill: '+1',
        data: timeline.map(({ forecast }) => forecast?.high ?? null),
      },
      { ...edge, data: timeline.map(({ forecast }) => forecast?.low ?? null) },
      {
        label: 'Demand',
        data: timeline.map(({ past }) => past?.demand ?? null),
        backgroundColor: timeline.map(({ past }) => useColours.value[past?.use ?? 'fitted']),
        hoverBackgroundColor: colours.value.ink,
        ...bars,
      },
      { ...bars, label: BOOKED, data: booked.value, backgroundColor: colours.value.ink },
    ],
  };
});

const uses = computed(() => {
  const shown = new Set<PeriodUse>(['fitted', ...spans.value.map(({ use }) => use)]);
  return [...(promoted.value.length > 0 ? shown.add('promotion') : shown)];
});

const legend = computed<LegendEntry[]>(() => [
  ...uses.value.map((use) => ({
    label: USE_LABELS[use],
    colour: useColours.value[use],
    shape: 'box' as const,
  })),
  { label: 'Forecast', colour: colours.value.model, shape: 'line' },
  ...(hasFigures(planned.value)
    ? [{ label: YOURS, colour: colours.value.planner, shape: 'line' as const }]
    : []),
  ...(hasFigures(booked.value)
    ? [{ label: BOOKED, colour: colours.value.ink, shape: 'box' as const }]
    : []),
  { label: BAND, colour: bandColour.value, shape: 'box' },
]);

function tooltipLine({ dataset, dataIndex, parsed }: TooltipItem<ChartKind>): string {
  const { forecast } = timeline[dataIndex];
  const units =
    dataset.label === BAND && forecast
      ? `${format.quantity(forecast.low)} to ${unitsOf(forecast.high, format)}`
      : unitsOf(parsed.y ?? 0, format);
  return `${dataset.label}: ${units}`;
}

function tooltipNotes([point]: TooltipItem<ChartKind>[]): string[] {
  const { known, past } = point ? timeline[point.dataIndex] : {};
  const notes = (known?.notes ?? []).map((note) =>
    note.length > 70 ? `${note.slice(0, 69)}…` : note,
  );
  return known?.isPromotion && !past ? [USE_LABELS.promotion, ...notes] : notes;
}

function tooltipHint([point]: TooltipItem<ChartKind>[]): string {
  const use = point && timeline[point.dataIndex].past?.use;
  if (use === 'fitted') return 'Click to exclude';
  if (use === 'excluded') return 'Excluded. Click to include';
  return use ? `${USE_LABELS[use]}: not fitted` : '';
}

const options = computed<ChartOptions<ChartKind>>(() => {
  const marks = spans.value.map(({ use, first, last }) =>
    shadedSpan(first, last, translucent(useColours.value[use], 0.14)),
  );
  const shade = translucent(useColours.value.promotion, 0.14);
  marks.push(...promoted.value.map((place) => shadedSpan(place, place, shade)));
  const now = timeline.findIndex(({ forecast }) => forecast);
  const pointed = timeline.findIndex(({ index }) => index === pointedAt);
  if (now > 0) {
    // To the left, where it covers no customer order.
    marks.push(
      uprightMark(colours.value, {
        at: now - 0.5,
        label: 'Plan',
        shift: -17,
        colour: colours.value.muted,
      }),
    );
  }
  if (pointed >= 0)
    marks.push(shadedSpan(pointed, pointed, translucent(colours.value.model, 0.35)));
  return {
    scales: { y: { beginAtZero: true } },
    onClick: (_, [element]) => element && emit('pick', timeline[element.index].index),
    plugins: {
      annotation: { annotations: marks },
      tooltip: { callbacks: { label: tooltipLine, afterBody: tooltipNotes, footer: tooltipHint } },
    },
  };
});

const summary = computed(() => {
  const next = timeline.find(({ forecast }) => forecast)?.forecast;
  const past = format.periods(timeline.filter(({ past }) => past).length, period);
  if (!next) return `${past} of demand.`;
  const [mean, low, high] = [next.mean, next.low, next.high].map(format.quantity);
  return `${past} of demand. The ${period} being planned is forecast at ${mean} units, likely from ${low} to ${high}.`;
});
</script>

<template>
  <ChartFigure
    title="History and forecast"
    type="bar"
    v-bind="{ summary, data, options, legend }"
    :x="{ title: periodAxisTitle(calendar) }"
    :y="{ title: `Units a ${period}`, format: format.quantity }"
  />
</template>
