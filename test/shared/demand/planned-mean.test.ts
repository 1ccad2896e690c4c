import { describe, expect, it } from 'vitest';
import { plannedMean, promotedShares } from '../../../shared/demand/known-demand.ts';
import { weekdayPattern } from '../../../shared/demand/planned/weekday-pattern.ts';

const MONDAY = '2026-01-05';
const [WEEKS, DAYS] = ['week', 'day'].map((period) => ({ first: MONDAY, period }));
const WEEK = { from: MONDAY, to: '2026-01-11' };
const TYPED = { madeOn: MONDAY };
const promotion = (uplift, rest = {}) => ({ ...WEEK, uplift, isPromotion: true, ...rest });
const forecast = { period: 'week', first: MONDAY, quantities: [200] };
const meanOf = (known) => plannedMean(known, WEEKS, 0, { mean: 100, promotionUplift: 0.5 });

describe('the planner’s mean', () => {
  it.each([
    ['the largest of two promotions', [promotion(0.8), promotion(0.3)], 180],
    ['the same in either order', [promotion(0.3), promotion(0.8, TYPED)], 180],
    ['the usual uplift where that is larger', [promotion(0.3), promotion(undefined)], 150],
    ['each day’s largest', [promotion(0.7), promotion(1.4, { from: '2026-01-11' })], 180],
    ['an edit on top of a promotion', [promotion(0.8), { ...WEEK, uplift: 0.1, ...TYPED }], 198],
    [
      'a typed figure, though a promotion is imported later',
      [{ ...WEEK, quantity: 130, ...TYPED }, promotion(1)],
      130,
    ],
  ])('is %s', (_, adjustments, mean) => {
    expect(meanOf({ adjustments })).toBeCloseTo(mean, 9);
  });

  it('takes an own figure to include an imported promotion, but not a typed one', () => {
    expect(meanOf({ forecast, adjustments: [promotion(1)] })).toBe(200);
    expect(meanOf({ forecast, adjustments: [promotion(1, TYPED)] })).toBe(400);
  });
});

describe('the weekday pattern', () => {
  const weekdays = [1, 1, 1, 1, 1, 0, 0];
  const week = (known) =>
    [0, 1, 2, 3, 4, 5, 6].map((day) => plannedMean(known, DAYS, day, { mean: 9 }));

  it('keeps a week’s figure off the days without trade', () => {
    const expected = [40, 40, 40, 40, 40, 0, 0].map((units) => expect.closeTo(units, 9));
    expect(week({ forecast, weekdays })).toEqual(expected);
    expect(week({ adjustments: [{ ...WEEK, quantity: 200 }], weekdays })).toEqual(expected);
  });

  it('keeps a figure that is for such a day alone', () => {
    const adjustments = [{ from: '2026-01-10', to: '2026-01-10', quantity: 30 }];
    expect(week({ adjustments, weekdays })[5]).toBe(30);
  });

  it('makes Monday to Friday a whole week’s promotion', () => {
    const known = { adjustments: [promotion(1, { to: '2026-01-09' })], weekdays };
    expect(meanOf(known)).toBeCloseTo(200, 9);
    expect(promotedShares(known, WEEKS).get(0)).toBeCloseTo(1, 9);
  });

  it('follows a daily history, but not its future', () => {
    const sales = (day) => (day < 182 ? [10, 10, 10, 10, 10, 50, 0][day % 7] : 99);
    const history = {
      start: 0,
      demand: Float64Array.from({ length: 200 }, (_, day) => sales(day)),
    };
    const pattern = weekdayPattern({ calendar: DAYS }, history, 182);
    expect(pattern).toEqual(
      [0.11, 0.11, 0.11, 0.11, 0.11, 0.45, 0].map((share) => expect.closeTo(share, 2)),
    );
    expect(pattern[6]).toBe(0);
  });
});
