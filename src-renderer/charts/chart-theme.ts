import { color } from 'chart.js/helpers';
import { shallowRef, type Ref } from 'vue';

const TOKENS = {
  regular: '--regular',
  express: '--express',
  ink: '--chart-ink',
  grey: '--chart-grey',
  model: '--chart-model',
  planner: '--chart-planner',
  shortage: '--chart-shortage',
  bound: '--chart-bound',
  text: '--text',
  muted: '--text-muted',
  grid: '--border',
  axis: '--border-strong',
  surface: '--surface',
  raised: '--surface-raised',
};

export type ChartColours = Record<keyof typeof TOKENS, string>;

let colours: Ref<ChartColours> | undefined;

/** The design tokens as a canvas needs them: resolved for the theme in force. */
export function useChartColours(): Readonly<Ref<ChartColours>> {
  if (colours) return colours;
  const resolved = shallowRef(resolveColours());
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => {
    resolved.value = resolveColours();
  });
  return (colours = resolved);
}

function resolveColours(): ChartColours {
  const probe = document.body.appendChild(document.createElement('span'));
  const entries = Object.entries(TOKENS).map(([name, token]) => {
    probe.style.color = `var(${token})`;
    return [name, getComputedStyle(probe).color];
  });
  probe.remove();
  return Object.fromEntries(entries) as ChartColours;
}

export function translucent(colour: string, opacity: number): string {
  return color(colour).alpha(opacity).rgbString() ?? colour;
}
