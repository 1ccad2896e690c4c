import { sum } from '../../basics/numbers.ts';
import { dayNumber, weekdayOf } from '../../time/calendar.ts';
import type { HistoryCalendar, ItemHistory } from '../history.ts';

const EVERY_DAY = [1, 1, 1, 1, 1, 1, 1];
const WEEKDAYS = [1, 1, 1, 1, 1, 0, 0];
const DAYS_READ = 182;
/** With so many days of sales, an item's own pattern counts for half, and a day without any is closed. */
const ENOUGH_SALES = 28;

/**
 * The weight of each day of the week in an item's demand, from Monday. Only a daily history shows
 * more than the days of trade. `now` is the calendar's index of the period being planned.
 */
export function weekdayPattern(
  { calendar, weekdaysOnly }: { calendar: HistoryCalendar; weekdaysOnly?: boolean },
  history: ItemHistory | undefined,
  now: number,
): number[] | undefined {
  if (calendar.period !== 'day') return calendar.weekdaysOnly && WEEKDAYS;
  const [units, days] = [0, 0].map(() => EVERY_DAY.map(() => 0));
  const first = dayNumber(calendar.first);
  let sales = 0;
  for (let index = now - DAYS_READ; history && index < now; index++) {
    const sold = history.demand[index - history.start];
    if (!(sold >= 0)) continue;
    units[weekdayOf(first + index)] += sold;
    days[weekdayOf(first + index)]++;
    sales += Number(sold > 0);
  }
  const usual = weekdaysOnly ? WEEKDAYS : EVERY_DAY;
  if (sales === 0) return usual;
  const means = units.map((total, day) => total / (days[day] || 1));
  const open = means.map((mean, day) => (mean > 0 ? 1 : sales < ENOUGH_SALES ? usual[day] : 0));
  const trust = sales / (sales + ENOUGH_SALES);
  return means.map(
    (mean, day) => (trust * mean) / sum(means) + ((1 - trust) * open[day]) / sum(open),
  );
}
