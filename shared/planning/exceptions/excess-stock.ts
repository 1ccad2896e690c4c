import { SOURCES } from '../../policy/problem.ts';
import type { Assessment } from '../assess-item.ts';
import { PERIODS_PER_YEAR } from '../calendar.ts';
import { totalQuantity } from '../pipeline.ts';
import { longestLeadTime } from '../terms.ts';
import type { Finding } from './finding.ts';

/** Stock is in excess once it would outlast the policy's needs by a quarter of a year. */
const SPARE_YEARS = 0.25;

export function excessStock(assessment: Assessment): Finding[] {
  const { context, format, terms, decision, stock, openOrders, advice } = assessment;
  const { period } = context.calendar;
  const held = stock.netStock + totalQuantity(openOrders);
  const leadTime = longestLeadTime(terms);
  const demandOver = (from: number, periods: number): number =>
    totalQuantity(
      Array.from({ length: periods }, (_, k) => ({ quantity: decision.meanAt(from + k) })),
    );

  const batch = Math.max(
    ...Object.values(terms.suppliers).map(({ minOrder = 0, multiple = 0 }) =>
      Math.max(minOrder, multiple),
    ),
  );
  const needed = Math.max(
    demandOver(0, leadTime + 1) + decision.policy.averageStock,
    ...SOURCES.map((source) => (advice[source].target?.level ?? 0) + batch),
  );
  const units = Math.floor(held - needed);
  if (units < 1) return [];
  if (units <= demandOver(leadTime + 1, Math.round(SPARE_YEARS * PERIODS_PER_YEAR[period]))) {
    return [];
  }

  const lasts = units / decision.summary.mean;
  const cover =
    lasts > 2 * PERIODS_PER_YEAR[period]
      ? 'more than two years'
      : `about ${format.periods(Math.round(lasts), period)}`;
  const keepsBuying = SOURCES.some(
    (source) => advice[source].standingOrder && assessment.quantities[source] > 0,
  );
  const text =
    `Stock on hand and on order is ${format.quantity(held)}, which is ${format.quantity(units)} more than ` +
    `needed: ${cover} of demand.${keepsBuying ? ' The standing order adds to it, so consider typing 0.' : ''}`;
  return [{ text, units }];
}
