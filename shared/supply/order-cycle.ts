import { addPeriods, dayNumber, nextWeekday, type IsoDate, type Period } from '../time/calendar.ts';
import { addDuration, lengthInPeriods, type Duration } from '../time/duration.ts';

/** In days: months differ in length, and a date at the weekend moves to Monday. */
const LEEWAY = 10;

/** Order dates at a fixed interval, before and after one of them. */
export class OrderCycle {
  readonly #every: Duration;
  readonly #from: IsoDate;

  constructor({ amount, unit }: Duration, from: IsoDate, period: Period) {
    this.#every = { amount, unit: unit === 'period' ? period : unit };
    this.#from = from;
  }

  /** So many orders after the known one, or before it. Whole months keep their day. */
  dateOf(count: number): IsoDate {
    const { amount, unit } = this.#every;
    if (unit === 'month' && Number.isInteger(amount))
      return addPeriods(this.#from, 'month', count * amount);
    if (unit !== 'working-day' || !Number.isInteger(amount)) {
      return addPeriods(this.#from, 'day', Math.round(count * lengthInPeriods(this.#every, 'day')));
    }
    const weeks = Math.floor((count * amount) / 5);
    const thatWeek = addPeriods(nextWeekday(this.#from), 'week', weeks);
    return addDuration(thatWeek, { amount: count * amount - 5 * weeks, unit }, 'day');
  }

  /** The order dates without end, from one that is a few days or more before `date`. */
  *around(date: IsoDate): Generator<IsoDate> {
    const days = dayNumber(date) - dayNumber(this.#from) - LEEWAY;
    for (let count = Math.floor(days / lengthInPeriods(this.#every, 'day')) - 1; ; count++) {
      yield this.dateOf(count);
    }
  }
}
