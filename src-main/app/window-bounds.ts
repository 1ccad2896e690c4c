import { z } from 'zod';

const boundsSchema = z.object({
  x: z.int(),
  y: z.int(),
  width: z.int().positive(),
  height: z.int().positive(),
  maximized: z.boolean(),
});

export type WindowBounds = z.infer<typeof boundsSchema>;
type Area = Omit<WindowBounds, 'maximized'>;

const FIRST_SIZE = { width: 1440, height: 900 };

/**
 * Where the window opens: where it was, moved wholly onto a screen that is still there.
 * `workAreas` has the primary screen first.
 */
export function placeWindow(remembered: string | undefined, workAreas: Area[]): WindowBounds {
  const last = parseBounds(remembered);
  const [screen] = last
    ? workAreas.toSorted((a, b) => overlap(b, last) - overlap(a, last))
    : workAreas;
  const width = Math.min((last ?? FIRST_SIZE).width, screen.width);
  const height = Math.min((last ?? FIRST_SIZE).height, screen.height);
  const place = (wanted: number | undefined, start: number, slack: number): number =>
    Math.min(Math.max(wanted ?? start + Math.round(slack / 2), start), start + slack);
  return {
    x: place(last?.x, screen.x, screen.width - width),
    y: place(last?.y, screen.y, screen.height - height),
    width,
    height,
    maximized: last?.maximized ?? width < FIRST_SIZE.width,
  };
}

function parseBounds(text: string | undefined): WindowBounds | undefined {
  try {
    return boundsSchema.parse(JSON.parse(text ?? ''));
  } catch {
    return undefined;
  }
}

function overlap(a: Area, b: Area): number {
  const width = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
  const height = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
  return Math.max(width, 0) * Math.max(height, 0);
}
