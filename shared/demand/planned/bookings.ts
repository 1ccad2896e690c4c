import { periodIndex, type IsoDate, type Period } from '../../time/calendar.ts';
import type { Moments } from '../distributions/distribution.ts';
import type { DemandGrid } from '../grid.ts';
import type { BookedOrder } from '../known-demand.ts';

/** The customer orders of one period, in units. Its demand is max(random demand, `least`) + `extra`. */
export interface Booking {
  least: number;
  extra: number;
}

/** By the period in which they are due, counted from the plan's `date`. Overdue orders are left out. */
export function bookingsOf(
  orders: BookedOrder[],
  date: IsoDate,
  period: Period,
): Map<number, Booking> {
  const bookings = new Map<number, Booking>();
  for (const { quantity, dueDate, extra } of orders) {
    if (dueDate < date || quantity === 0) continue;
    const ahead = periodIndex(date, period, dueDate);
    const booking = bookings.get(ahead) ?? { least: 0, extra: 0 };
    booking[extra ? 'extra' : 'least'] += quantity;
    bookings.set(ahead, booking);
  }
  return bookings;
}

/** The units that are owed on overdue orders, beyond those that a negative stock on hand already shows. */
export function overdueUnits(orders: BookedOrder[], date: IsoDate, onHand: number): number {
  let units = Math.min(onHand, 0);
  for (const { quantity, dueDate } of orders) if (dueDate < date) units += quantity;
  return Math.max(units, 0);
}

/** Of max(demand, `least`). */
export function momentsAtLeast({ pmf, step, origin }: DemandGrid, least: number): Moments {
  let [above, squares] = [0, 0];
  pmf.forEach((chance, cell) => {
    const units = Math.max(origin + cell * step - least, 0);
    above += chance * units;
    squares += chance * units * units;
  });
  return { mean: least + above, variance: Math.max(squares - above * above, 0) };
}
