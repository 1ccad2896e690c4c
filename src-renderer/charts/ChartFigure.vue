<script setup lang="ts">
import { Chart, type ChartData, type ChartOptions, type Point } from 'chart.js';
import { computed, onBeforeUnmount, onMounted, useTemplateRef, watch } from 'vue';
import { chartOptions, type Axis, type ChartKind } from './chart-options.ts';
import { useChartColours } from './chart-theme.ts';
import ChartLegend, { type LegendEntry } from './ChartLegend.vue';

export type FigureData = ChartData<ChartKind, (number | null | Point)[], string>;

const {
  type,
  data,
  x,
  y,
  options = undefined,
  legend = undefined,
  height = 220,
} = defineProps<{
  title: string;
  /** What the chart shows, with its main figures, for those who cannot see it. */
  summary: string;
  type: ChartKind;
  /** A dataset without a label stays out of the legend and the tooltip. */
  data: FigureData;
  x: Axis;
  y: Axis;
  options?: ChartOptions<ChartKind>;
  /** In place of the one made from the datasets. */
  legend?: LegendEntry[];
  /** The least height of the plot, in pixels. It grows with the figure. */
  height?: number;
}>();

const canvas = useTemplateRef('canvas');
const colours = useChartColours();
const allOptions = computed(() => chartOptions(colours.value, { x, y }, options));
let chart: Chart<ChartKind, FigureData['datasets'][number]['data'], string> | undefined;

const entries = computed(() => legend ?? data.datasets.flatMap(legendEntryOf));

function legendEntryOf(dataset: FigureData['datasets'][number]): LegendEntry[] {
  const { label, backgroundColor, borderColor } = dataset;
  if (!label) return [];
  if ((dataset.type ?? type) === 'bar' || ('fill' in dataset && dataset.fill)) {
    return [{ label, colour: String(backgroundColor), shape: 'box' }];
  }
  return [
    { label, colour: String(borderColor), shape: 'borderDash' in dataset ? 'dashed' : 'line' },
  ];
}

onMounted(() => {
  if (canvas.value) chart = new Chart(canvas.value, { type, data, options: allOptions.value });
  // A canvas does not redraw by itself when its font arrives.
  if (document.fonts.status === 'loading') void document.fonts.ready.then(() => chart?.update());
});
watch([() => data, allOptions], () => {
  if (!chart) return;
  chart.data = data;
  chart.options = allOptions.value;
  chart.update();
});
onBeforeUnmount(() => {
  chart?.destroy();
  chart = undefined;
});
</script>

<template>
  <figure class="chart">
    <figcaption>
      <span class="title">{{ title }}</span>
      <ChartLegend v-if="entries.length > 1" :entries="entries" />
    </figcaption>
    <div class="plot" :style="{ minHeight: `${height}px` }">
      <div><canvas ref="canvas" role="img" :aria-label="`${title}. ${summary}`" /></div>
    </div>
    <div v-if="$slots.default" class="muted small"><slot /></div>
  </figure>
</template>

<style scoped>
.chart {
  display: flex;
  flex-direction: column;
  gap: 6px;
  min-width: 0;
}

figcaption {
  display: flex;
  flex-wrap: wrap;
  align-items: baseline;
  justify-content: space-between;
  gap: 2px var(--space-4);
}

.title {
  font-weight: 600;
}

.plot {
  position: relative;
  flex: 1;
}

/* Chart.js sizes the canvas from its parent, which must not take its size from the canvas. */
.plot > div {
  position: absolute;
  inset: 0;
}
</style>
