import {
  addPeriods,
  dayNumber,
  nextWeekday,
  periodIndex,
  type DateRange,
  type IsoDate,
  type Period,
} from '../time/calendar.ts';
import { addDuration, lengthInPeriods, wholePeriods, type Duration } from '../time/duration.ts';
import { closureBetween, pausedDays } from './closures.ts';
import { OrderCycle } from './order-cycle.ts';

/** When a supplier takes orders, and what besides the lead time holds them up. */
export interface SupplierCalendar {
  /** Left out: in every period. */
  orderEvery?: Duration;
  /** Any date on that cycle. Left out: the day of the plan. */
  nextOrderDate?: IsoDate;
  closed?: DateRange[];
  /** The first part of the lead time, which a closure pauses. */
  productionTime?: Duration;
}

export interface Timing extends SupplierCalendar {
  leadTime: Duration;
  /** From delivery until the goods can be used. */
  receivingTime?: Duration;
}

/** Period 0 begins on `date`. */
export interface Clock {
  date: IsoDate;
  period: Period;
  /** Nothing is ordered or delivered on a Saturday or a Sunday. */
  weekdaysOnly?: boolean;
}

/** One chance to order. Periods count from the clock's. */
export interface OrderSlot {
  orderDate: IsoDate;
  /** When the supplier is to deliver, and when the goods have been received and can be used. */
  deliveryDate: IsoDate;
  dueDate: IsoDate;
  placedIn: number;
  /** The first period that can count on the goods. */
  dueIn: number;
}

/** A calendar's usual lead time is the mean over so many of its orders. */
const ORDERS_AVERAGED = 12;
/** An order that waits at most this share of its period is still that period's. */
const SOON = 1 / 3;
const NO_TIME: Duration = { amount: 0, unit: 'day' };

/** Periods from an order at the start of one until its goods count, receiving included. */
export function wholeLeadTime(
  { leadTime, receivingTime = NO_TIME }: Timing,
  period: Period,
): number {
  const amount = lengthInPeriods(leadTime, period) + lengthInPeriods(receivingTime, period);
  return wholePeriods({ amount, unit: 'period' }, period);
}

/** The mean periods between two orders, at least 1: a month is 4.3 weeks. */
export function intervalOf(calendar: SupplierCalendar | undefined, period: Period): number {
  return calendar?.orderEvery ? Math.max(lengthInPeriods(calendar.orderEvery, period), 1) : 1;
}

/** The nearest whole periods, but never 1 for a calendar that skips one period in six or more. */
export function wholeInterval(periods: number): number {
  return periods < 1.2 ? 1 : Math.max(Math.round(periods), 2);
}

/** A supplier's order dates and due dates, and the periods that they fall in. */
export class Schedule {
  readonly clock: Clock;
  readonly timing: Timing;
  /** In order of their first days. */
  readonly closures: readonly DateRange[];
  /** The usual whole periods between two orders, and from an order until its goods count. */
  readonly orderEvery: number;
  readonly leadTime: number;
  /** Unset where an order can be placed at the start of every period. */
  readonly #cycle?: OrderCycle;
  /** Whether every order is due at the start of a period. */
  readonly #keepsToPeriods: boolean;
  readonly #slots = new Map<number, OrderSlot | undefined>();

