import type { Period } from '../../time/calendar.ts';
import { knownValues, type Observations } from '../observations.ts';
import { isIntermittent } from '../pattern.ts';

/** The latest stretch of so many periods is compared with the one before it. */
const STRETCH: Record<Period, number> = { day: 182, week: 26, month: 12 };
/** One or two sales say too little of how often an item sells. */
const FEWEST_SALES = 3;

/**
 * The chance in each period that a slow mover's demand dies out for good. It comes from the share
 * of those that sold in one stretch and not in the next, beyond what chance explains.
 */
export function dyingRate(observed: Observations[], period: Period, now: number): number {
  const stretch = STRETCH[period];
  let [items, silent, byChance] = [0, 0, 0];
  for (const { first, values } of observed) {
    const [before, since] = [2, 1].map((back) => {
      const from = now - back * stretch - first;
      return knownValues(values.subarray(Math.max(from, 0), Math.max(from + stretch, 0)));
    });
    const sales = before.filter(Boolean).length;
    if (sales < FEWEST_SALES || since.length < stretch / 2 || !isIntermittent(before)) continue;
    items++;
    silent += Number(!since.some(Boolean));
    // The chance that so many sales, scattered over both stretches, all fall in the first.
    byChance += (before.length / (before.length + since.length)) ** sales;
  }
  const excess = silent - byChance - Math.sqrt(byChance);
  return excess > 1 ? Number((-Math.log1p(-excess / (items + 1)) / stretch).toPrecision(2)) : 0;
}
