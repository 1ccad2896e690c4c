import { adviseOrders, quantitiesOf } from '../../../simulation/advise-orders.ts';
import {
  orderedThisPeriod,
  type PipelineOrder,
  type Stock,
} from '../../../simulation/inventory.ts';
import { SOURCES, type Quantities } from '../../../supply/suppliers.ts';
import type { Period } from '../../../time/calendar.ts';
import type { Decision } from '../decide.ts';
import { isOnCourse } from './on-course.ts';
import { Rollout } from './rollout.ts';
import { searchOrders, withTyped } from './search-orders.ts';

/** An ERP may write a quantity back with fewer decimals. */
const SAME_QUANTITY = 1e-6;

/** The item's situation today. The futures are drawn when they are first needed. */
export interface Situation {
  decision: Decision;
  stock: Stock;
  period: Period;
  rollout: () => Rollout;
}

export function situationOf(decision: Decision, stock: Stock, period: Period): Situation {
  let rollout: Rollout | undefined;
  return {
    decision,
    stock,
    period,
    rollout: () => (rollout ??= new Rollout(decision, stock, period)),
  };
}

/** What to order now, around any quantities that the planner has typed. The plan and the backtest both ask here. */
export function chooseOrders(situation: Situation, typed: Partial<Quantities> = {}): Quantities {
  const { decision, stock } = situation;
  const byRule = quantitiesOf(
    adviseOrders(decision.ruleAt(0), decision.settingAt(0), stock, typed),
  );
  const isRuleEnough =
    decision.isPinned ||
    (situation.period === 'day' &&
      SOURCES.every((source) => typed[source] === undefined) &&
      isOnCourse(decision, stock));
  const orders = isRuleEnough
    ? byRule
    : (restOfEarlierPlan(situation, typed) ?? searchOrders(situation.rollout(), byRule, typed));
  return withTyped(orders, typed);
}

/**
 * Where all that was suggested from a supplier has been placed in this period, the rest of that plan.
 * A fresh search would start elsewhere, and could add a few units to an order that has been sent.
 */
function restOfEarlierPlan(
  { decision, stock, period }: Situation,
  typed: Partial<Quantities>,
): Quantities | undefined {
  const { dates } = decision;
  const isTodays = ({ source, placedIn = -1, dueIn }: PipelineOrder): boolean =>
    !!source &&
    placedIn >= 0 &&
    dates.takesOrder(source) &&
    dueIn === dates.countedIn(source, dates.of(source).today);
  const todays = { netStock: 0, orders: stock.orders.filter(isTodays) };
  if (todays.orders.length === 0) return undefined;
  const orders = stock.orders.filter((order) => !isTodays(order));
  const before = situationOf(decision, { ...stock, orders }, period);

  const suggested = chooseOrders(before);
  const ownChoices: Partial<Quantities> = {};
  for (const source of SOURCES) {
    const placed = orderedThisPeriod(todays, source);
    const isOwn = typed[source] !== undefined || placed > suggested[source] * (1 + SAME_QUANTITY);
    if (isOwn) ownChoices[source] = placed + (typed[source] ?? 0);
  }
  const rest = chooseOrders(before, ownChoices);
  for (const source of SOURCES) {
    const placed = orderedThisPeriod(todays, source);
    if (placed === 0 || typed[source] !== undefined) continue;
    if (placed < rest[source] * (1 - SAME_QUANTITY)) return undefined;
    rest[source] = 0;
  }
  return rest;
}