  constructor(timing: Timing, clock: Clock) {
    const { orderEvery, nextOrderDate, leadTime, receivingTime = NO_TIME, closed = [] } = timing;
    const { period, date } = clock;
    this.clock = clock;
    this.timing = timing;
    this.closures = closed.toSorted((a, b) => a.from.localeCompare(b.from));
    const interval = orderEvery ? lengthInPeriods(orderEvery, period) : 0;
    const isDaily = interval <= lengthInPeriods({ amount: 1, unit: 'day' }, period);
    if (orderEvery && !isDaily && (interval > 1 || nextOrderDate)) {
      this.#cycle = new OrderCycle(orderEvery, nextOrderDate ?? date, period);
    }
    this.orderEvery = wholeInterval(interval);

    const cycle = this.#cycle;
    const usual = cycle ? Array.from({ length: ORDERS_AVERAGED }, (_, k) => cycle.dateOf(k)) : [];
    this.#keepsToPeriods =
      Number.isInteger(lengthInPeriods(leadTime, period)) &&
      receivingTime.amount === 0 &&
      !(timing.productionTime?.amount && closed.length > 0) &&
      (interval < 1 ||
        usual.every(
          (day) => this.#onWorkingDay(day) === this.#firstWorkingDay(this.#periodOf(day)),
        ));
    const leadTimes = usual.map((day) => {
      const orderDate = this.#onWorkingDay(day);
      return (
        this.#periodDue(this.#received(this.#deliveryDateOf(day, 0))) - this.#periodOf(orderDate)
      );
    });
    this.leadTime = this.#cycle
      ? Math.round(leadTimes.reduce((sum, each) => sum + each) / ORDERS_AVERAGED)
      : wholeLeadTime(timing, period);
  }

