import { called } from '../../inputs/suppliers.ts';
import { delayQuantile, isEverLate } from '../../supply/delays.ts';
import { otherSource, type Source } from '../../supply/suppliers.ts';
import type { DateRange } from '../../time/calendar.ts';
import type { Assessment } from '../item/assess-item.ts';
import { closedDays } from './phrases.ts';

/** A reason gives the delay that this share of the orders keep within. */
const MOST_ORDERS = 0.95;

/** How a closure of either supplier bears on today's order from this one. */
export function closureReason(assessment: Assessment, source: Source): string {
  const { format, terms, decision, advice, quantities, rollout } = assessment;
  const { dates } = decision;
  const schedule = dates.of(source);
  const [today, next] = [schedule.today, schedule.slotFrom(1)];
  const held = schedule.pausingClosure(today.orderDate);
  const ahead = dates.takesOrder(source) ? dates.closureCovered(source) : undefined;
  if (held) {
    const days = format.periods(schedule.pausedDays(today.orderDate), 'day');
    const last = ahead
      ? `, and the next is not due before ${format.dayAndMonth(next.dueDate)}`
      : '';
    return `${closed(assessment, source, held)}, which holds this order up by ${days}${last}.`;
  }
  if (ahead) {
    return `${closed(assessment, source, ahead)}, so this order builds stock ahead of that: the next is not due before ${format.dayAndMonth(next.dueDate)}.`;
  }
  const other = otherSource(source);
  const elsewhere = terms[other] && dates.of(other).closureDroppingOrders(0, 1);
  if (elsewhere) return `${closed(assessment, other, elsewhere)}.`;

  // Under a capacity the stock is built over several orders.
  const isBuilding =
    quantities[source] > advice[source].quantity && terms[source]?.capacity !== undefined;
  const later = isBuilding && schedule.closureDroppingOrders(1, rollout.horizon - today.dueIn);
  return later
    ? `${closed(assessment, source, later)}, and this order builds stock ahead of that.`
    : '';
}

export function latenessReason({ context, format, terms }: Assessment, source: Source): string {
  const { name = source, delayPmf = [1] } = terms.suppliers[source] ?? {};
  if (!isEverLate(delayPmf)) return '';
  const longest = format.periods(
    Math.max(delayQuantile(delayPmf, MOST_ORDERS), 1),
    context.calendar.period,
  );
  const share = format.percent(1 - delayPmf[0], 0);
  return `It allows for ${called(name)} being late with about ${share} of its orders, seldom by more than ${longest}.`;
}

function closed({ format, terms }: Assessment, source: Source, closure: DateRange): string {
  return `${terms.suppliers[source]?.name ?? source} is closed ${closedDays(closure, format)}`;
}
