import { called } from '../../inputs/suppliers.ts';
import { sourcesUsedBy } from '../../policy/policies/policies.ts';
import { orderedThisPeriod } from '../../simulation/inventory.ts';
import { rolesOf, type Source } from '../../supply/suppliers.ts';
import type { SupplierTerms } from '../item-plan.ts';
import { dateAhead, type Assessment } from '../item/assess-item.ts';

/** Why a line has its quantity: what the rule saw, then whatever changed the amount. */
export function orderReason(
  assessment: Assessment,
  source: Source,
  supplier: SupplierTerms,
): string {
  const { format, advice, quantities } = assessment;
  const suggested = advice[source].quantity;
  const override =
    quantities[source] !== suggested && `Typed over the suggested ${format.quantity(suggested)}.`;
  return [override, need(assessment, source, supplier), adjustment(assessment, source, supplier)]
    .filter(Boolean)
    .join(' ');
}

function need(assessment: Assessment, source: Source, supplier: SupplierTerms): string {
  const { context, format, decision, advice, quantities, stock } = assessment;
  const { standingOrder, target, cap } = advice[source];
  const { period } = context.calendar;
  const placed = orderedThisPeriod(stock, source);
  const used = placed > 0 ? `, of which ${format.quantity(placed)} is already placed` : '';
  if (standingOrder !== undefined) {
    return `The standing order is ${format.quantity(standingOrder)} a ${period}${used}.`;
  }
  if (!target) return `The policy does not buy from ${called(supplier.name)}.`;

  const { level, position, counts } = target;
  const { fast } = rolesOf(decision.problem);
  const topsUp =
    source === fast && sourcesUsedBy(decision.problem, decision.policy.name).length > 1;
  const topUp = source === fast ? 0 : quantities[fast];
  const withTopUp = topUp > 0 ? `, with today's top-up of ${format.quantity(topUp)},` : '';
  const stockName =
    counts === 'all-orders'
      ? `Stock on hand and on order${withTopUp}`
      : `Stock due by ${format.dayAndMonth(dateAhead(context, supplier.leadTime))}`;
  const shortfall = level - position;
  const standing =
    `${stockName} is ${format.quantity(position)}, which is ` +
    (shortfall > 0 ? `${format.quantity(shortfall)} below` : 'not below') +
    ` the ${topsUp ? 'top-up' : 'order-up-to'} level of ${format.quantity(level)}.`;
  const isCapped = cap !== undefined && shortfall > cap - placed;
  return isCapped
    ? `${standing} The order limit is ${format.quantity(cap)} a ${period}${used}.`
    : standing;
}

function adjustment(
  { context, format, advice, stock }: Assessment,
  source: Source,
  { minOrder, multiple, capacity }: SupplierTerms,
): string | undefined {
  const { quantity, wanted } = advice[source];
  if (format.quantity(quantity) === format.quantity(wanted) || quantity === 0) return undefined;
  const placed = orderedThisPeriod(stock, source);
  if (capacity !== undefined && wanted + placed > capacity) {
    return `Cut to fit the capacity of ${format.quantity(capacity)} a ${context.calendar.period}.`;
  }
  if (minOrder !== undefined && wanted < minOrder) {
    return `Raised to meet the minimum order of ${format.quantity(minOrder)}.`;
  }
  return multiple === undefined
    ? undefined
    : `Rounded ${quantity > wanted ? 'up' : 'down'} to a multiple of ${format.quantity(multiple)}.`;
}
