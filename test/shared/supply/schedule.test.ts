import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Schedule } from '../../../shared/supply/schedule.ts';
import { addPeriods } from '../../../shared/time/calendar.ts';

const time = (amount, unit = 'day') => ({ amount, unit });
/** A Monday. */
const WEEKLY = { date: '2026-01-05', period: 'week' };
const MONTHLY = { date: '2026-01-01', period: 'month' };

function ordersOf(timing, clock = WEEKLY, count = 3) {
  const schedule = new Schedule({ leadTime: time(6, 'week'), ...timing }, clock);
  let ahead = 0;
  return Array.from({ length: count }, () => {
    const { orderDate, dueDate, placedIn, dueIn } = schedule.slotFrom(ahead);
    ahead = placedIn + 1;
    return `${orderDate} ${dueDate} ${placedIn} ${dueIn}`;
  });
}
const orderDatesOf = (...given) => ordersOf(...given).map((order) => order.slice(0, 10));

describe('order calendars', () => {
  it.each(['2026-01-12', '2025-06-30', '2027-03-08'])('run both ways from %s', (nextOrderDate) => {
    expect(ordersOf({ orderEvery: time(4, 'period'), nextOrderDate })).toEqual([
      '2026-01-12 2026-02-23 1 7',
      '2026-02-09 2026-03-23 5 11',
      '2026-03-09 2026-04-20 9 15',
    ]);
  });

  it('keep the day of the month through a short month', () => {
    const timing = { orderEvery: time(1, 'month'), nextOrderDate: '2025-10-31' };
    expect(orderDatesOf(timing)).toEqual(['2026-01-31', '2026-02-28', '2026-03-31']);
    expect(orderDatesOf(timing, { ...WEEKLY, weekdaysOnly: true })).toEqual([
      '2026-02-02',
      '2026-03-02',
      '2026-03-31',
    ]);
  });

  it('give the first of their dates in a longer period', () => {
    const timing = {
      leadTime: time(2, 'month'),
      orderEvery: time(2, 'week'),
      nextOrderDate: '2026-01-21',
    };
    expect(ordersOf(timing, MONTHLY, 2)).toEqual([
      '2026-01-07 2026-03-07 0 2',
      '2026-02-04 2026-04-04 1 3',
    ]);
  });

  it('count working days', () => {
    const timing = { orderEvery: time(3, 'working-day'), nextOrderDate: '2026-01-15' };
    expect(orderDatesOf(timing, { ...WEEKLY, period: 'day' }, 4)).toEqual([
      '2026-01-07',
      '2026-01-12',
      '2026-01-15',
      '2026-01-20',
    ]);
  });

  it('count a Thursday’s order from the week after it is due', () => {
    const timing = {
      leadTime: time(6, 'week'),
      orderEvery: time(2, 'week'),
      nextOrderDate: '2026-01-08',
    };
    expect(ordersOf(timing)[0]).toBe('2026-01-08 2026-02-19 0 7');
    expect(new Schedule(timing, WEEKLY)).toMatchObject({ leadTime: 7, orderEvery: 2 });
  });
});

describe('closures', () => {
  const closed = [{ from: '2026-01-19', to: '2026-02-01' }];

  it('drop the order dates inside them, the first and the last day included', () => {
    expect(orderDatesOf({ closed })).toEqual(['2026-01-05', '2026-01-12', '2026-02-02']);
    const twoWeekly = {
      orderEvery: time(2, 'week'),
      closed: [{ from: '2026-01-19', to: '2026-02-02' }],
    };
    expect(orderDatesOf(twoWeekly)).toEqual(['2026-01-05', '2026-02-16', '2026-03-02']);
  });

  it('pause production, and leave goods that have shipped', () => {
    expect(ordersOf({ closed, productionTime: time(14) })).toEqual([
      '2026-01-05 2026-02-16 0 6',
      '2026-01-12 2026-03-09 1 9',
      '2026-02-02 2026-03-16 4 10',
    ]);
  });

  it('count days that two of them share once', () => {
    const overlapping = [
      { from: '2026-01-12', to: '2026-01-16' },
      { from: '2026-01-07', to: '2026-01-13' },
    ];
    expect(ordersOf({ closed: overlapping, productionTime: time(5) })[0]).toBe(
      '2026-01-05 2026-02-26 0 8',
    );
  });

  it('do not cost a monthly plan its month over a holiday', () => {
    const timing = { leadTime: time(10), closed: [{ from: '2026-01-01', to: '2026-01-01' }] };
    expect(ordersOf(timing, MONTHLY)[0]).toBe('2026-01-02 2026-01-12 0 1');
    expect(ordersOf({ ...timing, leadTime: time(2, 'month') }, MONTHLY)[0]).toBe(
      '2026-01-02 2026-03-02 0 2',
    );
  });

  it('move a week’s order by a day or two, and no further', () => {
    const firstAfter = (to) => orderDatesOf({ closed: [{ from: '2026-01-05', to }] })[0];
    expect(['2026-01-06', '2026-01-09'].map(firstAfter)).toEqual(['2026-01-07', '2026-01-12']);
  });
});

