import type { OrderSlot } from '../../supply/schedule.ts';
import { SOURCES, type Source } from '../../supply/suppliers.ts';
import type { ProjectedPeriod } from '../item-reports.ts';
import { dateAhead, type Assessment } from '../item/assess-item.ts';
import { projectStock } from '../projection.ts';

export interface DatedPeriod extends ProjectedPeriod {
  /** Only for an order that is not placed on the period's first day and delivered whole periods later. */
  dates?: Partial<Record<Source, Pick<OrderSlot, 'orderDate' | 'dueDate'>>>;
}

/** The projection, with the real dates of its expected orders. */
export function datedProjection(assessment: Assessment): DatedPeriod[] {
  const { context, terms, decision } = assessment;
  return projectStock(assessment).map((period: DatedPeriod, ahead) => {
    for (const source of SOURCES) {
      const supply = terms[source];
      if (!supply || period.orders[source] === 0) continue;
      const schedule = decision.dates.of(source);
      const { orderDate, deliveryDate: dueDate } = schedule.slotIn(ahead) ?? schedule.today;
      if (orderDate === period.date && dueDate === dateAhead(context, ahead + supply.leadTime))
        continue;
      (period.dates ??= {})[source] = { orderDate, dueDate };
    }
    return period;
  });
}
