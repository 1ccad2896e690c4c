import { called } from '../../inputs/suppliers.ts';
import { sourcesUsedBy } from '../../policy/policies/policies.ts';
import type { OrderAdvice } from '../../simulation/advise-orders.ts';
import { losesSales } from '../../simulation/costs.ts';
import { rolesOf } from '../../supply/suppliers.ts';
import type { SupplierTerms } from '../item-plan.ts';
import type { Assessment } from '../item/assess-item.ts';

/** This period's policy as an instruction, the slower supplier first. */
export function ruleSentence(assessment: Assessment): string {
  const { terms, decision, advice } = assessment;
  const used = sourcesUsedBy(terms, decision.policy.name);
  if (decision.summary.mean === 0) {
    return losesSales(decision.problem)
      ? 'Order nothing.'
      : 'Order nothing, beyond filling any backlog.';
  }

  const { slow, fast } = rolesOf(decision.problem);
  return [slow, fast]
    .filter((source) => used.includes(source))
    .flatMap((source, place) => {
      const supplier = terms.suppliers[source];
      return supplier ? instruction(assessment, supplier, advice[source], place > 0) : [];
    })
    .join(' ');
}

function instruction(
  { context, format, decision }: Assessment,
  { name, leadTime }: SupplierTerms,
  { standingOrder, target, cap }: OrderAdvice,
  isTopUp: boolean,
): string {
  const { period } = context.calendar;
  if (standingOrder)
    return `Order ${format.quantity(standingOrder)} a ${period} from ${called(name)}.`;
  if (!target) return `Order nothing from ${called(name)}.`;

  const level = format.quantity(target.level);
  const dueSoon =
    leadTime === 0 ? 'stock on hand' : `stock due within ${format.periods(leadTime, period)}`;
  const stock = target.counts === 'all-orders' ? 'stock on hand and on order' : dueSoon;
  const limit = cap === undefined ? '' : `, but at most ${format.quantity(cap)} a ${period}`;
  if (target.level <= 0) {
    if (losesSales(decision.problem)) return `Order nothing from ${called(name)}.`;
    const size = target.level < 0 ? ` of more than ${format.quantity(-target.level)}` : '';
    return `${isTopUp ? 'Top up' : 'Order'} from ${called(name)} only to fill a backlog${size}${limit}.`;
  }
  if (isTopUp) return `Top up from ${called(name)} when ${stock} falls below ${level}.`;
  return `Order from ${called(name)} to bring ${stock} up to ${level}${limit}.`;
}
