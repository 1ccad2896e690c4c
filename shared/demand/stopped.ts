import type { Period } from '../time/calendar.ts';
import { TUNING } from './tuning.ts';

/** Below this seasonal factor an item is out of season, and selling nothing says nothing. */
export const OFF_SEASON = 0.25;
const WEEKS: Record<Period, number> = { day: 1 / 7, week: 1, month: 4.35 };

/**
 * Whether the zeros since the last sale mean that the item has stopped. It is only resting if they
 * could be chance, if it is out of season, or if it has come back from half as long a pause before.
 */
export function hasStopped(values: Float64Array, factors: Float64Array, period: Period): boolean {
  let [sales, zeros, idle, longestPause] = [0, 0, 0, 0];
  for (let t = 0; t < values.length; t++) {
    if (values[t] > 0) {
      if (sales++ > 0) {
        zeros += idle;
        longestPause = Math.max(longestPause, idle);
      }
      idle = 0;
    } else if (values[t] === 0 && factors[t] >= OFF_SEASON) idle++;
  }
  const chance = ((zeros + 1) / (zeros + sales + 2)) ** idle;
  const { stop } = TUNING;
  return idle * WEEKS[period] >= stop.weeks && idle > 2 * longestPause && chance < stop.chance;
}