describe('real dates', () => {
  it('make three days three days in a monthly plan', () => {
    expect(ordersOf({ leadTime: time(3) }, MONTHLY, 1)).toEqual(['2026-01-01 2026-01-04 0 1']);
  });

  it('add working days, and then the days for receiving', () => {
    const timing = { leadTime: time(9, 'working-day'), receivingTime: time(2, 'working-day') };
    expect(new Schedule(timing, WEEKLY).today).toMatchObject({
      deliveryDate: '2026-01-16',
      dueDate: '2026-01-20',
      dueIn: 3,
    });
  });

  it('give a weekday business Monday’s order on Saturday, and no other that weekend', () => {
    const clock = { date: '2026-01-03', period: 'day', weekdaysOnly: true };
    expect(ordersOf({ leadTime: time(4) }, clock)).toEqual([
      '2026-01-05 2026-01-09 0 6',
      '2026-01-06 2026-01-12 3 9',
      '2026-01-07 2026-01-12 4 9',
    ]);
  });

  it('add no period where a month or a week begins at the weekend', () => {
    const sunday = { date: '2026-02-01', weekdaysOnly: true };
    expect(ordersOf({ leadTime: time(2, 'month') }, { ...sunday, period: 'month' }, 1)).toEqual([
      '2026-02-02 2026-04-01 0 2',
    ]);
    expect(ordersOf({}, { ...sunday, period: 'week' }, 1)).toEqual(['2026-02-02 2026-03-16 0 6']);
  });

  it('put receiving on top of the date of an order from elsewhere', () => {
    const schedule = new Schedule({ leadTime: time(28), receivingTime: time(3) }, WEEKLY);
    expect(schedule.periodOfOpenOrder({ dueDate: '2026-01-12' })).toBe(2);
  });

  it('read an order back into the period that it was planned for, in every later plan', () => {
    const duration = (...units) =>
      fc.record({ amount: fc.integer({ min: 1, max: 9 }), unit: fc.constantFrom(...units) });
    const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined });
    const day = fc
      .integer({ min: -20, max: 40 })
      .map((days) => addPeriods('2026-01-01', 'day', days));
    const timings = fc.record({
      leadTime: duration('period', 'day', 'working-day', 'week', 'month'),
      receivingTime: maybe(duration('day', 'working-day')),
      orderEvery: maybe(duration('period', 'week', 'month')),
      nextOrderDate: day,
      closed: maybe(day.map((from) => [{ from, to: addPeriods(from, 'day', 9) }])),
      productionTime: maybe(duration('day')),
    });
    const clocks = fc.record({
      date: fc.constantFrom('2026-01-01', '2026-02-01'),
      period: fc.constantFrom('day', 'week', 'month'),
      weekdaysOnly: fc.boolean(),
    });
    const property = fc.property(timings, clocks, (timing, clock) => {
      const slot = new Schedule(timing, clock).slotFrom(0);
      expect(slot.dueDate >= slot.orderDate && slot.orderDate >= clock.date).toBe(true);
      for (let ahead = slot.placedIn; ahead <= Math.min(slot.dueIn, slot.placedIn + 8); ahead++) {
        const later = new Schedule(timing, {
          ...clock,
          date: addPeriods(clock.date, clock.period, ahead),
        });
        expect(later.periodOfOpenOrder(slot)).toBe(slot.dueIn - ahead);
      }
    });
    fc.assert(property, { numRuns: 1500, seed: 1 });
  });
});
