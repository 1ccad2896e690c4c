import { formatFor } from '../../basics/format.ts';
import { distributionOf, type FitRequest } from '../../demand/demand-model.ts';
import type { DemandReport, DemandSummary } from '../../demand/demand-report.ts';
import { reportOf, summaryOf } from '../../demand/describe-demand.ts';
import { gridOfDistribution } from '../../demand/discretise.ts';
import { momentsOf, type Moments } from '../../demand/distributions/distribution.ts';
import type { Futures } from '../../demand/futures.ts';
import { PlannedDemand } from '../../demand/planned/planned-demand.ts';
import { weekdayPattern } from '../../demand/planned/weekday-pattern.ts';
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
import { discontinuedTerms, isDiscontinued, withoutHandedOverDemand } from './discontinued.ts';
import { floorOf, floorUnits, raisedBy, stockFor, type Floor } from './floor.ts';
import { cautionOf, followForecast } from './follow-forecast.ts';
import { OrderDates } from './order-dates.ts';
import {
  safetyClassOf,
  servicePromiseOf,
  typedTargetOf,
  type ServicePromise,
  type TypedTarget,
} from './service-promise.ts';
import { roundMoments, steadySolution, type SteadySolution } from './steady-solution.ts';
import { clockOf, realSupplies, type Terms } from './terms.ts';

/** An item's policy. `ahead` counts periods from the one being planned, which is 0. */
export interface Decision extends SteadySolution {
  /** The pinned policy, or else the recommended one, with its levels for steady demand. */
  policy: EvaluatedPolicy;
  /** The orders of a pinned policy follow from its rule alone. */
  isPinned: boolean;
  /** Nothing more is bought. Its rule is empty and pinned, and its steady problem has no demand. */
  isDiscontinued: boolean;
  /** Periods after its due date until `policy` tops up by a late supplier's order. Unset for none. */
  safetyLeadTime?: number;
  /** How uncertain the level of demand is: see `cautionOf`. Less, the more of it the planner has stated. */
  caution: number;
  /** Of the demand that today's orders cover, the share that the planner has stated or booked. */
  statedShare: number;
  floor: Floor;
  /** Unset where the cost of a shortage is typed instead. */
  target?: TypedTarget;
  /** Set where a typed target is kept by the safety term of a class of items. */
  promise?: ServicePromise & { safetyClass: string };
  /** The levels of `policy`, or of another of the solution's, as they follow the forecast. They include the floor. */
  parametersAt(ahead: number, policy?: EvaluatedPolicy): PolicyParameters;
  /** The same as a rule. */
  ruleAt(ahead: number, policy?: EvaluatedPolicy): OrderRule;
  dates: OrderDates;
  /** Those of `problem`, with the capacity that one order really has. */
  supplies: Supplies;
  /** What a rule needs to know of that period: who takes an order, and how far positions look. */
  settingAt(ahead: number): RuleSetting;
  demand: PlannedDemand;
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
  const request = fitRequestOf(context, withoutHandedOverDemand(input), terms);
  const hasEnded = isDiscontinued(input);
  const demand = new PlannedDemand(request, context.date, hasEnded);
  const { model } = demand;
  const { today } = model;
  const { wholeUnits } = model.shape;
  const isRounded = model.forecast !== undefined || demand.isLaunch;
  const distribution = distributionOf(model, isRounded ? roundMoments(today) : today);
  const steady = hasEnded
    ? steadySolution({ family: 'empirical', values: [0] }, wholeUnits, discontinuedTerms(terms))
    : steadySolution(distribution, wholeUnits, terms);
  const { problem, solution } = steady;
  const policy = policyInUse(solution, terms.policy);
  const dates = new OrderDates(problem, terms.timings, clockOf(context));
  const supplies = realSupplies(problem, terms);
  const guide = { problem, supplies, steady: momentsOf(distribution), model, demand, dates };
  const format = formatFor(context.locale, context.currency);
  const levels = new Map<EvaluatedPolicy, (ahead: number) => PolicyParameters>();
  function levelsAt(ahead: number, other = policy): PolicyParameters {
    const followed = levels.get(other) ?? followForecast(guide, other);
    levels.set(other, followed);
    return followed(ahead);
  }
  const promise = model.forecast && servicePromiseOf(input.settings, terms);
  const safetyClass = promise && safetyClassOf(promise, model);
  const term = model.pause ? 0 : context.pooled?.safety[safetyClass ?? ''];
  const forTarget =
    promise && term && stockFor(term, demand.totalOver(0, promise.cover), levelsAt(0));
  const floor = floorOf(
    hasEnded ? {} : { minStock: input.settings.minStock, forTarget },
    wholeUnits,
  );
  const parametersAt = (ahead: number, other = policy): PolicyParameters =>
    hasEnded ? {} : raisedBy(levelsAt(ahead, other), floorUnits(floor));
  const isPinned = hasEnded || policy.name === terms.policy;
  const statedShare = statedShareAt(demand, dates, 0);
  let summary: DemandSummary | undefined;
  return {
    ...steady,
    policy,
    floor,
    target: typedTargetOf(input.settings),
    promise: promise && safetyClass ? { ...promise, safetyClass } : undefined,
    parametersAt,
    ruleAt: (ahead, other = policy) => orderRuleOf(problem, other.name, parametersAt(ahead, other)),
    isPinned,
    isDiscontinued: hasEnded,
    safetyLeadTime: safetyLeadTimeOf(problem, policy),
    caution: cautionOf(model) * (1 - statedShare),
    statedShare,
    dates,
    supplies,
    settingAt(ahead) {
      const { open, farthest } = dates.settingAt(ahead);
      // An order that comes after a new one would is no reason to hold the new one back.
      return { supplies, wholeUnits, open, farthest: isPinned ? Infinity : farthest };
    },
    demand,
    meanAt: (ahead) => demand.momentsAt(ahead).mean,
    demandOver: (ahead, periods) => demand.totalOver(ahead, periods),
    futuresOver(periods) {
      const typical = hasEnded ? gridOfDistribution(distribution, wholeUnits) : problem.demand;
      const futures = demand.futuresOver(typical, periods, anyLate(terms));
      if (!demand.isInformed) return futures;
      // A later plan moves its levels with the sales it has seen, but not for what was stated or booked.
      futures.levels.forEach((scales, ahead) => {
        const stated = statedShareAt(demand, dates, ahead);
        scales.forEach((scale, future) => (scales[future] = stated + (1 - stated) * scale));
      });
      return futures;
    },
    // Worked out when first asked for, which a backtest never does.
    get summary() {
      return (summary ??= labelled(summaryOf(model, request, format), demand));
    },
  };
}

