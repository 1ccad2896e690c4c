import type { Source } from '../../supply/suppliers.ts';
import {
  addPeriods,
  dayNumber,
  periodIndex,
  type IsoDate,
  type Period,
} from '../../time/calendar.ts';
import { addDuration, lengthInPeriods, wholePeriods, type Duration } from '../../time/duration.ts';
import type { Receipt } from '../receipt.ts';
import { LONGEST_TIME } from '../supplier-columns.ts';

/** A lead time that a supplier has in one of its roles. */
export interface StatedLeadTime {
  source: Source;
  leadTime?: Duration;
}

/** A receipt, measured against what was promised. */
export interface Delivery {
  /** The roles that it is evidence for. */
  sources: Source[];
  /** What the plan learns from: whole periods beyond the stated lead time, or else the due date. */
  delay: number;
  /** After its due date, or the stated lead time where it has none. Negative if it was early. */
  daysLate: number;
  /** From the order to the receipt. Unset where the order date is not known. */
  actualDays?: number;
}

/**
 * `stated` are the lead times that the receipt may have been ordered under. Undefined where nothing
 * says when it should have come.
 */
export function measureDelivery(
  { orderDate, dueDate, receivedDate }: Receipt,
  stated: readonly StatedLeadTime[],
  period: Period,
): Delivery | undefined {
  const received = dayNumber(receivedDate);
  if (orderDate === undefined) {
    if (dueDate === undefined) return undefined;
    const likeliest = stated.find(({ source }) => source === 'regular') ?? stated.at(0);
    return {
      sources: sourcesOf(alike(stated, likeliest, period)),
      delay: Math.max(periodsBetween(dueDate, receivedDate, period), 0),
      daysLate: received - dayNumber(dueDate),
    };
  }
  const ordered = dayNumber(orderDate);
  const match = nearestLeadTime(stated, dayNumber(dueDate ?? receivedDate) - ordered, period);
  const matches = alike(stated, match, period);
  const leadTime = match?.leadTime;
  const isDatable = leadTime !== undefined && leadTime.amount <= LONGEST_TIME;
  const statedDate = isDatable ? addDuration(orderDate, leadTime, period) : undefined;
  const expected =
    matches.length === stated.length ? (statedDate ?? dueDate) : (dueDate ?? statedDate);
  if (expected === undefined) return undefined;
  const delay =
    periodsBetween(orderDate, receivedDate, period) -
    Math.max(periodsBetween(orderDate, expected, period), 0);
  return {
    sources: sourcesOf(matches),
    delay: Math.max(delay, 0),
    daysLate: received - dayNumber(dueDate ?? expected),
    actualDays: received - ordered,
  };
}

/** Rounded up. Months are calendar months. */
function periodsBetween(from: IsoDate, to: IsoDate, period: Period): number {
  if (period !== 'month') {
    return Math.ceil((dayNumber(to) - dayNumber(from)) / (period === 'week' ? 7 : 1));
  }
  const whole = periodIndex(from, period, to);
  return addPeriods(from, period, whole) < to ? whole + 1 : whole;
}

/** On a log scale, since a long lead time is missed by more days than a short one. */
export function nearestLeadTime(
  stated: readonly StatedLeadTime[],
  days: number,
  period: Period,
): StatedLeadTime | undefined {
  const daysInPeriod = lengthInPeriods({ amount: 1, unit: period }, 'day');
  let [best, least] = [stated.at(0), Infinity];
  for (const each of stated) {
    if (!each.leadTime) continue;
    const statedDays = lengthInPeriods(each.leadTime, period) * daysInPeriod;
    const distance = Math.abs(Math.log(Math.max(days, 1) / Math.max(statedDays, 1)));
    if (distance < least) [best, least] = [each, distance];
  }
  return best;
}

/** Those that come to the same number of periods as `one`. */
function alike(
  stated: readonly StatedLeadTime[],
  one: StatedLeadTime | undefined,
  period: Period,
): StatedLeadTime[] {
  const periodsOf = (each?: StatedLeadTime): number | undefined =>
    each?.leadTime && wholePeriods(each.leadTime, period);
  const periods = periodsOf(one);
  return stated.filter((each) => periodsOf(each) === periods);
}

function sourcesOf(stated: StatedLeadTime[]): Source[] {
  return [...new Set(stated.map(({ source }) => source))];
}