  /** The order that can be placed in a period, if any. */
  slotIn(ahead: number): OrderSlot | undefined {
    if (!this.#slots.has(ahead)) {
      this.#slots.set(
        ahead,
        this.#cycle ? this.#cycleSlot(this.#cycle, ahead) : this.#everydaySlot(ahead),
      );
    }
    return this.#slots.get(ahead);
  }

  /** The first order that can be placed in that period or later. */
  slotFrom(ahead: number): OrderSlot {
    for (let period = ahead; ; period++) {
      const slot = this.slotIn(period);
      if (slot) return slot;
    }
  }

  /** Today's order. Where the supplier takes none, the one that it would be if it did. */
  get today(): OrderSlot {
    return this.slotIn(0) ?? this.#slotOn(this.clock.date, 0);
  }

  /**
   * The period from which an open order counts. Its date is taken for the delivery, so receiving comes
   * on top, but never so that it would count after today's order, or after a plan once said it would.
   */
  periodOfOpenOrder({ orderDate, dueDate }: { orderDate?: IsoDate; dueDate: IsoDate }): number {
    const due = this.#periodDue(dueDate);
    if (!this.timing.receivingTime || due >= this.today.dueIn) return due;
    const isAsPlanned = orderDate !== undefined && this.#slotOn(orderDate, 0).dueDate === dueDate;
    return isAsPlanned ? due : Math.min(this.#periodDue(this.#received(dueDate)), this.today.dueIn);
  }

  /** The first closure that drops an order date, from one period to the one before another. */
  closureDroppingOrders(from: number, before: number): DateRange | undefined {
    if (this.closures.length === 0) return undefined;
    const open = scheduleOf({ ...this.timing, closed: undefined }, this.clock);
    for (let ahead = from; ahead < before; ahead++) {
      const dropped = !this.slotIn(ahead) && open.slotIn(ahead);
      if (dropped) return closureBetween(this.closures, dropped.orderDate);
    }
    return undefined;
  }

  /** The first closure that holds up the production of an order. */
  pausingClosure(orderDate: IsoDate): DateRange | undefined {
    return this.pausedDays(orderDate) > 0
      ? this.closures.find(({ to }) => to >= orderDate)
      : undefined;
  }

  /** Days by which closures hold up the production of an order. */
  pausedDays(orderDate: IsoDate): number {
    const { productionTime, leadTime } = this.timing;
    if (!productionTime) return 0;
    const [made, delivered] = [productionTime, leadTime].map((time) =>
      addDuration(orderDate, time, this.clock.period),
    );
    return pausedDays(this.closures, orderDate, made < delivered ? made : delivered);
  }

  #cycleSlot(cycle: OrderCycle, ahead: number): OrderSlot | undefined {
    for (const date of cycle.around(this.#startOf(ahead))) {
      const orderDate = this.#onWorkingDay(date);
      const placedIn = this.#periodPlaced(orderDate);
      if (placedIn > ahead) break;
      if (placedIn === ahead && !closureBetween(this.closures, orderDate))
        return this.#slotOn(date, ahead);
    }
    return undefined;
  }

  #everydaySlot(ahead: number): OrderSlot | undefined {
    const start = this.#startOf(ahead);
    let orderDate = this.#onWorkingDay(start);
    if (this.#periodPlaced(orderDate) !== ahead) return undefined;
    if (!closureBetween(this.closures, orderDate)) return this.#slotOn(start, ahead);

    // The order waits for the reopening, if that is soon or it still counts before the next period's.
    for (let closure; (closure = closureBetween(this.closures, orderDate));) {
      orderDate = this.#onWorkingDay(addPeriods(closure.to, 'day', 1));
    }
    if (this.#periodPlaced(orderDate) !== ahead) return undefined;
    const slot = this.#slotOn(orderDate, ahead);
    const days = lengthInPeriods({ amount: 1, unit: this.clock.period }, 'day');
    if (dayNumber(orderDate) - dayNumber(start) <= days * SOON) return slot;
    const usable = slot.dueDate > this.#firstWorkingDay(slot.dueIn) ? slot.dueIn + 1 : slot.dueIn;
    return usable < this.#slotOn(this.#startOf(ahead + 1), ahead + 1).dueIn ? slot : undefined;
  }

  #slotOn(date: IsoDate, placedIn: number): OrderSlot {
    const orderDate = this.#onWorkingDay(date);
    const deliveryDate = this.#deliveryDateOf(date, this.pausedDays(orderDate));
    const dueDate = this.#received(deliveryDate);
    return { orderDate, deliveryDate, dueDate, placedIn, dueIn: this.#periodDue(dueDate) };
  }

  /** The first period that starts on or after a due date. Where lead times are whole periods, the one that holds it. */
  #periodDue(dueDate: IsoDate): number {
    const holding = this.#periodOf(dueDate);
    return this.#keepsToPeriods || dueDate <= this.#firstWorkingDay(holding)
      ? holding
      : holding + 1;
  }

  #received(deliveryDate: IsoDate): IsoDate {
    const { receivingTime } = this.timing;
    if (!receivingTime) return deliveryDate;
    return this.#onWorkingDay(addDuration(deliveryDate, receivingTime, this.clock.period));
  }

  #deliveryDateOf(date: IsoDate, paused: number): IsoDate {
    const { leadTime } = this.timing;
    const { period } = this.clock;
    // Whole months count from the first of the month, even where that is a Sunday.
    const from = this.#keepsToPeriods && period === 'month' ? date : this.#onWorkingDay(date);
    const due = addPeriods(addDuration(from, leadTime, period), 'day', paused);
    const isWorked = this.clock.weekdaysOnly || (leadTime.unit === 'working-day' && paused > 0);
    const onWorkingDay = isWorked ? nextWeekday(due) : due;
    return onWorkingDay < this.#onWorkingDay(date) ? this.#onWorkingDay(date) : onWorkingDay;
  }

  /** A plan that is made at the weekend places Monday's orders. */
  #periodPlaced(orderDate: IsoDate): number {
    const { date } = this.clock;
    return orderDate === this.#onWorkingDay(date) ? 0 : this.#periodOf(orderDate);
  }

  #periodOf(date: IsoDate): number {
    return periodIndex(this.clock.date, this.clock.period, date);
  }

  #startOf(ahead: number): IsoDate {
    return addPeriods(this.clock.date, this.clock.period, ahead);
  }

  #firstWorkingDay(ahead: number): IsoDate {
    return this.#onWorkingDay(this.#startOf(ahead));
  }

  #onWorkingDay(date: IsoDate): IsoDate {
    return this.clock.weekdaysOnly ? nextWeekday(date) : date;
  }
}

/** Schedules kept for reuse: most items of a supplier share one. */
const KEPT = 500;
const schedules = new Map<string, Schedule>();

export function scheduleOf(timing: Timing, clock: Clock): Schedule {
  const key = JSON.stringify([timing, clock]);
  const schedule = schedules.get(key) ?? new Schedule(timing, clock);
  if (schedules.size >= KEPT) schedules.clear();
  schedules.set(key, schedule);
  return schedule;
}
