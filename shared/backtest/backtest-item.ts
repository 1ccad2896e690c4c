import { InputError } from '../basics/input-error.ts';
import { median, sum } from '../basics/numbers.ts';
import { NothingToFitError } from '../demand/demand-model.ts';
import { gridOfPmf } from '../demand/discretise.ts';
import type { ItemHistory } from '../demand/history.ts';
import { knownValues } from '../demand/observations.ts';
import type { ItemInput, PlanContext } from '../inputs/item-input.ts';
import { decide, type Decision } from '../planning/item/decide.ts';
import { termsOf, type Terms } from '../planning/item/terms.ts';
import { adviseOrders } from '../policy/advise-orders.ts';
import type { OrderAdvice, Stock } from '../policy/stock.ts';
import { SOURCES, longestLeadTime, type Source } from '../supply/suppliers.ts';
import { addPeriods } from '../time/calendar.ts';
import type { BacktestRule, ItemBacktest } from './backtest-report.ts';
import type { Replay } from './replay.ts';
import { TEXTBOOK_WINDOW, textbookLevel } from './textbook-rule.ts';
import { outcomeOf, runWarehouse, type Orders, type Prices } from './warehouse.ts';

type Rule = (period: number, stock: Stock) => Orders;

const NO_ORDERS: Orders = { regular: 0, express: 0 };

/**
 * Replays what the plan would have ordered in each period from `replay.start` on, beside simpler
 * rules. Unknown demand counts as none. Throws an InputError where the item cannot be replayed.
 */
export function backtestItem(context: PlanContext, input: ItemInput, replay: Replay): ItemBacktest {
  const { settings, history } = input;
  const { start } = replay;
  const terms = termsOf(settings, context.calendar.period);
  const end = start + replay.seasons.length;
  if (!history || knownBetween(history, start, end).length === 0) {
    throw new InputError('Its history has nothing in the periods replayed.');
  }
  const decisions = decisionsOf(context, input, terms, replay);
  const prices = pricesOf(terms, decisions);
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
  const rules = new Map<BacktestRule, Rule>([
    ['basesurge', planRule(decisions)],
    ['textbook', textbookRule(prices, recentAt)],
  ]);
  for (const source of SOURCES) {
    if (terms[source]) rules.set(`${source}-only`, singleSupplierRule(decisions, source));
  }

  const demand = decisions.map((_, period) => history.demand[start + period - history.start] || 0);
  const opening = Math.round(mean(recentAt(0)));
  const backtest: ItemBacktest = {
    item: settings.item,
    start,
    countedFrom,
    outcomes: {},
    promisedFillRate: promisedFillRate(decisions.slice(countedFrom - start)),
    demand,
    regularOrders: [],
    expressOrders: [],
    stock: {},
  };
  for (const [name, rule] of rules) {
    const record = runWarehouse(prices, opening, demand, rule);
    backtest.outcomes[name] = outcomeOf(prices, demand, record);
    backtest.stock[name] = record.stock;
    if (name !== 'basesurge') continue;
    backtest.regularOrders = record.orders.map(({ regular }) => regular);
    backtest.expressOrders = record.orders.map(({ express }) => express);
  }
  return backtest;
}

/** One for each period replayed; none while the item has no past, when a plan would skip it. */
function decisionsOf(
  context: PlanContext,
  input: ItemInput,
  terms: Terms,
  { start, seasons }: Replay,
): (Decision | undefined)[] {
  const { first, period } = context.calendar;
  let refusal: InputError | undefined;
  const decisions = seasons.map((season, k) => {
    const date = addPeriods(first, period, start + k);
    try {
      return decide({ ...context, date, season }, input, terms);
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

/** A fill rate implies a new backorder cost each period. All rules are charged the middle one. */
function pricesOf(terms: Terms, decisions: (Decision | undefined)[]): Prices {
  const costs = decisions.flatMap((decision) => decision?.problem.backorderCost ?? []);
  const { regular, express, holdingCost } = terms;
  return { regular, express, holdingCost, backorderCost: median(costs) };
}

function planRule(decisions: (Decision | undefined)[]): Rule {
  return (period, stock) => {
    const decision = decisions[period];
    if (!decision) return NO_ORDERS;
    const { problem, policy } = decision;
    return quantities(adviseOrders(problem, policy.name, decision.parametersAt(0), stock));
  };
}

/** The plan's forecast with one supplier, who sends all it can where that is less than demand. */
function singleSupplierRule(decisions: (Decision | undefined)[], source: Source): Rule {
  const name = `${source}-only` as const;
  return (period, stock) => {
    const decision = decisions[period];
    if (!decision) return NO_ORDERS;
    const policy = decision.solution.policies.find((solved) => solved.name === name);
    if (!policy) return { ...NO_ORDERS, [source]: decision.problem[source]?.capacity ?? 0 };
    return quantities(
      adviseOrders(decision.problem, name, decision.parametersAt(0, policy), stock),
    );
  };
}

/** Buys from the regular supplier, or from the only one, within that supplier's limits. */
function textbookRule(prices: Prices, recentAt: (period: number) => number[]): Rule {
  const source: Source = prices.regular ? 'regular' : 'express';
  const problem = { ...prices, demand: { ...gridOfPmf([1]), wholeUnits: false } };
  const serviceLevel = prices.backorderCost / (prices.backorderCost + prices.holdingCost);
  return (period, stock) => {
    const level = textbookLevel(recentAt(period), prices[source]?.leadTime ?? 0, serviceLevel);
    return quantities(
      adviseOrders(problem, `${source}-only`, { [`${source}Level`]: level }, stock),
    );
  };
}

function quantities({ regular, express }: Record<Source, OrderAdvice>): Orders {
  return { regular: regular.quantity, express: express.quantity };
}

/** Each period's promise, weighted by the demand that it was made for. */
function promisedFillRate(decisions: (Decision | undefined)[]): number {
  const made = decisions.filter((decision) => decision !== undefined);
  const expected = mean(made.map((decision) => decision.meanAt(0)));
  const met = mean(made.map((decision) => decision.meanAt(0) * decision.policy.fillRate));
  return expected > 0 ? met / expected : 1;
}

function knownBetween({ start, demand }: ItemHistory, from: number, to: number): number[] {
  return knownValues(demand.subarray(Math.max(0, from - start), Math.max(0, to - start)));
}

function mean(values: number[]): number {
  return sum(values) / (values.length || 1);
}
