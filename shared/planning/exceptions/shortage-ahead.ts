import { sum } from '../../basics/numbers.ts';
import { called } from '../../inputs/suppliers.ts';
import { sourcesUsedBy } from '../../policy/policies/policies.ts';
import { losesSales, shortageCostOf } from '../../simulation/costs.ts';
import { orderedThisPeriod, positionOf } from '../../simulation/inventory.ts';
import { closureBetween } from '../../supply/closures.ts';
import { delayQuantile } from '../../supply/delays.ts';
import { coveringOrder, lotsOf } from '../../supply/lots.ts';
import { premiumOf, SOURCES, type Source } from '../../supply/suppliers.ts';
import type { SupplierTerms } from '../item-plan.ts';
import { arrivalDate, dateAhead, type Assessment } from '../item/assess-item.ts';
import { extraCost, outlookOf } from '../item/look-ahead/outlook.ts';
import type { ScheduledOrder } from '../item/pipeline.ts';
import { about, closedDays, periodName, sentences } from '../wording/phrases.ts';
import type { Finding } from './exceptions.ts';

/**
 * The risk from which a period is raised: before any new order can arrive; until the slower one
 * can, where the plan has weighed the risk; and later, where some comes with the end of every lot.
 */
const RISKS = { unavoidable: 0.25, weighed: 0.5, later: 0.9 };
/** A planner who chose a low service level expects shortages, up to this many times the planned risk. */
const TIMES_PLANNED = 3;
const ALL_BUT_CERTAIN = 0.95;

/** Periods from the plan's. The last is the latest one at risk before stock recovers. */
interface Shortage {
  first: number;
  last: number;
}

/** The first shortage that the orders leave, and the largest, read from the projection's own futures. */
export function shortageAhead(assessment: Assessment): Finding[] {
  const { input, quantities } = assessment;
  // An order that rests on unknown stock has a warning of its own.
  const isWarned =
    input.settings.onHand === undefined && quantities.regular + quantities.express > 0;
  if (isWarned || input.stockIsPlaceholder) return [];
  const shortages = shortagesOf(assessment);
  const sizes = shortages.map((shortage) => unitsShort(assessment, shortage));
  const largest = sizes.indexOf(Math.max(...sizes));
  return shortages.flatMap((shortage, place) => {
    if (place !== 0 && place !== largest) return [];
    const text = sentences(
      warning(assessment, shortage),
      size(assessment, shortage),
      bookedOrders(assessment, shortage),
      monthlyCaveat(assessment),
      orderToExpedite(assessment, shortage),
      whyNotCovered(assessment, shortage),
    );
    return { text, units: sizes[place] };
  });
}

function shortagesOf(assessment: Assessment): Shortage[] {
  const { terms, decision, outlook } = assessment;
  const { dates } = decision;
  const planned = decision.isOverCapacity ? 0 : 1 - decision.policy.serviceLevel;
  const soonest = dates.firstArrival(soonestInUse(assessment));
  const latest = Math.max(
    ...SOURCES.map((source) => (terms[source] ? dates.firstArrival(source) : 0)),
  );
  const shortages: Shortage[] = [];
  outlook.forEach(({ shortageRisk }, ahead) => {
    const current = shortages.findLast(({ last }) => last === ahead - 1);
    const isUrgent = current !== undefined || ahead < soonest;
    const risk = isUrgent ? RISKS.unavoidable : ahead <= latest ? RISKS.weighed : RISKS.later;
    if (shortageRisk < Math.min(Math.max(risk, TIMES_PLANNED * planned), RISKS.later)) return;
    if (current) current.last = ahead;
    else shortages.push({ first: ahead, last: ahead });
  });
  return shortages;
}

/** The largest backlog, or all that is lost. */
function unitsShort({ decision, outlook }: Assessment, { first, last }: Shortage): number {
  const shortfalls = outlook.slice(first, last + 1).map(({ shortfall }) => shortfall);
  return losesSales(decision.problem) ? sum(shortfalls) : Math.max(...shortfalls);
}

