import { called } from '../../inputs/suppliers.ts';
import { dateAhead, type Assessment } from '../item/assess-item.ts';
import { totalQuantity, type ScheduledOrder } from '../item/pipeline.ts';
import { periodName } from '../wording/phrases.ts';
import type { Finding } from './exceptions.ts';

/** One finding for each way in which overdue orders are counted. */
export function overdueOrders(assessment: Assessment): Finding[] {
  const groups = new Map<string, ScheduledOrder[]>();
  for (const order of assessment.openOrders.filter(({ overdue }) => overdue)) {
    const key = order.isBeyondRecord
      ? `beyond ${order.role}`
      : order.chances
        ? `late ${order.role}`
        : '';
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push(order);
  }
  return [...groups.values()].map((orders) => findingOf(assessment, orders));
}

function findingOf(assessment: Assessment, orders: ScheduledOrder[]): Finding {
  const { format } = assessment;
  const units = totalQuantity(orders);
  const earliest = format.date(orders.map(({ dueDate }) => dueDate).sort()[0]);
  const counted = howCounted(assessment, orders);
  const text =
    orders.length === 1
      ? `An open order of ${format.quantity(units)} was due on ${earliest}${counted}. ` +
        'Remove it if it has come, or give its new date.'
      : `${orders.length} open orders, ${format.quantity(units)} in all, are overdue (the first since ${earliest})${counted}. ` +
        'Remove those that have come, and give the others their new dates.';
  return { text, units };
}

/** As the end of a sentence. */
function howCounted({ context, format, terms }: Assessment, orders: ScheduledOrder[]): string {
  const [{ role, chances, isBeyondRecord }] = orders;
  const { period } = context.calendar;
  const [they, count] = orders.length === 1 ? ['it', 'counts'] : ['they', 'count'];
  const name = called((role && terms.suppliers[role]?.name) ?? 'the supplier');
  if (isBeyondRecord) {
    return `. That is later than ${name} is known to be, and ${they} ${count} as arriving in ${format.periods(1, period)}`;
  }
  const latest = orders.reduce((most, { dueIn }) => Math.max(most, dueIn), 0);
  if (!chances && latest === 0) return `, and ${count} as arriving now`;
  const when = periodName(period, format.dayAndMonth(dateAhead(context, latest)));
  return chances
    ? `. Going by the delays of ${name}, ${they} will probably come ${period === 'day' ? 'by' : 'in or before'} ${when}, and the plan allows for longer`
    : `, and ${count} as ready from ${format.dayAndMonth(dateAhead(context, latest))}`;
}
