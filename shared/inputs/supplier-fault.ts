import { LONGEST_ORDER_INTERVAL } from '../supply/suppliers.ts';
import { dayNumber, type DateRange, type Period } from '../time/calendar.ts';
import { lengthInPeriods } from '../time/duration.ts';
import {
  LONGEST_CLOSURE,
  MOST_CLOSURES,
  type SupplierField,
  type SupplierFields,
} from './supplier-columns.ts';
import { wholeMonths } from './supplier-join/order-calendar.ts';

/** What is wrong with a row whose cells are each valid: the cell to change, the cause and the fix. */
export function supplierFault(
  { orderEvery, orderDay, closed = [] }: SupplierFields,
  period: Period,
): { field: SupplierField; message: string } | undefined {
  if (orderEvery && lengthInPeriods(orderEvery, period) > LONGEST_ORDER_INTERVAL) {
    const message = `The order interval is longer than ${LONGEST_ORDER_INTERVAL} ${period}s. Shorten it, or give its unit, as in 30 days.`;
    return { field: 'orderEvery', message };
  }
  if (orderEvery && orderDay !== undefined && wholeMonths(orderEvery, period) === undefined) {
    const message =
      'A day of the month needs an order interval in whole months, or none. Empty one of the two.';
    return { field: 'orderDay', message };
  }
  if (closed.length > MOST_CLOSURES) {
    return {
      field: 'closed',
      message: `There are more than ${MOST_CLOSURES} closures. Remove the past ones.`,
    };
  }
  const endless = unbroken(closed).find(
    ({ from, to }) => dayNumber(to) - dayNumber(from) >= LONGEST_CLOSURE,
  );
  return (
    endless && {
      field: 'closed',
      message: `The closures from ${endless.from} to ${endless.to} last more than ${LONGEST_CLOSURE} days without a break. Shorten them.`,
    }
  );
}

/** Ranges that touch or overlap, joined. */
function unbroken(ranges: DateRange[]): DateRange[] {
  const joined: DateRange[] = [];
  for (const { from, to } of ranges.toSorted((a, b) => a.from.localeCompare(b.from))) {
    const last = joined.at(-1);
    if (!last || dayNumber(from) > dayNumber(last.to) + 1) joined.push({ from, to });
    else if (to > last.to) last.to = to;
  }
  return joined;
}