function warning(assessment: Assessment, { first, last }: Shortage): string {
  const { context, format, terms, decision, stock, outlook } = assessment;
  const { period } = context.calendar;
  const source = soonestInUse(assessment);
  const leadTime = decision.dates.firstArrival(source);
  const delivery = `${called(terms.suppliers[source]?.name ?? source)} can deliver ${firstDelivery(assessment, source)}`;
  const backlog = -positionOf(stock, 0);
  if (backlog > 0 && first === 0) {
    return `A backlog of ${format.quantity(backlog)} is waiting already, and ${delivery}.`;
  }
  const risks = outlook.slice(first, last + 1).map(({ shortageRisk }) => shortageRisk);
  const risk = Math.min(Math.max(...risks), ALL_BUT_CERTAIN);
  const worst = first + risks.findIndex((each) => each >= risk);
  const chance =
    risk < ALL_BUT_CERTAIN
      ? `may run out (${format.percent(risk, 0)} chance)`
      : 'is all but certain to run out';
  const named = (ahead: number): string => periodName(period, dayAhead(assessment, ahead));
  const when = `${period === 'day' ? 'on' : 'in'} ${named(first)}`;
  if (worst < leadTime) return `Stock ${chance} before ${delivery}, starting ${when}.`;
  return worst === first
    ? `Stock ${chance} ${when}.`
    : `Stock ${chance} by ${named(worst)}, and is at risk from ${dayAhead(assessment, first)}.`;
}

function size(assessment: Assessment, shortage: Shortage): string {
  const { format, decision, outlook } = assessment;
  const units = unitsShort(assessment, shortage);
  if (units < 1) return '';
  const end = shortage.last + 1;
  const until = `${end < outlook.length ? 'until' : 'by'} ${dayAhead(assessment, end)}`;
  const amount = format.quantity(Math.round(units));
  return losesSales(decision.problem)
    ? `Expect to lose sales of about ${amount} ${until}.`
    : `Expect a backlog of up to about ${amount}, ${until}.`;
}

function bookedOrders(assessment: Assessment, { first, last }: Shortage): string {
  const { format, decision, overdue } = assessment;
  let units = 0;
  for (let ahead = first; ahead <= last; ahead++) units += decision.demand.bookedAt(ahead);
  return sentences(
    first === 0 && overdue > 0 && `${format.quantity(overdue)} is owed on overdue customer orders.`,
    units > 0 && `Booked customer orders for ${format.quantity(units)} are due in that time.`,
  );
}

/** Whether the order has a fair chance of missing that period. */
function mayComeAfter({ dueIn, chances }: ScheduledOrder, ahead: number): boolean {
  return (
    (chances ? chances.first + delayQuantile(chances.pmf, 1 - RISKS.unavoidable) : dueIn) > ahead
  );
}

/** The next open order to come, of those that would help by coming sooner. */
function orderToExpedite(assessment: Assessment, { first }: Shortage): string {
  const { context, format, terms, decision, openOrders } = assessment;
  const later = openOrders.filter((order) => mayComeAfter(order, first));
  if (later.length === 0) return '';
  const { role, source, reference, quantity, dueDate } = later.reduce((best, order) =>
    order.dueIn < best.dueIn || (order.dueIn === best.dueIn && order.quantity > best.quantity)
      ? order
      : best,
  );
  const supplier = called(
    (role && terms.suppliers[role]?.name) ?? (source.trim() || 'the supplier'),
  );
  const closures = (role && decision.dates.schedules[role]?.closures) ?? [];
  const closure = closureBetween(closures, context.date, dueDate);
  return sentences(
    `Ask ${supplier} to expedite ${reference || 'its order'}: ${format.quantity(quantity)}, due on ${format.date(dueDate)}.`,
    closure && `They are closed ${closedDays(closure, format)}.`,
  );
}

/** What keeps today's orders from covering it. */
function whyNotCovered(assessment: Assessment, shortage: Shortage): string {
  const { format, terms, decision, openOrders, quantities, untyped, rollout } = assessment;
  const { dates } = decision;
  const [source] = SOURCES.filter((each) => dates.firstArrival(each) <= shortage.last).sort(
    (a, b) => dates.firstArrival(a) - dates.firstArrival(b),
  );
  const supplier = source && terms.suppliers[source];
  if (!supplier) {
    const canExpedite = openOrders.some((order) => mayComeAfter(order, shortage.first));
    return canExpedite ? '' : 'Ask for an earlier delivery, or warn the customers.';
  }
  const name = called(supplier.name);
  if (quantities[source] < untyped[source][source]) {
    const asSuggested = { ...assessment, outlook: outlookOf(rollout, untyped[source]) };
    if (unitsShort(asSuggested, shortage) < unitsShort(assessment, shortage) / 2) {
      return `The plan suggested ${format.quantity(untyped[source][source])} from ${name}.`;
    }
  }
  if (decision.isPinned && !sourcesUsedBy(terms, decision.policy.name).includes(source)) {
    return `An order from ${name} would arrive ${firstDelivery(assessment, source)}.`;
  }
  if (!dates.takesOrder(source)) {
    return `The next order from ${name} can be placed on ${format.dayAndMonth(dates.of(source).slotFrom(0).orderDate)}.`;
  }
  const inReach = { ...shortage, first: Math.max(shortage.first, dates.firstArrival(source)) };
  return costOfCovering(assessment, inReach, source, supplier);
}

