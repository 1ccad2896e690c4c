import type { Format } from '../../basics/format.ts';
import type { Gap } from '../../policy/gap.ts';

/** Gaps below this are rounding in the arithmetic. */
const NO_GAP = 1e-6;

export const NO_GAP_LABELS = { 'no-bound': 'no bound known', fault: 'no certificate' };

/** The gap of a cost, in plain words. */
export function certificateOf(gap: Gap, cost: number, format: Format): string {
  if (gap === 'no-bound') return 'No bound known, so this may be far from the best policy.';
  if (gap === 'fault') {
    return 'No certificate: a cost came out below the lower bound, so one of the two is wrong. This is a fault in Basesurge.';
  }
  if (cost === 0) return 'It costs nothing beyond the purchase bill, for this demand model.';
  if (gap < NO_GAP) return 'No policy can do better, for this demand model.';
  return `Within ${format.percent(roundedUp(gap))} of the best any policy can do, for this demand model.`;
}

/** A gap in a table's cell. */
export function gapText(gap: Gap, format: Format): string {
  if (typeof gap !== 'number') return NO_GAP_LABELS[gap];
  return gap >= 10 ? `over ${format.percent(10, 0)}` : format.percent(roundedUp(gap));
}

/** To a tenth of a percent, upwards so that the claim stays true. */
function roundedUp(gap: number): number {
  return Math.ceil(gap * 1000 - NO_GAP) / 1000;
}
