import { formatFor } from '../../basics/format.ts';
import {
  fitDemand,
  distributionOf,
  totalMoments,
  type FitRequest,
} from '../../demand/demand-model.ts';
import type { DemandReport, DemandSummary } from '../../demand/demand-report.ts';
import { reportOf, summaryOf } from '../../demand/describe-demand.ts';
import { momentsOf, type Moments } from '../../demand/distributions/distribution.ts';
import { futuresOf, type Futures } from '../../demand/futures.ts';
import type { ItemInput, PlanContext } from '../../inputs/item-input.ts';
import { groupOf } from '../../inputs/known-demand-rows.ts';
import { orderRuleOf, topsUpByDueDate, type PolicyName } from '../../policy/policies/policies.ts';
import type { SourcingProblem } from '../../policy/problem.ts';
import type { EvaluatedPolicy, Solution } from '../../policy/solution.ts';
import type { OrderRule, RuleSetting, PolicyParameters } from '../../simulation/order-rule.ts';
import {
  anyLate,
  longestLeadTime,
  plannedLeadTime,
  rolesOf,
  SOURCES,
  type Supplies,
} from '../../supply/suppliers.ts';
import { periodIndex } from '../../time/calendar.ts';
import { floorOf, floorUnits, raisedBy, type Floor } from './floor.ts';
import { cautionOf, followForecast } from './follow-forecast.ts';
import { OrderDates } from './order-dates.ts';
import { roundMoments, steadySolution, type SteadySolution } from './steady-solution.ts';
import { clockOf, type Terms } from './terms.ts';

/** An item's policy. `ahead` counts periods from the one being planned, which is 0. */
export interface Decision extends SteadySolution {
  /** The pinned policy, or else the recommended one, with its levels for steady demand. */
  policy: EvaluatedPolicy;
  /** The orders of a pinned policy follow from its rule alone. */
  isPinned: boolean;
  /** Periods after its due date until `policy` tops up by a late supplier's order. Unset for none. */
  safetyLeadTime?: number;
  /** How uncertain the level of demand is: see `cautionOf`. */
  caution: number;
  floor: Floor;
  /** The levels of `policy`, or of another of the solution's, as they follow the forecast. They include the floor. */
  parametersAt(ahead: number, policy?: EvaluatedPolicy): PolicyParameters;
  /** The same as a rule. */
  ruleAt(ahead: number, policy?: EvaluatedPolicy): OrderRule;
  dates: OrderDates;
  /** Those of `problem`, with the capacity that one order really has. */
  supplies: Supplies;
  /** What a rule needs to know of that period: who takes an order, and how far positions look. */
  settingAt(ahead: number): RuleSetting;
  meanAt(ahead: number): number;
  /** Of the total demand of `periods` periods, from `ahead` on. */
  demandOver(ahead: number, periods: number): Moments;
  futuresOver(periods: number): Futures;
  readonly summary: DemandSummary;
}

/**
 * Fits an item's demand on the periods before the plan's date, and chooses its policy. Throws an
 * InputError where there is nothing to fit.
 */
export function decide(context: PlanContext, input: ItemInput, terms: Terms): Decision {
  const request = fitRequestOf(context, input, terms);
  const model = fitDemand(request);
  const { today } = model;
  const distribution = distributionOf(model, model.forecast ? roundMoments(today) : today);
  const steady = steadySolution(distribution, model.shape.wholeUnits, terms);
  const { problem, solution } = steady;
  const policy = policyInUse(solution, terms.policy);
  const dates = new OrderDates(problem, terms.timings, clockOf(context));
  const [regular, express] = SOURCES.map((source) => {
    const [supply, real] = [problem[source], terms.suppliers?.[source]];
    return supply && real?.interval ? { ...supply, capacity: real.capacity } : supply;
  });
  const supplies = { regular, express };
  const guide = { problem, supplies, steady: momentsOf(distribution), model, dates };
  const format = formatFor(context.locale, context.currency);
  const { wholeUnits } = model.shape;
  const floor = floorOf({ minStock: input.settings.minStock, forTarget: 0 }, wholeUnits);
  const levels = new Map<EvaluatedPolicy, (ahead: number) => PolicyParameters>();
  function parametersAt(ahead: number, other = policy): PolicyParameters {
    const levelsAt = levels.get(other) ?? followForecast(guide, other);
    levels.set(other, levelsAt);
    return raisedBy(levelsAt(ahead), floorUnits(floor));
  }
  const isPinned = policy.name === terms.policy;
  let summary: DemandSummary | undefined;
  return {
    ...steady,
    policy,
    floor,
    parametersAt,
    ruleAt: (ahead, other = policy) => orderRuleOf(problem, other.name, parametersAt(ahead, other)),
    isPinned,
    safetyLeadTime: safetyLeadTimeOf(problem, policy),
    caution: cautionOf(model),
    dates,
    supplies,
    settingAt(ahead) {
      const { open, farthest } = dates.settingAt(ahead);
      // An order that comes after a new one would is no reason to hold the new one back.
      return { supplies, wholeUnits, open, farthest: isPinned ? Infinity : farthest };
    },
    meanAt: (ahead) => model.momentsAt(ahead).mean,
    demandOver: (ahead, periods) => totalMoments(model, ahead, periods),
    futuresOver: (periods) => futuresOf(model, problem.demand, periods, anyLate(terms)),
    // Worked out when first asked for, which a backtest never does.
    get summary() {
      return (summary ??= summaryOf(model, request, format));
    },
  };
}

/** The demand that `decide` plans for, without solving any policy. */
export function demandReportOf(context: PlanContext, input: ItemInput, terms: Terms): DemandReport {
  const request = fitRequestOf(context, input, terms);
  const format = formatFor(context.locale, context.currency);
  return reportOf(fitDemand(request), request, format, longestLeadTime(terms));
}

export function fitRequestOf(
  { calendar, date, pooled }: PlanContext,
  { history, settings, known }: ItemInput,
  { divisible }: Pick<Terms, 'divisible'>,
): FitRequest {
  const now = periodIndex(calendar.first, calendar.period, date);
  const shared = {
    portfolio: pooled?.portfolio,
    group: pooled?.groups.get(groupOf(settings) ?? ''),
  };
  return { calendar, now, history, shared, known, settings: { ...settings, divisible } };
}

function safetyLeadTimeOf(problem: SourcingProblem, { name }: EvaluatedPolicy): number | undefined {
  const supply = problem[rolesOf(problem).slow];
  if (!supply || !topsUpByDueDate(problem, name)) return undefined;
  return plannedLeadTime(supply) - supply.leadTime || undefined;
}

/** A pin that the item's suppliers rule out, as a default may be for one item, gives way. */
function policyInUse({ policies, recommended }: Solution, pinned?: PolicyName): EvaluatedPolicy {
  const named = (wanted?: PolicyName): EvaluatedPolicy | undefined =>
    policies.find(({ name }) => name === wanted);
  return named(pinned) ?? named(recommended) ?? policies[0];
}
