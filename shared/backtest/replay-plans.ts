import { InputError } from '../basics/input-error.ts';
import { NothingToFitError } from '../demand/demand-model.ts';
import type { Adjustment } from '../demand/known-demand.ts';
import type { ItemInput, PlanContext, Pooled } from '../inputs/item-input.ts';
import { decide, type Decision } from '../planning/item/decide.ts';
import { chooseOrders, situationOf } from '../planning/item/look-ahead/choose-orders.ts';
import type { Served } from '../planning/portfolio/safety-feedback.ts';
import { onlyFrom } from '../policy/policies/policy.ts';
import { adviseOrders, quantitiesOf } from '../simulation/advise-orders.ts';
import { shortageCostOf } from '../simulation/costs.ts';
import type { Stock } from '../simulation/inventory.ts';
import { asExpected } from '../simulation/late-orders.ts';
import { NO_ORDERS, SOURCES, type Quantities, type Source } from '../supply/suppliers.ts';
import { addPeriods, type IsoDate } from '../time/calendar.ts';
import type { BacktestRule } from './backtest-report.ts';
import { courseOf, type ItemCourse } from './item-course.ts';
import { replayRule, RESIDUE } from './replay-rule.ts';

/** What was decided for one item in one period. It is plain data, so any worker can go on from it. */
export interface ReplayedPlan {
  /** By the plan, and by its forecast with each supplier alone. */
  orders: Partial<Record<BacktestRule, Quantities>>;
  /** Unset while the item has no past, when a plan would skip it. */
  promised?: Record<'mean' | 'fillRate' | 'serviceLevel' | 'cost' | 'shortageCost', number> & {
    wholeUnits: boolean;
  };
  /** Set where the period counts towards a safety term. */
  served?: Served;
}

/** An item, with its plans for the first periods of a replay. */
export interface ItemSoFar {
  input: ItemInput;
  plans: ReplayedPlan[];
}

/** The plans for the next periods of a replay that began at `start`, one for each of `pooled`. */
export function replayPlans(
  context: PlanContext,
  { input, plans }: ItemSoFar,
  { start, pooled }: { start: number; pooled: Pooled[] },
  course: ItemCourse = courseOf(context, input, start),
): ReplayedPlan[] {
  const { first, period: unit } = context.calendar;
  const done = plans.length;
  const decisions = pooled.map((known, k) => {
    const date = addPeriods(first, unit, start + done + k);
    try {
      return decide({ ...context, date, pooled: known }, knownOn(date, input), course.terms);
    } catch (error) {
      if (error instanceof NothingToFitError) return undefined;
      if (!(error instanceof InputError)) throw error;
      throw new InputError(`Its plan for ${date} is refused. ${error.message}`);
    }
  });

  const rules = new Map<BacktestRule, (decision: Decision, stock: Stock) => Quantities>([
    ['basesurge', (decision, stock) => chooseOrders(situationOf(decision, stock, unit))],
  ]);
  for (const source of SOURCES.filter((each) => course.terms[each]))
    rules.set(onlyFrom(source), (decision, stock) => fromOneSupplier(decision, stock, source));

  const next = decisions.map((decision): ReplayedPlan => ({
    orders: {},
    promised: decision && promisedBy(decision),
  }));
  const soFar = { ...course, demand: course.demand.slice(0, done + pooled.length) };
  for (const [name, rule] of rules) {
    const { orders, unmet, short } = replayRule(course.costs, soFar, (period, stock) => {
      const decision = decisions[period - done];
      if (decision) return rule(decision, asExpected(stock, decision.problem));
      return plans[period]?.orders[name] ?? NO_ORDERS;
    });
    next.forEach((plan, k) => {
      const period = done + k;
      plan.orders[name] = orders[period];
      const { promise, isOverCapacity } = decisions[k] ?? {};
      // No safety stock makes up for a supplier that cannot deliver enough.
      if (name !== 'basesurge' || !promise || isOverCapacity || period < course.warmUp) return;
      plan.served = {
        ...promise,
        demand: soFar.demand[period],
        unmet: unmet[period],
        isShort: short[period] > RESIDUE,
      };
    });
  }
  return next;
}

/** Customer orders are today's, and a figure typed later was not known then. Promotions are planned ahead. */
function knownOn(date: IsoDate, input: ItemInput): ItemInput {
  if (!input.known) return input;
  const { forecast, adjustments = [] } = input.known;
  const known = adjustments.flatMap((adjustment): Adjustment | [] => {
    const { from, to, isPromotion, madeOn = date } = adjustment;
    if (madeOn <= date) return adjustment;
    return isPromotion ? { from, to, isPromotion } : [];
  });
  return { ...input, known: { forecast, adjustments: known } };
}

function promisedBy({ policy, problem, meanAt }: Decision): ReplayedPlan['promised'] {
  const { fillRate, serviceLevel, cost } = policy;
  const { wholeUnits } = problem.demand;
  return {
    mean: meanAt(0),
    fillRate,
    serviceLevel,
    cost,
    shortageCost: shortageCostOf(problem),
    wholeUnits,
  };
}

/** The plan's forecast with one supplier, who sends all it can where that is less than demand. */
function fromOneSupplier(decision: Decision, stock: Stock, source: Source): Quantities {
  const policy = decision.solution.policies.find(({ name }) => name === onlyFrom(source));
  if (!policy) return { ...NO_ORDERS, [source]: decision.supplies[source]?.capacity ?? 0 };
  return quantitiesOf(adviseOrders(decision.ruleAt(0, policy), decision.settingAt(0), stock));
}
