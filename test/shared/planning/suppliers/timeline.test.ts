import { describe, expect, it } from 'vitest';
import { placeOn, ticksOf, timelineOf } from '../../../../shared/planning/suppliers/timeline.ts';
import { Schedule, type Timing } from '../../../../shared/supply/schedule.ts';

const weeks = (amount: number) => ({ amount, unit: 'week' as const });
const timeline = (timing: Timing) =>
  timelineOf(new Schedule(timing, { date: '2027-01-04', period: 'week' }));

describe('a supplier’s timeline', () => {
  it('has the next six orders of a calendar', () => {
    const { orders, to, closures } = timeline({
      leadTime: weeks(3),
      orderEvery: weeks(4),
      nextOrderDate: '2026-12-21',
    });
    expect(orders.map(({ orderDate }) => orderDate)).toEqual([
      '2027-01-18',
      '2027-02-15',
      '2027-03-15',
      '2027-04-12',
      '2027-05-10',
      '2027-06-07',
    ]);
    expect([orders[0].dueDate, to, closures]).toEqual(['2027-02-08', '2027-06-28', []]);
  });

  it('reaches the orders on either side of a distant closure, and leaves out a past one', () => {
    const closed = [
      { from: '2027-05-03', to: '2027-05-16' },
      { from: '2026-02-01', to: '2026-02-21' },
    ];
    const { orders, closures } = timeline({ leadTime: weeks(4), productionTime: weeks(2), closed });
    expect(closures).toEqual([closed[0]]);
    expect(orders.slice(3)).toEqual([
      { orderDate: '2027-01-25', dueDate: '2027-02-22', pausedDays: 0 },
      { orderDate: '2027-04-26', dueDate: '2027-06-07', pausedDays: 14, beside: 'last-before' },
      { orderDate: '2027-05-17', dueDate: '2027-06-14', pausedDays: 0, beside: 'first-after' },
    ]);
  });

  it('starts after a closure that is under way', () => {
    const { orders } = timeline({
      leadTime: weeks(2),
      closed: [{ from: '2026-12-28', to: '2027-01-17' }],
    });
    expect(orders[0]).toMatchObject({ orderDate: '2027-01-18', beside: 'first-after' });
  });

  it('places days along its length, cut at its ends', () => {
    const days = { from: '2027-01-01', to: '2027-01-20' };
    expect(placeOn(days, { from: '2027-01-06', to: '2027-01-07' })).toEqual({
      left: 25,
      width: 10,
    });
    expect(placeOn(days, { from: '2026-12-01', to: '2027-03-01' })).toEqual({
      left: 0,
      width: 100,
    });
  });

  it('is labelled by month where it is long, and by week where it is short', () => {
    const dates = (to: string) => ticksOf({ from: '2027-01-04', to }).map(({ date }) => date);
    expect(dates('2027-04-30')).toEqual(['2027-02-01', '2027-03-01', '2027-04-01']);
    expect(dates('2027-01-24')).toEqual(['2027-01-04', '2027-01-11', '2027-01-18']);
  });
});
