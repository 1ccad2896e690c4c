import type { OrderSlot, Schedule } from '../../supply/schedule.ts';
import {
  addPeriods,
  dayNumber,
  periodIndex,
  type DateRange,
  type IsoDate,
} from '../../time/calendar.ts';

/** It is due on the day of delivery, as the supplier sees it. */
export interface TimelineOrder extends Pick<OrderSlot, 'orderDate' | 'dueDate'> {
  /** Days by which a closure holds up its production. */
  pausedDays: number;
  /** Its place beside a closure, if it has one. */
  beside?: 'last-before' | 'first-after';
}

/** A supplier's next orders and closures, between two dates. */
export interface Timeline extends DateRange {
  orders: TimelineOrder[];
  closures: DateRange[];
}

const ORDERS_SHOWN = 6;
/** So many of the first stay, however many the closures add. */
const LEAST_FIRST_ORDERS = 3;
const CLOSURES_SHOWN = 2;
const MONTHS_AHEAD = 12;

/** The next few orders, and those on either side of the next closures. */
export function timelineOf(schedule: Schedule): Timeline {
  const { date } = schedule.clock;
  const farthest = addPeriods(date, 'month', MONTHS_AHEAD);
  const ahead = schedule.closures.filter(({ to }) => to >= date);
  const near = ahead.filter(({ from }) => from <= farthest).slice(0, CLOSURES_SHOWN);
  const orders = ordersOf(schedule, near);
  const to = orders.reduce((last, { dueDate }) => (dueDate > last ? dueDate : last), date);
  return { from: date, to, orders, closures: ahead.filter(({ from }) => from <= to) };
}

function ordersOf(schedule: Schedule, closures: DateRange[]): TimelineOrder[] {
  const shown = new Map<OrderSlot, TimelineOrder['beside']>();
  const periodOf = (day: IsoDate): number =>
    Math.max(periodIndex(schedule.clock.date, schedule.clock.period, day), 0);
  for (const { from, to } of closures) {
    for (let ahead = periodOf(from); ahead >= 0; ahead--) {
      const slot = schedule.slotIn(ahead);
      if (!slot || slot.orderDate >= from) continue;
      shown.set(slot, 'last-before');
      break;
    }
    let after = schedule.slotFrom(periodOf(to));
    while (after.orderDate <= to) after = schedule.slotFrom(after.placedIn + 1);
    if (!shown.has(after)) shown.set(after, 'first-after');
  }
  for (let ahead = 0, taken = 0; shown.size < ORDERS_SHOWN || taken < LEAST_FIRST_ORDERS; taken++) {
    const slot = schedule.slotFrom(ahead);
    if (!shown.has(slot)) shown.set(slot, undefined);
    ahead = slot.placedIn + 1;
  }
  return [...shown]
    .sort(([a], [b]) => a.placedIn - b.placedIn)
    .map(([{ orderDate, deliveryDate }, beside]) => ({
      orderDate,
      dueDate: deliveryDate,
      pausedDays: schedule.pausedDays(orderDate),
      beside,
    }));
}

/** Where those days lie along the timeline, in percent of its length. */
export function placeOn(timeline: DateRange, days: DateRange): { left: number; width: number } {
  const first = dayNumber(timeline.from);
  const length = dayNumber(timeline.to) + 1 - first;
  const start = Math.max(dayNumber(days.from) - first, 0);
  const end = Math.min(dayNumber(days.to) + 1 - first, length);
  return { left: (100 * start) / length, width: (100 * (end - start)) / length };
}

const MOST_TICKS = 8;
/** A label needs about this much of the length after its tick, in percent. */
const LABEL_ROOM = 7;

/** The first days of months, or single days on a short timeline, to label it with. */
export function ticksOf(timeline: DateRange): { date: IsoDate; left: number }[] {
  const days = dayNumber(timeline.to) + 1 - dayNumber(timeline.from);
  const inMonths = days > 75;
  const unit = inMonths ? 'month' : days > 2 * MOST_TICKS ? 'week' : 'day';
  const first = inMonths ? addPeriods(`${timeline.from.slice(0, 8)}01`, 'month', 1) : timeline.from;
  const count = periodIndex(first, unit, timeline.to) + 1;
  const step = Math.ceil(count / MOST_TICKS);
  return Array.from({ length: Math.ceil(count / step) }, (_, k) => {
    const date = addPeriods(first, unit, k * step);
    return { date, left: placeOn(timeline, { from: date, to: date }).left };
  }).filter(({ left }) => left <= 100 - LABEL_ROOM);
}
