import { formatFor } from '../../basics/format.ts';
import type { Random } from '../../basics/random.ts';
import {
  fitDemand,
  distributionOf,
  totalMoments,
  type FitRequest,
} from '../../demand/demand-model.ts';
import { pathSampler } from '../../demand/demand-path.ts';
import type { DemandReport, DemandSummary } from '../../demand/demand-report.ts';
import { reportOf, summaryOf } from '../../demand/describe-demand.ts';
import { momentsOf, type Moments } from '../../demand/distributions/distribution.ts';
import type { ItemInput, PlanContext } from '../../inputs/item-input.ts';
import { orderRuleOf, type PolicyName } from '../../policy/policies/policies.ts';
import type { EvaluatedPolicy, Solution } from '../../policy/solution.ts';
import type { OrderRule, RuleSetting, PolicyParameters } from '../../simulation/order-rule.ts';
import { longestLeadTime } from '../../supply/suppliers.ts';
import { periodIndex } from '../../time/calendar.ts';
import { followForecast } from './follow-forecast.ts';
import { roundMoments, steadySolution, type SteadySolution } from './steady-solution.ts';
import type { Terms } from './terms.ts';

/** An item's policy. `ahead` counts periods from the one being planned, which is 0. */
export interface Decision extends SteadySolution {
  /** The pinned policy, or else the recommended one, with its levels for steady demand. */
  policy: EvaluatedPolicy;
  /** The levels of `policy`, or of another of the solution's, as they follow the forecast. */
  parametersAt(ahead: number, policy?: EvaluatedPolicy): PolicyParameters;
  /** The same as a rule. */
  ruleAt(ahead: number, policy?: EvaluatedPolicy): OrderRule;
  ruleSetting: RuleSetting;
  meanAt(ahead: number): number;
  /** Of the total demand of `periods` periods, from `ahead` on. */
  demandOver(ahead: number, periods: number): Moments;
  /** One way that demand may go, from the period being planned on. */
  demandPath(random: Random, periods: number): Float64Array;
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
  const guide = { problem, steady: momentsOf(distribution), model };
  const format = formatFor(context.locale, context.currency);
  const levels: PolicyParameters[] = [];
  const parametersAt = (ahead: number, other = policy): PolicyParameters =>
    other === policy
      ? (levels[ahead] ??= followForecast(guide, policy, ahead))
      : followForecast(guide, other, ahead);
  let summary: DemandSummary | undefined;
  return {
    ...steady,
    policy,
    parametersAt,
    ruleAt: (ahead, other = policy) => orderRuleOf(problem, other.name, parametersAt(ahead, other)),
    ruleSetting: { supplies: problem, wholeUnits: model.shape.wholeUnits },
    meanAt: (ahead) => model.momentsAt(ahead).mean,
    demandOver: (ahead, periods) => totalMoments(model, ahead, periods),
    demandPath: pathSampler(model),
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

function fitRequestOf(
  { calendar, date, season }: PlanContext,
  { history, settings }: ItemInput,
  { divisible }: Terms,
): FitRequest {
  const now = periodIndex(calendar.first, calendar.period, date);
  return { calendar, now, history, season, settings: { ...settings, divisible } };
}

/** A pin that the item's suppliers rule out, as a default may be for one item, gives way. */
function policyInUse({ policies, recommended }: Solution, pinned?: PolicyName): EvaluatedPolicy {
  const named = (wanted?: PolicyName): EvaluatedPolicy | undefined =>
    policies.find(({ name }) => name === wanted);
  return named(pinned) ?? named(recommended) ?? policies[0];
}
