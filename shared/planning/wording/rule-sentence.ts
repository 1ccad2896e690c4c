import { called } from '../../inputs/suppliers.ts';
import { sourcesUsedBy } from '../../policy/policies/policies.ts';
import { adviseOrders, type OrderAdvice } from '../../simulation/advise-orders.ts';
import { losesSales } from '../../simulation/costs.ts';
import { rolesOf, usualLeadTime, type Source } from '../../supply/suppliers.ts';
import { unitWord } from '../../time/duration.ts';
import type { SupplierTerms } from '../item-plan.ts';
import type { Assessment } from '../item/assess-item.ts';
import { whyDiscontinued } from '../item/discontinued.ts';
import { floorUnits } from '../item/floor.ts';
import { floorSentence } from './floor-reason.ts';
import { sentences } from './phrases.ts';

/** The sentence says so where the planner has stated or booked this share of the demand. */
const NOTABLE_SHARE = 0.15;

/** This period's policy as an instruction, the slower supplier first. */
export function ruleSentence(assessment: Assessment): string {
  const { input, terms, decision, stock } = assessment;
  if (decision.isDiscontinued) return `${whyDiscontinued(input)}, so order nothing.`;
  // The rule holds on a supplier's order dates, whether today is one or not.
  const advice = adviseOrders(
    decision.ruleAt(0),
    { ...decision.settingAt(0), open: undefined },
    stock,
  );
  const used = sourcesUsedBy(terms, decision.policy.name);
  const isIdle = decision.summary.mean === 0 && !decision.demand.isInformed;
  if (isIdle && floorUnits(decision.floor) <= 0) {
    return losesSales(decision.problem)
      ? 'Order nothing.'
      : 'Order nothing, beyond filling any backlog.';
  }

  const isWaiting = used.every((source) => {
    const { slot, periods } = decision.dates.coverFrom(source, 0);
    return decision.demand.isInformed && decision.demandOver(0, slot.placedIn + periods).mean === 0;
  });
  if (isWaiting && floorUnits(decision.floor) <= 0)
    return 'Order nothing for now, beyond what is owed: no demand is forecast within the lead time.';

  const { slow, fast } = rolesOf(decision.problem);
  const instructions = [slow, fast]
    .filter((source) => used.includes(source))
    .flatMap((source, place) => {
      const supplier = terms.suppliers[source];
      if (!supplier) return [];
      return onCalendar(
        assessment,
        source,
        instruction(assessment, supplier, advice[source], {
          isTopUp: place > 0,
          isOneOff: !!decision.dates.closureCovered(source),
        }),
      );
    });
  const levels = used.filter((source) => advice[source].target).length;
  const opening = ['The stock planned includes', 'That level includes', 'Both levels include'][
    levels
  ];
  return sentences(...instructions, ...provisos(assessment), floorSentence(assessment, opening));
}

/** What the levels alone do not say. */
function provisos(assessment: Assessment): string[] {
  const { context, format, terms, decision } = assessment;
  const { problem, policy, safetyLeadTime } = decision;
  const nameOf = (source: Source): string => called(terms.suppliers[source]?.name ?? source);
  const late = safetyLeadTime && format.periods(safetyLeadTime, context.calendar.period);
  const closing = sourcesUsedBy(terms, policy.name).find((source) =>
    decision.dates.closureCovered(source),
  );
  return [
    late &&
      `For that, count each order from ${nameOf(rolesOf(problem).slow)} as ${late} late until it comes.`,
    closing &&
      `The figures for ${nameOf(closing)} are for this one order, which must last through its closure.`,
    decision.statedShare > NOTABLE_SHARE &&
      `The figures are for this ${context.calendar.period}, and follow what you have forecast or booked.`,
  ].filter((sentence) => typeof sentence === 'string');
}

/** "Every 4 weeks, order …", for a supplier with a calendar. */
function onCalendar(
  { context, format, terms }: Assessment,
  source: Source,
  sentence: string,
): string {
  const every = terms[source]?.orderEvery && terms.timings?.[source]?.orderEvery;
  if (!every || sentence.startsWith('Order nothing')) return sentence;
  const unit = unitWord(every.unit, context.calendar.period);
  const interval = every.amount === 1 ? unit : `${format.quantity(every.amount)} ${unit}s`;
  return `Every ${interval}, ${sentence[0].toLowerCase()}${sentence.slice(1)}`;
}

function instruction(
  { context, format, decision }: Assessment,
  supplier: SupplierTerms,
  { standingOrder, target, cap, reorderPoint }: OrderAdvice,
  { isTopUp, isOneOff }: { isTopUp: boolean; isOneOff: boolean },
): string {
  const { period } = context.calendar;
  const [{ name }, leadTime] = [supplier, usualLeadTime(supplier)];
  const each = supplier.orderEvery || isOneOff ? '' : ` a ${period}`;
  if (standingOrder) return `Order ${format.quantity(standingOrder)}${each} from ${called(name)}.`;
  if (!target) return `Order nothing from ${called(name)}.`;

  const level = format.quantity(target.level);
  const dueSoon =
    leadTime === 0 ? 'stock on hand' : `stock due within ${format.periods(leadTime, period)}`;
  const stock = target.counts === 'all-orders' ? 'stock on hand and on order' : dueSoon;
  const limit = cap === undefined ? '' : `, but at most ${format.quantity(cap)}${each}`;
  if (reorderPoint !== undefined && target.level > 0) {
    const when =
      reorderPoint < 0
        ? `a backlog reaches ${format.quantity(-reorderPoint)}`
        : `${stock} is ${format.quantity(reorderPoint)} or less`;
    return `${isTopUp ? 'Top up' : 'Order'} from ${called(name)} when ${when}, to bring ${reorderPoint < 0 ? 'stock' : 'it'} up to ${level}${limit}.`;
  }
  if (target.level <= 0) {
    if (losesSales(decision.problem)) return `Order nothing from ${called(name)}.`;
    const size = target.level < 0 ? ` of more than ${format.quantity(-target.level)}` : '';
    return `${isTopUp ? 'Top up' : 'Order'} from ${called(name)} only to fill a backlog${size}${limit}.`;
  }
  if (isTopUp) return `Top up from ${called(name)} when ${stock} falls below ${level}.`;
  return `Order from ${called(name)} to bring ${stock} up to ${level}${limit}.`;
}
