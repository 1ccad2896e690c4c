import { sum } from '../../basics/numbers.ts';
import { called } from '../../inputs/suppliers.ts';
import { losesSales } from '../../simulation/costs.ts';
import { premiumOf, rolesOf, otherSource, type Source } from '../../supply/suppliers.ts';
import { PERIODS_PER_YEAR, dateOfDayNumber, dayNumber } from '../../time/calendar.ts';
import type { SupplierTerms } from '../item-plan.ts';
import { arrivalDate, dateAhead, type Assessment } from '../item/assess-item.ts';
import { whyDiscontinued } from '../item/discontinued.ts';
import { extraCost, shortageAvoided } from '../item/look-ahead/outlook.ts';
import { meanOf } from '../item/look-ahead/rollout.ts';
import { floorReason, targetName } from './floor-reason.ts';
import { knownDemandReason } from './known-demand-reason.ts';
import { about, HALF_A_CENT, sentences } from './phrases.ts';
import { departureReason, lateOrders, ruleReason } from './rule-reason.ts';
import { closureReason, latenessReason } from './supplier-reason.ts';

/** Why a line has its quantity: what it covers and what it is worth, then how the rule bears on it. */
export function orderReason(
  assessment: Assessment,
  source: Source,
  supplier: SupplierTerms,
): string {
  const { input, decision, advice, quantities, untyped } = assessment;
  if (decision.isDiscontinued)
    return sentences(
      `${whyDiscontinued(input)}, so this order was typed.`,
      cover(assessment, source, supplier),
    );
  const suggested = untyped[source][source];
  const quantity = quantities[source];
  const isTyped = quantity !== suggested;
  const topsUp = isTopUp(assessment, source);
  const known = !isTyped && knownDemandReason(assessment, source);
  const floor = !isTyped && floorReason(assessment, quantity);
  const commitment = !isTyped && topsUp && commitmentReason(assessment, source);
  // What the planner has asked for explains an order better than the cost of waiting or the rule does.
  const isExplained = Boolean(known || commitment || (topsUp && floor));
  const rule =
    suggested === advice[source].quantity
      ? ruleReason(assessment, source, supplier, isExplained)
      : !isTyped && (isExplained ? lateOrders : departureReason)(assessment, source);
  return sentences(
    isTyped && overrideReason(assessment, source),
    quantity > 0 && cover(assessment, source, supplier),
    known,
    floor,
    quantity > 0 && closureReason(assessment, source),
    commitment ||
      (!isTyped &&
        (topsUp
          ? worthOfTopUp(assessment, source)
          : !known && !floor && worthOfOrderingNow(assessment, source))),
    quantity > 0 && topsUp && laterTopUps(assessment, source),
    quantity > 0 && latenessReason(assessment, source),
    rule,
  );
}

/** For a top-up that known demand needs, whatever a shortage would cost. */
function commitmentReason(assessment: Assessment, source: Source): string {
  const { format, quantities, rollout } = assessment;
  const cause = rollout.committed({ ...quantities, [source]: 0 }, [source]).causes[source];
  if (!cause) return '';
  const purpose = {
    booking: 'gets customer orders out on time',
    peak: `keeps ${targetName(assessment)}`,
    refill: 'replaces the stock that known demand takes',
  }[cause];
  return `It costs ${format.money(premiumPaid(assessment, source))} more, and ${purpose}.`;
}

function premiumPaid({ terms, quantities }: Assessment, source: Source): number {
  return quantities[source] * premiumOf(terms, source) + (terms[source]?.orderCost ?? 0);
}

/** Whether the supplier is paid for its speed, with a cheaper one behind it that the plan buys from. */
function isTopUp({ decision: { problem }, rollout }: Assessment, source: Source): boolean {
  const { fast, slow } = rolesOf(problem);
  return source === fast && rollout.base === slow && premiumOf(problem, source) > 0;
}

function overrideReason(
  { format, quantities, untyped, rollout }: Assessment,
  source: Source,
): string {
  const cost = extraCost(rollout, quantities, untyped[source]);
  const effect =
    Math.abs(cost) < HALF_A_CENT
      ? 'costs about the same'
      : `${cost > 0 ? 'costs' : 'saves'} ${about(Math.abs(cost), format)}${cost > 0 ? ' more' : ''}`;
  return `Typed over the suggested ${format.quantity(untyped[source][source])}. The change ${effect}.`;
}

