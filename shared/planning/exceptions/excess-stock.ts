import { SOURCES } from '../../supply/suppliers.ts';
import { PERIODS_PER_YEAR } from '../../time/calendar.ts';
import type { Assessment } from '../item/assess-item.ts';
import { floorUnits } from '../item/floor.ts';
import { totalQuantity } from '../item/pipeline.ts';
import { coverOf } from './cover.ts';
import type { Finding } from './exceptions.ts';

/** Stock is in excess once it would outlast the policy's needs by a quarter of a year. */
const SPARE_YEARS = 0.25;

export function excessStock(assessment: Assessment): Finding[] {
  const { context, format, terms, decision, stock, openOrders, advice, rollout } = assessment;
  const held = stock.netStock + totalQuantity(openOrders);
  const { regularLevel = 0, expressLevel = 0 } = decision.parametersAt(0);
  const covers = SOURCES.flatMap((source) =>
    terms[source] ? decision.dates.coverFrom(source, 0) : [],
  );
  const leadTime = Math.max(...covers.map(({ periods }) => periods)) - 1;

  const batch = Math.max(
    ...Object.values(terms.suppliers).map(({ minOrder = 0, multiple = 0 }) =>
      Math.max(minOrder, multiple),
    ),
  );
  const needed = Math.max(
    decision.demandOver(0, leadTime + 1).mean +
      decision.policy.averageStock +
      floorUnits(decision.floor),
    Math.max(regularLevel, expressLevel, 0) + batch,
  );
  const units = Math.floor(held - needed);
  const sparePeriods = Math.round(SPARE_YEARS * PERIODS_PER_YEAR[context.calendar.period]);
  // Stock may be built well ahead of a customer order, or of a peak under a capacity.
  let spare = decision.demandOver(leadTime + 1, sparePeriods).mean;
  const { demand } = decision;
  const later = leadTime + 1 + sparePeriods;
  for (const ahead of demand.bookings.keys())
    if (ahead >= Math.max(later, rollout.horizon)) spare += demand.bookedAt(ahead);
  spare += demand.statedOver(later, rollout.horizon - later);
  if (units < 1 || units <= spare) return [];

  const keepsBuying = SOURCES.some(
    (source) => advice[source].standingOrder && assessment.quantities[source] > 0,
  );
  const text =
    `Stock on hand and on order is ${format.quantity(held)}, which is ${format.quantity(units)} more than ` +
    `needed: ${coverOf(assessment, units, leadTime + 1)}.${keepsBuying ? ' The standing order adds to it, so consider typing 0.' : ''}`;
  return [{ text, units }];
}
