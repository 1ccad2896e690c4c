import { InputError } from '../basics/input-error.ts';
import { mean, median } from '../basics/numbers.ts';
import type { ItemInput, PlanContext } from '../inputs/item-input.ts';
import type { Decision } from '../planning/item/decide.ts';
import { typedTargetOf } from '../planning/item/service-promise.ts';
import { realSupplies } from '../planning/item/terms.ts';
import { onlyFrom } from '../policy/policies/policy.ts';
import { quantitiesOf, adviseOrders } from '../simulation/advise-orders.ts';
import { withShortageCost, type Costs } from '../simulation/costs.ts';
import { baseStockRule } from '../simulation/order-rule.ts';
import { lotsOf } from '../supply/lots.ts';
import { NO_ORDERS, SOURCES, usualLeadTime, type Source } from '../supply/suppliers.ts';
import { PERIODS_PER_YEAR } from '../time/calendar.ts';
import type { BacktestRule, ItemBacktest } from './backtest-report.ts';
import { courseOf } from './item-course.ts';
import { replayPlans, type ReplayedPlan } from './replay-plans.ts';
import { replayRule, type ReplayRule, type RuleRecord } from './replay-rule.ts';
import type { Replay } from './replay.ts';
import { textbookLevels } from './textbook-rule.ts';

/**
 * Replays what the plan would have ordered in each period from `replay.start` on, beside simpler rules.
 * It goes on from any `earlier` plans. Throws an InputError where the item cannot be replayed.
 */
export function backtestItem(
  context: PlanContext,
  input: ItemInput,
  { start, pooled }: Replay,
  earlier: ReplayedPlan[] = [],
): ItemBacktest {
  const { settings } = input;
  const course = courseOf(context, input, start);
  const { history, terms, dates, demand, warmUp, recentAt } = course;
  const rest = { start, pooled: pooled.slice(earlier.length) };
  const plans = [...earlier, ...replayPlans(context, { input, plans: earlier }, rest, course)];
  const promises = plans.flatMap(({ promised }) => promised ?? []);
  if (promises.length === 0) {
    throw new InputError('Its history has no period left to fit before any of those replayed.');
  }
  // A target implies a new shortage cost each period. All rules are charged the middle one.
  const costs = withShortageCost(
    course.costs,
    median(promises.map(({ shortageCost }) => shortageCost)),
  );
  const supplies = realSupplies(costs, terms);

  const asPlanned = (name: BacktestRule): RuleRecord =>
    replayRule(costs, course, (period) => plans[period].orders[name] ?? NO_ORDERS);
  const plan = asPlanned('basesurge');
  const records = new Map<BacktestRule, RuleRecord>([
    ['basesurge', plan],
    ['textbook', replayRule(costs, course, textbookRule(costs, { dates, supplies }, recentAt))],
  ]);
  for (const source of SOURCES) {
    if (terms[source]) records.set(onlyFrom(source), asPlanned(onlyFrom(source)));
  }
  const outcomes: ItemBacktest['outcomes'] = {};
  const stock: ItemBacktest['stock'] = {};
  for (const [name, record] of records) ({ outcome: outcomes[name], stock: stock[name] } = record);

  const perYear = PERIODS_PER_YEAR[context.calendar.period];
  const [fastest] = SOURCES.flatMap((source) => {
    const supply = supplies[source];
    return supply ? { source, leadTime: usualLeadTime(supply), supply } : [];
  }).sort((a, b) => a.leadTime - b.leadTime);
  const firstSale = history.start + history.demand.findIndex((units) => units > 0);
  const { wholeUnits } = promises[promises.length - 1];
  const { largest } = lotsOf(fastest.supply, wholeUnits);
  const { orderEvery = 1 } = fastest.supply;
  return {
    item: settings.item,
    start,
    countedFrom: start + warmUp,
    outcomes,
    yearlyCost: (plan.outcome.cost / (demand.length - warmUp)) * perYear,
    promised: promisesOf(plans.slice(warmUp), perYear),
    target: typedTargetOf(settings),
    yearlyHoldingCost: costs.holdingCost * perYear,
    wholeUnits,
    firstSupplied: firstSale + 1 + fastest.leadTime,
    demand,
    regularOrders: plan.orders.map(({ regular }) => regular),
    expressOrders: plan.orders.map(({ express }) => express),
    short: plan.short,
    atCapacity: demand.map((_, period) => {
      const until = Math.max(0, period - fastest.leadTime + 1);
      const latest = plan.orders.slice(Math.max(0, until - orderEvery), until);
      return latest.some((orders) => orders[fastest.source] >= largest);
    }),
    stock,
  };
}

/** Buys from the regular supplier, or from the only one, within that supplier's limits. */
function textbookRule(
  costs: Costs,
  { dates, supplies }: Pick<Decision, 'dates' | 'supplies'>,
  recentAt: (period: number) => number[],
): ReplayRule {
  const source: Source = costs.regular ? 'regular' : 'express';
  return (period, stock) => {
    const recent = recentAt(period);
    const { periods } = dates.coverFrom(source, period);
    const rule = baseStockRule(source)(costs, textbookLevels(recent, periods, costs, source));
    return quantitiesOf(adviseOrders(rule, { supplies, wholeUnits: false }, stock));
  };
}

/** A period's fill rate is weighted by the demand that it was promised for. */
function promisesOf(plans: ReplayedPlan[], periodsPerYear: number): ItemBacktest['promised'] {
  const made = plans.flatMap(({ promised }) => promised ?? []);
  const expected = mean(made.map((promised) => promised.mean));
  const met = mean(made.map((promised) => promised.mean * promised.fillRate));
  return {
    fillRate: expected > 0 ? met / expected : 1,
    serviceLevel: made.length > 0 ? mean(made.map(({ serviceLevel }) => serviceLevel)) : 1,
    yearlyCost: mean(plans.map(({ promised }) => promised?.cost ?? 0)) * periodsPerYear,
  };
}