/** From its due date until the stock that is expected then has met the forecast. */
function cover(assessment: Assessment, source: Source, { name }: SupplierTerms): string {
  const { context, format, decision, quantities, outlook } = assessment;
  const leadTime = Math.min(decision.dates.todaysArrival(source), outlook.length - 1);
  const year = PERIODS_PER_YEAR[context.calendar.period];
  const order = `${format.quantity(quantities[source])} from ${called(name)}`;
  const from = format.dayAndMonth(arrivalDate(assessment, source));
  let left = meanOf(outlook[leadTime].netStocks);
  let end = leadTime + 1;
  if (left < 0) return `${order} arrives on ${from}, for customers who will be waiting by then.`;
  // Minimum stock is not there to be sold.
  left -= decision.floor.minStock;
  if (left < 0) return `${order} arrives on ${from}, towards the minimum stock.`;
  while (end <= leadTime + year && left >= decision.meanAt(end)) left -= decision.meanAt(end++);
  if (end > leadTime + year)
    return `${order} arrives on ${from}, and ${decision.demandOver(leadTime + year, year).mean > 0 ? 'stock then lasts over a year' : 'covers all the demand that is foreseen'}.`;

  const lastDay = dateOfDayNumber(dayNumber(dateAhead(context, end)) - 1);
  const to = format.dayAndMonth(lastDay);
  const before = leadTime > 0 ? outlook[leadTime - 1] : undefined;
  const owed =
    before && !losesSales(decision.problem) && before.shortageRisk >= 0.5
      ? Math.round(before.shortfall)
      : 0;
  const backlog = owed >= 1 ? ` clears a backlog of about ${format.quantity(owed)}, and` : '';
  const span = `${order}${backlog} covers ${from}${to === from ? '' : ` to ${to}`}`;
  const slow = isTopUp(assessment, source) ? nextSlowOrder(assessment, source) : undefined;
  return slow && slow.dueIn <= end && slow.dueIn >= end - 1
    ? `${span}, until ${slow.whose} order arrives.`
    : `${span}.`;
}

/** The first order behind a top-up: an open one, or the next that can be placed. */
function nextSlowOrder(
  { terms, decision: { dates }, openOrders, quantities, outlook }: Assessment,
  fast: Source,
): { whose: string; dueIn: number } | undefined {
  const [own, slow] = [terms.suppliers[fast], terms.suppliers[otherSource(fast)]];
  if (!own || !slow) return undefined;
  const soonest = dates.firstArrival(otherSource(fast));
  const { placedIn } = dates.of(otherSource(fast)).slotFrom(0);
  const ordered = placedIn === 0 ? quantities : outlook[placedIn].orders;
  const todays = ordered[otherSource(fast)] > 0 ? soonest : Infinity;
  const dueIn = openOrders
    .filter((order) => order.role !== fast && order.dueIn > dates.todaysArrival(fast))
    .reduce((first, order) => Math.min(first, order.dueIn), todays);
  return dueIn <= soonest ? { whose: `${called(slow.name)}’s`, dueIn } : undefined;
}

/** A gap is bridged a period at a time, so a buyer should know how much is still to come. */
function laterTopUps(assessment: Assessment, source: Source): string {
  const { context, format, decision, outlook } = assessment;
  const slow = nextSlowOrder(assessment, source);
  if (!slow) return '';
  const later = outlook.slice(1, slow.dueIn - decision.dates.todaysArrival(source));
  const units = sum(later.map(({ orders }) => orders[source]));
  if (units < 1) return '';
  const date = format.dayAndMonth(dateAhead(context, slow.dueIn));
  return `About ${format.quantity(Math.round(units))} more will follow before ${slow.whose} order arrives, by ${date}.`;
}

function worthOfTopUp(assessment: Assessment, source: Source): string {
  const { format, decision, quantities, rollout } = assessment;
  const orDip = decision.floor.minStock > 0 ? ' or stock below the minimum' : '';
  const premium = premiumPaid(assessment, source);
  const avoided = shortageAvoided(rollout, quantities, source, quantities[source]);
  const gain =
    avoided < HALF_A_CENT
      ? 'no shortage that is foreseen'
      : `${about(avoided, format)} of shortage${orDip}`;
  return `It costs ${format.money(premium)} more, and avoids ${gain}.`;
}

function worthOfOrderingNow(
  { context, format, decision, quantities, rollout }: Assessment,
  source: Source,
): string {
  const cost = extraCost(rollout, { ...quantities, [source]: 0 }, quantities);
  const next = decision.dates.of(source).slotFrom(1);
  const wait =
    next.placedIn === 1 && !decision.problem[source]?.orderEvery
      ? `a ${context.calendar.period}`
      : `until ${format.dayAndMonth(next.orderDate)}`;
  const waiting = `Waiting ${wait} would`;
  if (cost >= HALF_A_CENT) return `${waiting} cost ${about(cost, format)} more.`;
  // The search would have taken a clear saving, but a pinned policy is not searched.
  return decision.isPinned && cost <= -HALF_A_CENT
    ? `${waiting} save ${about(-cost, format)}.`
    : `${waiting} cost about the same.`;
}
