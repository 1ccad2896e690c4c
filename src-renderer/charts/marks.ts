import type { AnnotationOptions } from 'chartjs-plugin-annotation';
import { translucent, type ChartColours } from './chart-theme.ts';

interface Mark {
  /** On the x axis. */
  at: number;
  label?: string;
  colour: string;
  /** Lines of text down from the top, so that neighbouring marks do not collide. */
  row?: number;
  /** Pixels by which the label stands to the right of the line's middle. */
  shift?: number;
}

/** A dashed upright line across the plot. */
export function uprightMark(
  colours: ChartColours,
  { at, label, colour, row = 0, shift = 0 }: Mark,
): AnnotationOptions {
  return {
    type: 'line',
    scaleID: 'x',
    value: at,
    borderColor: colour,
    borderWidth: 1.25,
    borderDash: [4, 3],
    label: {
      display: label !== undefined,
      content: label ?? null,
      position: 'start',
      xAdjust: shift,
      yAdjust: row * 18,
      padding: { x: 4, y: 2 },
      borderRadius: 3,
      color: colours.text,
      backgroundColor: translucent(colours.surface, 0.9),
      font: { weight: 500 },
    },
  };
}

/** Shades the categories from `first` to `last`, behind the data. */
export function shadedSpan(first: number, last: number, colour: string): AnnotationOptions {
  return {
    type: 'box',
    xMin: first - 0.5,
    xMax: last + 0.5,
    backgroundColor: colour,
    borderWidth: 0,
    drawTime: 'beforeDatasetsDraw',
    adjustScaleRange: false,
  };
}
