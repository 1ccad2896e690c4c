import { sourcesUsedBy } from '../../policy/policies/policies.ts';
import { rolesOf } from '../../supply/suppliers.ts';
import { PERIODS_PER_YEAR } from '../../time/calendar.ts';
import type { Assessment } from '../item/assess-item.ts';
import { totalQuantity } from '../item/pipeline.ts';
import type { Finding } from './exceptions.ts';

/** Open orders that are due later than a new one would be. */
export function lateDueOrders(assessment: Assessment): Finding[] {
  return assessment.decision.isPinned ? heldBack(assessment) : orderedAround(assessment);
}

/** The plan buys as if an order beyond its horizon were not there, though it could be called forward. */
function orderedAround({ format, openOrders, quantities, rollout }: Assessment): Finding[] {
  const farOff = openOrders.filter(({ dueIn }) => dueIn >= rollout.horizon);
  const units = Math.min(totalQuantity(farOff), quantities.regular + quantities.express);
  if (units === 0) return [];
  const [first] = farOff.map(({ dueDate }) => dueDate).sort();
  const text =
    `${format.quantity(totalQuantity(farOff))} on order is not due before ${format.date(first)}, so the plan orders without it. ` +
    'If it can come sooner, give its new date in place of ordering more.';
  return [{ text, units }];
}

/** A pinned rule counts them towards its level, so they hold new orders back and leave a gap. */
function heldBack(assessment: Assessment): Finding[] {
  const { context, format, terms, decision, advice, stock, openOrders, quantities } = assessment;
  const used = sourcesUsedBy(terms, decision.policy.name);
  const source = used.length > 1 ? rolesOf(decision.problem).slow : used[0];
  const { target } = advice[source];
  if (target?.counts !== 'all-orders') return [];
  const leadTime = decision.dates.coverFrom(source, 0).periods - 1;
  const position =
    stock.netStock + totalQuantity(openOrders) + quantities.regular + quantities.express;
  const late = openOrders.filter(({ dueIn }) => dueIn > leadTime).sort((a, b) => a.dueIn - b.dueIn);
  // ERPs date an unscheduled order in a far year, such as 2099.
  const horizon = leadTime + 2 * PERIODS_PER_YEAR[context.calendar.period];

  for (const [place, order] of late.entries()) {
    const units = totalQuantity(late.slice(place));
    const dueIn = Math.min(order.dueIn, horizon);
    // The stock that would be left just before it is due, had it come in time.
    const left = Math.max(
      0,
      position - decision.demandOver(0, dueIn).mean,
      target.level - decision.demandOver(dueIn - leadTime - 1, leadTime + 1).mean,
    );
    const gap = units - left;
    // A smaller gap is within the error of this estimate.
    if (gap <= decision.meanAt(dueIn - 1)) continue;
    const text =
      `${format.quantity(units)} on order is not due before ${format.date(order.dueDate)}, later than a new order would be. ` +
      `It holds new orders back, which leaves a gap of about ${format.quantity(Math.ceil(gap))} by then. ` +
      'Have it brought forward, or cancel it and order afresh.';
    return [{ text, units: gap }];
  }
  return [];
}
