import { InputError } from '../basics/input-error.ts';
import { mean, median } from '../basics/numbers.ts';
import { NothingToFitError } from '../demand/demand-model.ts';
import type { ItemHistory } from '../demand/history.ts';
import { knownValues } from '../demand/observations.ts';
import type { ItemInput, PlanContext } from '../inputs/item-input.ts';
import { decide, type Decision } from '../planning/item/decide.ts';
import { isDiscontinued, whyDiscontinued } from '../planning/item/discontinued.ts';
import { chooseOrders, situationOf } from '../planning/item/look-ahead/choose-orders.ts';
import { OrderDates } from '../planning/item/order-dates.ts';
import { clockOf, termsFor, type Terms } from '../planning/item/terms.ts';
import { onlyFrom } from '../policy/policies/policy.ts';
import { quantitiesOf, adviseOrders } from '../simulation/advise-orders.ts';
import { shortageCostOf, withShortageCost, type Costs } from '../simulation/costs.ts';
import { asExpected } from '../simulation/late-orders.ts';
import { baseStockRule } from '../simulation/order-rule.ts';
import { lotsOf } from '../supply/lots.ts';
import {
  NO_ORDERS,
  SOURCES,
  longestLeadTime,
  usualLeadTime,
  type Source,
} from '../supply/suppliers.ts';
import { addPeriods, PERIODS_PER_YEAR, type Period } from '../time/calendar.ts';
import type { BacktestRule, ItemBacktest } from './backtest-report.ts';
import { deliveriesOf, replayRule, type ReplayRule, type RuleRecord } from './replay-rule.ts';
import type { Replay } from './replay.ts';
import { TEXTBOOK_WINDOW, textbookLevels } from './textbook-rule.ts';

/**
 * Replays what the plan would have ordered in each period from `replay.start` on, beside simpler
 * rules. Unknown demand counts as none. Throws an InputError where the item cannot be replayed.
 */
