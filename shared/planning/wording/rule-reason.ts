import { tidy } from '../../basics/numbers.ts';
import { called } from '../../inputs/suppliers.ts';
import { sourcesUsedBy } from '../../policy/policies/policies.ts';
import { losesSales } from '../../simulation/costs.ts';
import { orderedThisPeriod, positionOf } from '../../simulation/inventory.ts';
import { rolesOf, type Source } from '../../supply/suppliers.ts';
import type { SupplierTerms } from '../item-plan.ts';
import { dateAhead, type Assessment } from '../item/assess-item.ts';
import { extraCost } from '../item/look-ahead/outlook.ts';
import { totalQuantity } from '../item/pipeline.ts';
import { about, HALF_A_CENT, perOrder, sentences } from './phrases.ts';

/** What the rule saw, unless the order `isExplained` already, then whatever limit changed its amount. */
export function ruleReason(
  assessment: Assessment,
  source: Source,
  supplier: SupplierTerms,
  isExplained = false,
): string {
  return sentences(
    !isExplained && need(assessment, source, supplier),
    adjustment(assessment, source, supplier),
    lateOrders(assessment, source),
  );
}

/** Why the suggestion is not what the rule alone would order, and what that saves. */
export function departureReason(assessment: Assessment, source: Source): string {
  const { format, terms, advice, untyped, rollout } = assessment;
  const orders = untyped[source];
  const ruleQuantity = advice[source].quantity;
  const saving = extraCost(rollout, { ...orders, [source]: ruleQuantity }, orders);
  const name = called(terms.suppliers[source]?.name ?? source);
  const cause = causeOfDeparture(assessment, source);
  const more = saving >= HALF_A_CENT ? `, and cost ${about(saving, format)} more` : '';
  if (orders[source] === 0) {
    return `${more ? 'Waiting is cheaper' : 'It can wait'}${cause}. The rule alone would order ${format.quantity(ruleQuantity)} from ${name}${more}.`;
  }
  const instead = ruleQuantity > 0 ? `order ${format.quantity(ruleQuantity)}` : 'order none';
  return sentences(
    `The rule alone would ${instead}${more}${cause}.`,
    lateOrders(assessment, source),
  );
}

/** As a clause, where one cause stands out. */
function causeOfDeparture(assessment: Assessment, source: Source): string {
  const { format, terms, decision, advice, untyped, rollout } = assessment;
  const { fast, slow } = rolesOf(decision.problem);
  const isBase = source === slow || !terms[slow];
  if (!isBase || untyped[source][source] > advice[source].quantity) return '';
  if (rollout.notCarried >= 1) {
    const topUp = source === slow && terms.suppliers[fast];
    const fates = [
      topUp && `come from ${called(topUp.name)}`,
      losesSales(decision.problem) && 'be lost',
    ];
    const units = format.quantity(Math.round(rollout.notCarried));
    return `: about ${units} of the demand before it could arrive will ${fates.filter(Boolean).join(' or ')}`;
  }
  return advice[source].standingOrder === undefined
    ? ''
    : ': there is enough in stock and on order';
}

/** Open orders that the position leaves out, which a planner who checks it would miss. */
export function lateOrders(
  { format, decision, openOrders, advice }: Assessment,
  source: Source,
): string {
  const { farthest = Infinity, open } = decision.settingAt(0);
  const counts = advice[source].target?.counts;
  if (counts === 'due-within-lead-time') {
    const horizon = open?.[source]?.horizon ?? 0;
    const doubtful = openOrders.filter(
      ({ promisedIn, countedIn }) => promisedIn <= horizon && countedIn > horizon,
    );
    return doubtful.length > 0
      ? `${format.quantity(totalQuantity(doubtful))} on order may come later, and is not counted.`
      : '';
  }
  const late = openOrders.filter(({ countedIn }) => countedIn > farthest);
  if (late.length === 0 || !counts) return '';
  const [first] = late.map(({ dueDate }) => dueDate).sort();
  return `${format.quantity(totalQuantity(late))} on order comes too late to count, from ${format.date(first)}.`;
}

function need(assessment: Assessment, source: Source, supplier: SupplierTerms): string {
  const { context, format, decision, advice, quantities, stock } = assessment;
  const { standingOrder, target, cap, reorderPoint } = advice[source];
  const each = decision.dates.closureCovered(source)
    ? 'this time'
    : perOrder(context.calendar.period, supplier);
  const placed = orderedThisPeriod(stock, source);
  const used = placed > 0 ? `, of which ${format.quantity(placed)} is already placed` : '';
  if (standingOrder !== undefined) {
    return `The standing order is ${format.quantity(standingOrder)} ${each}${used}.`;
  }
  if (!decision.dates.takesOrder(source)) return '';
  if (!target) return `The policy does not buy from ${called(supplier.name)}.`;

  const { level, position, counts } = target;
  const { fast } = rolesOf(decision.problem);
  const topsUp =
    source === fast && sourcesUsedBy(decision.problem, decision.policy.name).length > 1;
  const all = positionOf(stock, decision.settingAt(0).farthest ?? Infinity);
  const topUp = source === fast ? 0 : tidy(position - all);
  const whose = topUp === quantities[fast] ? "today's" : "the rule's";
  const withTopUp = topUp > 0 ? `, with ${whose} top-up of ${format.quantity(topUp)},` : '';
  const stockName =
    counts === 'all-orders'
      ? `Stock on hand and on order${withTopUp}`
      : `Stock due by ${format.dayAndMonth(dateAhead(context, decision.settingAt(0).open?.[source]?.horizon ?? 0))}`;
  const shortfall = level - position;
  const levelName = `the ${topsUp ? 'top-up' : 'order-up-to'} level of ${format.quantity(level)}`;
  let against = `${shortfall > 0 ? `${format.quantity(shortfall)} below` : 'not below'} ${levelName}`;
  if (reorderPoint !== undefined) {
    const point = `the reorder point of ${format.quantity(reorderPoint)}`;
    against =
      position > reorderPoint
        ? `above ${point}`
        : `at or below ${point}, and ${format.quantity(shortfall)} below ${levelName}`;
  }
  const standing = `${stockName} is ${format.quantity(position)}, which is ${against}.`;
  const isCapped = cap !== undefined && shortfall > cap - placed;
  return isCapped
    ? `${standing} The order limit is ${format.quantity(cap)} ${each}${used}.`
    : standing;
}

function adjustment(
  { context, format, advice, stock }: Assessment,
  source: Source,
  { minOrder, multiple, capacity, orderEvery }: SupplierTerms,
): string | undefined {
  const { quantity, wanted } = advice[source];
  if (format.quantity(quantity) === format.quantity(wanted) || quantity === 0) return undefined;
  const placed = orderedThisPeriod(stock, source);
  if (capacity !== undefined && wanted + placed > capacity) {
    return `Cut to fit the capacity of ${format.quantity(capacity)} ${perOrder(context.calendar.period, { orderEvery })}.`;
  }
  if (minOrder !== undefined && wanted < minOrder) {
    return `Raised to meet the minimum order of ${format.quantity(minOrder)}.`;
  }
  return multiple === undefined
    ? undefined
    : `Rounded ${quantity > wanted ? 'up' : 'down'} to a multiple of ${format.quantity(multiple)}.`;
}
