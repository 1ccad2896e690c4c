import { expect, it } from 'vitest';
import { extendHistory } from '../../../shared/import/history/extend-history.ts';
import { weekdaysOnlyOf } from '../../../shared/inputs/working-days.ts';
import { addPeriods } from '../../../shared/time/calendar.ts';
import { historyOf } from '../import/read-text.ts';

/** Day 0 is a Monday. */
async function read(period, dayCount, sold, from = 0) {
  const lines = Array.from({ length: dayCount }, (_, k) => from + k)
    .filter((k) => sold(k) !== undefined)
    .map((k) => `A,${addPeriods('2025-01-06', 'day', k)},${sold(k)}`);
  const history = await historyOf(['item,date,quantity', ...lines].join('\n'), { period });
  return { ...history, periodTotals: history.summary.periodTotals };
}

const onWeekdays = (k) => (k % 7 < 5 ? 3 : undefined);

it.each(['day', 'week', 'month'])(
  'sees a weekday business in a history planned by %s',
  async (period) => {
    const verdict = async (dayCount, sold) => weekdaysOnlyOf(await read(period, dayCount, sold));
    expect(await verdict(70, onWeekdays)).toBe(true);
    expect(await verdict(70, (k) => onWeekdays(k) ?? 0)).toBe(true);
    expect(await verdict(70, (k) => (k === 40 ? 1 : onWeekdays(k)))).toBeUndefined();
    expect(await verdict(14, onWeekdays)).toBeUndefined();
  },
);

it('reads nothing into weekly figures dated on Mondays, and lets the planner decide', async () => {
  const weekly = await read('week', 210, (k) => (k % 7 === 0 ? 9 : undefined));
  expect([weekdaysOnlyOf(weekly), weekdaysOnlyOf(weekly, 'weekdays')]).toEqual([undefined, true]);
  expect(weekdaysOnlyOf(await read('week', 70, onWeekdays), 'every-day')).toBeUndefined();
});

it('remembers it when one more week is added', async () => {
  const [old, fresh] = [await read('week', 70, onWeekdays), await read('week', 7, onWeekdays, 70)];
  expect(weekdaysOnlyOf(extendHistory(old, fresh).history)).toBe(true);
});
