import { describe, expect, it } from 'vitest';
import { addPeriods, isIsoDate, periodIndex } from '../../../shared/time/calendar.ts';
import { wholePeriods } from '../../../shared/time/duration.ts';

describe('calendar', () => {
  it('knows which days exist', () => {
    expect(['2024-02-29', '2023-02-29', '2024-13-01', '2024-2-1'].map(isIsoDate)).toEqual([
      true,
      false,
      false,
      false,
    ]);
  });

  it('adds periods across years, leap days and short months', () => {
    expect(addPeriods('2024-02-26', 'week', 1)).toBe('2024-03-04');
    expect(addPeriods('2023-12-31', 'day', 1)).toBe('2024-01-01');
    expect(addPeriods('2024-01-31', 'month', 1)).toBe('2024-02-29');
    expect(addPeriods('2024-01-01', 'month', -2)).toBe('2023-11-01');
  });

  it('finds the period that holds a date', () => {
    expect(periodIndex('2024-01-01', 'week', '2024-01-07')).toBe(0);
    expect(periodIndex('2024-01-01', 'week', '2024-01-08')).toBe(1);
    expect(periodIndex('2024-01-01', 'week', '2023-12-31')).toBe(-1);
    expect(periodIndex('2024-01-15', 'month', '2024-03-14')).toBe(1);
    expect(periodIndex('2024-01-15', 'month', '2024-03-15')).toBe(2);
  });
});

describe('lead times', () => {
  it.each([
    [45, 'day', 'week', 7],
    [42, 'day', 'week', 6],
    [6, 'week', 'month', 2],
    [3, 'month', 'month', 3],
    [2, 'week', 'day', 14],
    [2.5, 'period', 'week', 3],
    [0, 'day', 'week', 0],
  ])('%d %s in periods of a %s is %d', (amount, unit, period, expected) => {
    expect(wholePeriods({ amount, unit }, period)).toBe(expected);
  });
});
