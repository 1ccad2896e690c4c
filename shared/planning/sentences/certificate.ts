import type { Format } from '../../format.ts';

/** Gaps below this are rounding in the arithmetic. */
const NO_GAP = 1e-6;

/** A gap in plain words. It is rounded up, so that the claim stays true. */
export function certificateOf(gap: number, format: Format): string {
  if (gap < NO_GAP) return 'No policy can do better, for this demand model.';
  const roundedUp = Math.ceil(gap * 1000 - NO_GAP) / 1000;
  return `Within ${format.percent(roundedUp)} of the best any policy can do, for this demand model.`;
}
