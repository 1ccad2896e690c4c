import type { Assessment } from '../item/assess-item.ts';
import { totalQuantity } from '../item/pipeline.ts';
import type { Finding } from './exceptions.ts';

export function overdueOrders({ openOrders, format }: Assessment): Finding[] {
  const overdue = openOrders.filter((order) => order.overdue);
  if (overdue.length === 0) return [];
  const units = totalQuantity(overdue);
  const earliest = format.date(overdue.map(({ dueDate }) => dueDate).sort()[0]);
  const text =
    overdue.length === 1
      ? `An open order of ${format.quantity(units)} was due on ${earliest}, and counts as arriving now. ` +
        'Remove it if it has come, or give its new date.'
      : `${overdue.length} open orders, ${format.quantity(units)} in all, are overdue (the first since ${earliest}), ` +
        'and count as arriving now. Remove those that have come, and give the others their new dates.';
  return [{ text, units }];
}