function costOfCovering(
  assessment: Assessment,
  shortage: Shortage,
  source: Source,
  supplier: SupplierTerms,
): string {
  const { format, decision, stock, quantities, outlook, rollout } = assessment;
  const name = called(supplier.name);
  const lots = lotsOf(supplier, decision.problem.demand.wholeUnits);
  const needed = unitsShort(assessment, shortage);
  const room = lots.largest - orderedThisPeriod(stock, source);
  const larger = coveringOrder(quantities[source] + needed, lots, room);
  const added = larger - quantities[source];
  if (added <= 0) return `More cannot be had from ${name}, which is at its capacity.`;

  const premium =
    needed * premiumOf(decision.problem, source) +
    (quantities[source] > 0 ? 0 : (supplier.orderCost ?? 0));
  const shortfalls = outlook.slice(shortage.first, shortage.last + 1).map((each) => each.shortfall);
  const avoided = shortageCostOf(decision.problem) * sum(shortfalls);
  if (premium > avoided) {
    return `Waiting is cheaper: covering it from ${name} would cost ${about(premium, format)} more, and avoid ${about(avoided, format)} of shortage${valuation(assessment)}.`;
  }
  const isLotTooLarge = quantities[source] === 0 && added > 2 * needed && lots.smallest > 1;
  if (isLotTooLarge && extraCost(rollout, { ...quantities, [source]: larger }, quantities) > 0) {
    return `Waiting is cheaper: holding an order of ${format.quantity(added)} would cost more than the shortage. Type one if the customers cannot wait.`;
  }
  return `If the customers cannot wait, order more from ${name}.`;
}

/** A target sets the cost of a shortage unseen, and the planner may know a higher one. */
function valuation({ context, input, format, decision: { problem } }: Assessment): string {
  if ((input.settings.serviceLevel ?? input.settings.fillRate) === undefined) return '';
  const unit = losesSales(problem) ? 'a lost sale' : `a unit owed for a ${context.calendar.period}`;
  return `, at the ${format.price(shortageCostOf(problem))} for ${unit} that your target implies`;
}

/** A pinned policy may leave the faster supplier out. */
function soonestInUse({ terms, decision }: Assessment): Source {
  const { dates, isPinned, policy } = decision;
  return (isPinned ? sourcesUsedBy(terms, policy.name) : SOURCES).reduce((soonest, source) =>
    dates.firstArrival(source) < dates.firstArrival(soonest) ? source : soonest,
  );
}

/** "on 12 Jan", or "by 12 Jan" where the goods come before the period from which they count. */
function firstDelivery(assessment: Assessment, source: Source): string {
  const ahead = assessment.decision.dates.firstArrival(source);
  return `${comesEarlier(assessment, source) ? 'by' : 'on'} ${dayAhead(assessment, ahead)}`;
}

function comesEarlier(assessment: Assessment, source: Source): boolean {
  const { dates } = assessment.decision;
  const counted = dateAhead(assessment.context, dates.firstArrival(source));
  return arrivalDate(assessment, source, dates.of(source).slotFrom(0)) < counted;
}

/** A monthly plan cannot see that goods which come on the 4th serve most of that month. */
function monthlyCaveat(assessment: Assessment): string {
  const { context, terms } = assessment;
  const isCoarse =
    context.calendar.period === 'month' &&
    SOURCES.some((source) => terms[source] && comesEarlier(assessment, source));
  return isCoarse
    ? 'Goods count only from the month after they are due, so the real shortage may be smaller.'
    : '';
}

function dayAhead({ context, format }: Assessment, periods: number): string {
  return format.dayAndMonth(dateAhead(context, periods));
}
