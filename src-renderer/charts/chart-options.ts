import {
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  Filler,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  Tooltip,
  type ChartOptions,
  type Tick,
} from 'chart.js';
import { merge } from 'chart.js/helpers';
import annotations from 'chartjs-plugin-annotation';
import type { ChartColours } from './chart-theme.ts';

Chart.register(BarController, BarElement, LineController, LineElement, PointElement);
Chart.register(CategoryScale, LinearScale, Filler, Tooltip, annotations);
Chart.defaults.font.family = "'Inter Variable', system-ui, sans-serif";
Chart.defaults.font.size = 11;

export type ChartKind = 'bar' | 'line';

export interface Axis {
  /** With its unit: "Cost a year". */
  title: string;
  /** Writes the ticks and the tooltip's values. An axis of categories has none. */
  format?: (value: number) => string;
}

/** Round ticks need no decimals: "$50.00" and "20.0%" beside "$100" become "$50" and "20%". */
function tickLabels(ticks: Tick[], format: (value: number) => string): string[] {
  const labels = ticks.map(({ value }) => format(value));
  const zeros = /[.,]0{1,2}(?=\D*$)/;
  const hasDecimals = (label: string): boolean => /[.,]\d{1,2}\D*$/.test(label);
  const allRound = labels.filter(hasDecimals).every((label) => zeros.test(label));
  return allRound ? labels.map((label) => label.replace(zeros, '')) : labels;
}

/** The look that all charts share, under a chart's own options. */
export function chartOptions(
  colours: ChartColours,
  axes: { x: Axis; y: Axis },
  own: ChartOptions<ChartKind> = {},
): ChartOptions<ChartKind> {
  const [along, across] = own.indexAxis === 'y' ? (['y', 'x'] as const) : (['x', 'y'] as const);
  const scale = (name: 'x' | 'y'): NonNullable<ChartOptions<ChartKind>['scales']>[string] => {
    const { title, format } = axes[name];
    return {
      title: { display: title !== '', text: title, color: colours.muted, padding: 2 },
      grid: { display: name === across, color: colours.grid, tickLength: 6 },
      border: { display: name === along, color: colours.axis },
      ticks: {
        color: colours.muted,
        maxRotation: 0,
        autoSkipPadding: name === 'x' ? 20 : 6,
        // Neighbouring labels are about as wide, and measuring every one is slow.
        ...(name === 'x' && !format && { sampleSize: 12 }),
        ...(name === across && { maxTicksLimit: 7 }),
        ...(format && { callback: (_, index, ticks) => tickLabels(ticks, format)[index] }),
      },
    };
  };
  const shared: ChartOptions<ChartKind> = {
    animation: false,
    maintainAspectRatio: false,
    interaction: { mode: 'index', axis: along, intersect: false },
    elements: {
      line: { borderWidth: 1.75 },
      point: { radius: 0, hoverRadius: 3.5 },
    },
    scales: { x: scale('x'), y: scale('y') },
    plugins: {
      tooltip: {
        backgroundColor: colours.raised,
        borderColor: colours.axis,
        borderWidth: 1,
        titleColor: colours.text,
        bodyColor: colours.text,
        footerColor: colours.muted,
        footerFont: { weight: 'normal' },
        padding: 8,
        boxWidth: 8,
        boxHeight: 8,
        boxPadding: 4,
        filter: ({ dataset, parsed }) => Boolean(dataset.label) && parsed[across] !== null,
        callbacks: {
          title([point]) {
            const { title, format } = axes[along];
            return point && format ? `${title}: ${format(point.parsed[along] ?? 0)}` : point?.label;
          },
          label: ({ dataset, parsed, formattedValue }) =>
            `${dataset.label}: ${axes[across].format?.(parsed[across] ?? 0) ?? formattedValue}`,
        },
      },
    },
  };
  return merge(shared, own);
}
