import { expect, it } from 'vitest';
import { decide } from '../../../shared/planning/item/decide.ts';
import { isOnCourse } from '../../../shared/planning/item/look-ahead/on-course.ts';
import { termsFor } from '../../../shared/planning/item/terms.ts';
import { addPeriods } from '../../../shared/time/calendar.ts';
import { counts, drawDemand, historyOf } from '../demand/made-up-demand.ts';
import { CONTEXT, itemInput } from './one-item.ts';

const DAYS = 400;

/** 100 a day with a standard deviation of 30, and 100 due on each of the first `filled` days of 42. */
function isOn({ filled = 42, netStock = 200, settings = {}, demand = undefined }) {
  const { calendar, items } = historyOf([demand ?? Array(DAYS).fill(100)], 'day');
  const context = { ...CONTEXT, calendar, date: addPeriods(calendar.first, 'day', DAYS) };
  const fitted = demand && { demandMean: undefined, demandSd: undefined };
  const input = itemInput(
    { holdingCost: 0.01, backorderCost: 0.2, ...fitted, ...settings },
    { history: items[0] },
  );
  const orders = Array.from({ length: filled }, (_, dueIn) => ({ dueIn, quantity: 100 }));
  return isOnCourse(decide(context, input, termsFor(context, input)), { netStock, orders });
}

it('is on course until a gap is half a standard deviation deep', () => {
  // Day 42 ends with 200 + 100 × filled − 4,300, against 30 × √43 / 2 = 98.
  expect(isOn({ filled: 41, netStock: 110 })).toBe(true);
  expect(isOn({ filled: 41, netStock: 90 })).toBe(false);
});

it('searches under limits, lost sales, or a standing order that piles up stock', () => {
  expect(isOn({ settings: { regularMinOrder: 500 } })).toBe(false);
  expect(isOn({ settings: { backorderCost: undefined, lostSaleCost: 5 } })).toBe(false);
  const settings = { policy: 'tailored-base-surge' };
  expect(isOn({ settings })).toBe(true);
  expect(isOn({ settings, netStock: 1000 })).toBe(false);
});

it('searches while the level drifts', () => {
  const netStock = 1000;
  expect(isOn({ netStock, demand: drawDemand(1, DAYS, () => counts(100, 3)) })).toBe(true);
  const rising = drawDemand(1, DAYS, (day) => counts(20 + day / 5, 3));
  expect(isOn({ netStock, demand: rising })).toBe(false);
});
