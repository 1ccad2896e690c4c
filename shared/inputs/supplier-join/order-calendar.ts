import type { SupplierCalendar } from '../../supply/schedule.ts';
import { addPeriods, isIsoDate, type IsoDate, type Period } from '../../time/calendar.ts';
import { lengthInPeriods, type Duration } from '../../time/duration.ts';
import type { SupplierFields } from '../supplier-columns.ts';

/** Where the date of a calendar came from, if none was typed. */
export type AssumedDate = 'open-order' | 'receipt' | 'plan-date';

type Cycle = Pick<SupplierCalendar, 'orderEvery' | 'nextOrderDate'> & { assumed?: AssumedDate };

/** A supplier's interval, and a date on its cycle. Without a typed date, its last order gives one. */
export function cycleOf(
  { orderEvery, nextOrderDate, orderDay }: SupplierFields,
  lastOrdered: { openOrder?: IsoDate; receipt?: IsoDate },
  plan: { date: IsoDate; period: Period },
): Cycle {
  const { openOrder, receipt } = lastOrdered;
  const isOpenLater = (openOrder ?? '') >= (receipt ?? '');
  const last = isOpenLater ? openOrder : receipt;
  const assumed = last === undefined ? 'plan-date' : isOpenLater ? 'open-order' : 'receipt';
  if (orderDay !== undefined) {
    const months = (orderEvery && wholeMonths(orderEvery, plan.period)) ?? 1;
    return {
      orderEvery: { amount: months, unit: 'month' },
      nextOrderDate: onDayOfMonth(nextOrderDate ?? last ?? plan.date, orderDay, months),
      assumed: months > 1 && !nextOrderDate ? assumed : undefined,
    };
  }
  if (!orderEvery) return {};
  if (nextOrderDate || lengthInPeriods(orderEvery, plan.period) <= 1) {
    return { orderEvery, nextOrderDate };
  }
  return { orderEvery, nextOrderDate: last, assumed };
}

/** Undefined where the interval is not a whole number of months. */
export function wholeMonths({ amount, unit }: Duration, period?: Period): number | undefined {
  const isMonths = (unit === 'period' ? period : unit) === 'month';
  return isMonths && Number.isInteger(amount) ? amount : undefined;
}

/** That day in the month of `date`. If the month is too short, in an earlier month of the cycle. */
function onDayOfMonth(date: IsoDate, day: number, monthsApart: number): IsoDate {
  for (let cycles = 0; cycles < 12; cycles++) {
    const month = addPeriods(date, 'month', -cycles * monthsApart).slice(0, 8);
    const candidate = `${month}${String(day).padStart(2, '0')}`;
    if (isIsoDate(candidate)) return candidate;
  }
  return onDayOfMonth(date, day - 1, monthsApart);
}
