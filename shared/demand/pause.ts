import type { Period } from '../time/calendar.ts';
import { TUNING } from './tuning.ts';

/** Below this seasonal factor an item is out of season, and selling nothing says nothing. */
export const OFF_SEASON = 0.25;
const WEEKS: Record<Period, number> = { day: 1 / 7, week: 1, month: 4.35 };

/** The periods since an item's last sale, where they are too many for chance. */
export interface Pause {
  /** The first of them, counted in observed periods. */
  from: number;
  /** No more demand is expected. Otherwise the item may be resting, or out of stock. */
  isStop: boolean;
}

/** Fewer periods without a sale, or likelier ones, are no pause. */
const NOTABLE = { periods: 3, chance: 0.005 };

/** A pause is no stop while it is short, or if the item has come back from one half as long before. */
export function pauseOf(
  values: Float64Array,
  factors: Float64Array,
  period: Period,
): Pause | undefined {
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
  if (idle < NOTABLE.periods || chance > NOTABLE.chance || sales === 0) return undefined;
  const { stop } = TUNING;
  return {
    from: values.findLastIndex((units) => units > 0) + 1,
    isStop: idle * WEEKS[period] >= stop.weeks && idle > 2 * longestPause && chance < stop.chance,
  };
}