/** The demand that `decide` plans for, without solving any policy. */
export function demandReportOf(context: PlanContext, input: ItemInput, terms: Terms): DemandReport {
  const request = fitRequestOf(context, input, terms);
  const format = formatFor(context.locale, context.currency);
  const demand = new PlannedDemand(request, context.date, isDiscontinued(input));
  return labelled(reportOf(demand.model, request, format, longestLeadTime(terms)), demand);
}

function labelled<Summary extends DemandSummary>(summary: Summary, demand: PlannedDemand): Summary {
  return demand.isLaunch ? { ...summary, method: 'Own forecast' } : summary;
}

/** The largest share that the planner has stated or booked of the demand that an order in that period covers. */
function statedShareAt(demand: PlannedDemand, dates: OrderDates, ahead: number): number {
  let share = 0;
  for (const source of SOURCES) {
    if (!demand.isInformed || !dates.schedules[source]) continue;
    const { slot, periods } = dates.coverFrom(source, ahead);
    share = Math.max(share, demand.statedShare(slot.placedIn, periods));
  }
  return share;
}

export function fitRequestOf(
  { calendar, date, pooled, weekdaysOnly }: PlanContext,
  { history, settings, known }: ItemInput,
  { divisible }: Pick<Terms, 'divisible'>,
): FitRequest {
  const now = periodIndex(calendar.first, calendar.period, date);
  const shared = {
    portfolio: pooled?.portfolio,
    group: pooled?.groups.get(groupOf(settings) ?? ''),
  };
  return {
    calendar,
    now,
    history,
    shared,
    known: known && {
      ...known,
      weekdays: weekdayPattern({ calendar, weekdaysOnly }, history, now),
    },
    settings: { ...settings, divisible },
  };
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
