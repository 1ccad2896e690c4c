import { PERIODS_PER_YEAR } from '../../time/calendar.ts';
import type { Assessment } from '../item/assess-item.ts';

/** How long so many units would meet the forecast from `ahead` on, as a clause. */
export function coverOf(
  { context, format, decision }: Assessment,
  units: number,
  ahead: number,
): string {
  const { period } = context.calendar;
  if (decision.demandOver(ahead, 2 * PERIODS_PER_YEAR[period]).mean === 0)
    return 'no demand is expected';
  let left = units;
  for (let periods = 0; periods <= 2 * PERIODS_PER_YEAR[period]; periods++) {
    const demand = decision.meanAt(ahead + periods);
    if (left < demand / 2) return `about ${format.periods(periods, period)} of demand`;
    left -= demand;
  }
  return 'more than two years of demand';
}
