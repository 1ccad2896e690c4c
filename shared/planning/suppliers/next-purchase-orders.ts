import type { Format } from '../../basics/format.ts';
import { countOf } from '../../basics/wording.ts';
import type { DateRange } from '../../time/calendar.ts';
import type { NextOrder } from '../item-plan.ts';
import { about } from '../wording/phrases.ts';

/** What one supplier will probably be sent on its next order date. */
export interface NextPurchaseOrder extends Pick<
  NextOrder,
  'supplier' | 'source' | 'orderDate' | 'value' | 'closure'
> {
  lineCount: number;
}

/** One for each supplier in each of its roles, the earliest first. */
export function nextPurchaseOrders(lines: Iterable<NextOrder>): NextPurchaseOrder[] {
  const orders = new Map<string, NextPurchaseOrder>();
  for (const { supplier, source, orderDate, closure, quantity, value } of lines) {
    const key = `${source} ${supplier}`;
    const order = orders.get(key) ?? {
      supplier,
      source,
      orderDate,
      closure,
      lineCount: 0,
      value: 0,
    };
    orders.set(key, order);
    if (orderDate < order.orderDate) order.orderDate = orderDate;
    if (quantity > 0) order.lineCount++;
    order.value += value;
  }
  return [...orders.values()].sort(
    (a, b) => a.orderDate.localeCompare(b.orderDate) || b.value - a.value,
  );
}

/** "1 Feb to 21 Feb 2027" */
export function daysText({ from, to }: DateRange, format: Format): string {
  if (from === to) return format.date(from);
  const first = from.slice(0, 4) === to.slice(0, 4) ? format.dayAndMonth(from) : format.date(from);
  return `${first} to ${format.date(to)}`;
}

/** "Next order on 4 Jan 2027: probably 12 lines, about $48,000." */
export function nextOrderSentence(order: NextPurchaseOrder, format: Format): string {
  const { lineCount, value } = order;
  const lines = `${countOf(lineCount, 'line', format)}, ${about(value, format)}`;
  return whenAndWhat(order, lineCount > 0 ? lines : 'nothing', format);
}

/** The same for one item. */
export function nextLineSentence(line: NextOrder, format: Format): string {
  const { quantity, dueDate } = line;
  const units = `${format.quantity(quantity)} unit${quantity === 1 ? '' : 's'}`;
  return whenAndWhat(
    line,
    quantity > 0 ? `${units}, due ${format.date(dueDate)}` : 'nothing',
    format,
  );
}

function whenAndWhat(
  { orderDate, closure }: Pick<NextOrder, 'orderDate' | 'closure'>,
  what: string,
  format: Format,
): string {
  const closed = closure ? `Closed ${daysText(closure, format)}. ` : '';
  return `${closed}Next order on ${format.date(orderDate)}: probably ${what}.`;
}
