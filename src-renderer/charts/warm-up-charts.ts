import { Chart } from 'chart.js';
import { chartOptions } from './chart-options.ts';
import { useChartColours } from './chart-theme.ts';
import { uprightMark } from './marks.ts';

/** By then the first screen is drawn. */
const PAUSE_MS = 1000;

/** Draws a chart that nobody sees, since the first takes several times as long as the rest. */
export function warmUpCharts(): void {
  setTimeout(() => requestIdleCallback(drawUnseen), PAUSE_MS);
}

function drawUnseen(): void {
  const colours = useChartColours().value;
  const axes = { x: { title: 'x' }, y: { title: 'y', format: String } };
  const annotations = [uprightMark(colours, { at: 0, label: 'a', colour: colours.text })];
  const options = { responsive: false, plugins: { annotation: { annotations } } };
  new Chart(document.createElement('canvas'), {
    type: 'bar',
    data: { labels: ['a', 'b'], datasets: [{ data: [1, 2] }] },
    options: chartOptions(colours, axes, options),
  }).destroy();
}