export function backtestItem(context: PlanContext, input: ItemInput, replay: Replay): ItemBacktest {
  const { settings, history } = input;
  // Its plans order nothing, which would count as a shortage in the years when it was bought.
  if (isDiscontinued(input)) {
    throw new InputError(`${whyDiscontinued(input)}, so it has no plan to replay.`);
  }
  const { start } = replay;
  const { first, period: unit } = context.calendar;
  const atStart = { ...context, date: addPeriods(first, unit, start) };
  const terms = { ...termsFor(atStart, input), ordersOnly: true };
  const dates = new OrderDates(terms, terms.timings, clockOf(atStart));
  const end = start + replay.pooled.length;
  if (!history || knownBetween(history, start, end).length === 0) {
    throw new InputError('Its history has nothing in the periods replayed.');
  }
  const decisions = decisionsOf(context, input, terms, replay);
  const costs = costsOf(decisions);
  const warmUp = longestLeadTime(terms);
  const countedFrom = start + warmUp;
  if (countedFrom >= end) {
    throw new InputError(
      `Its lead time of ${warmUp} ${context.calendar.period}s leaves no period to count ` +
        `among the ${end - start} replayed. Start earlier, or import a longer history.`,
    );
  }

  const recentAt = (period: number): number[] =>
    knownBetween(history, start + period - TEXTBOOK_WINDOW, start + period);
  const supplies = decisions.find(Boolean)?.supplies ?? costs;
  const rivals = new Map<BacktestRule, ReplayRule>([
    ['textbook', textbookRule(costs, { dates, supplies }, recentAt)],
  ]);
  for (const source of SOURCES) {
    if (terms[source]) rivals.set(onlyFrom(source), singleSupplierRule(decisions, source));
  }

  const demand = decisions.map((_, period) => history.demand[start + period - history.start] || 0);
  const opening = Math.round(mean(recentAt(0)));
  const deliveries = deliveriesOf(settings.item, costs, dates, demand.length);
  const replayed = (rule: ReplayRule): RuleRecord =>
    replayRule(costs, { opening, demand, deliveries }, rule);
  const plan = replayed(planRule(decisions, unit));
  const outcomes: ItemBacktest['outcomes'] = { basesurge: plan.outcome };
  const stock: ItemBacktest['stock'] = { basesurge: plan.stock };
  for (const [name, rule] of rivals) {
    ({ outcome: outcomes[name], stock: stock[name] } = replayed(rule));
  }

  const perYear = PERIODS_PER_YEAR[unit];
  const [fastest] = SOURCES.flatMap((source) => {
    const supply = supplies[source];
    return supply ? { source, leadTime: usualLeadTime(supply), supply } : [];
  }).sort((a, b) => a.leadTime - b.leadTime);
  const firstSale = history.start + history.demand.findIndex((units) => units > 0);
  const wholeUnits = decisions.findLast(Boolean)?.problem.demand.wholeUnits ?? false;
  const { largest } = lotsOf(fastest.supply, wholeUnits);
  const { orderEvery = 1 } = fastest.supply;
  return {
    item: settings.item,
    start,
    countedFrom,
    outcomes,
    yearlyCost: (plan.outcome.cost / (end - countedFrom)) * perYear,
    promised: promisesOf(decisions.slice(warmUp), perYear),
    target: targetOf(settings),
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

/** One for each period replayed; none while the item has no past, when a plan would skip it. */
function decisionsOf(
  context: PlanContext,
  input: ItemInput,
  terms: Terms,
  replay: Replay,
): (Decision | undefined)[] {
  const { first, period } = context.calendar;
  let refusal: InputError | undefined;
  const decisions = replay.pooled.map((pooled, k) => {
    const date = addPeriods(first, period, replay.start + k);
    try {
      return decide({ ...context, date, pooled }, input, terms);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (!(error instanceof NothingToFitError)) {
        throw new InputError(`Its plan for ${date} is refused. ${error.message}`);
      }
      refusal = error;
      return undefined;
    }
  });
  if (refusal && decisions.every((decision) => !decision)) throw refusal;
  return decisions;
}

/** A target implies a new shortage cost each period. All rules are charged the middle one. */
function costsOf(decisions: (Decision | undefined)[]): Costs {
  const problems = decisions.flatMap((decision) => decision?.problem ?? []);
  return withShortageCost(problems[0], median(problems.map(shortageCostOf)));
}

function planRule(decisions: (Decision | undefined)[], unit: Period): ReplayRule {
  return (period, stock) => {
    const decision = decisions[period];
    if (!decision) return NO_ORDERS;
    return chooseOrders(situationOf(decision, asExpected(stock, decision.problem), unit));
  };
}

/** The plan's forecast with one supplier, who sends all it can where that is less than demand. */
function singleSupplierRule(decisions: (Decision | undefined)[], source: Source): ReplayRule {
  const name = onlyFrom(source);
  return (period, stock) => {
    const decision = decisions[period];
    if (!decision) return NO_ORDERS;
    const policy = decision.solution.policies.find((solved) => solved.name === name);
    if (!policy) return { ...NO_ORDERS, [source]: decision.supplies[source]?.capacity ?? 0 };
    const expected = asExpected(stock, decision.problem);
    return quantitiesOf(adviseOrders(decision.ruleAt(0, policy), decision.settingAt(0), expected));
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
function promisesOf(
  decisions: (Decision | undefined)[],
  periodsPerYear: number,
): ItemBacktest['promised'] {
  const made = decisions.filter((decision) => decision !== undefined);
  const expected = mean(made.map((decision) => decision.meanAt(0)));
  const met = mean(made.map((decision) => decision.meanAt(0) * decision.policy.fillRate));
  return {
    fillRate: expected > 0 ? met / expected : 1,
    serviceLevel: made.length > 0 ? mean(made.map(({ policy }) => policy.serviceLevel)) : 1,
    yearlyCost: mean(decisions.map((decision) => decision?.policy.cost ?? 0)) * periodsPerYear,
  };
}

function targetOf({ serviceLevel, fillRate }: ItemInput['settings']): ItemBacktest['target'] {
  if (serviceLevel !== undefined) return { measure: 'serviceLevel', share: serviceLevel };
  return fillRate === undefined ? undefined : { measure: 'fillRate', share: fillRate };
}

function knownBetween({ start, demand }: ItemHistory, from: number, to: number): number[] {
  return knownValues(demand.subarray(Math.max(0, from - start), Math.max(0, to - start)));
}
