import type { ReportProgress } from '../basics/progress.ts';
import type { ItemInput, PlanContext } from '../inputs/item-input.ts';
import { called } from '../inputs/suppliers.ts';
import { policyCurves, type PolicyCurves } from '../policy/curves.ts';
import { exactOptimum } from '../policy/exact-optimum.ts';
import { gapAmong } from '../policy/gap.ts';
import type { EvaluatedPolicy } from '../policy/solution.ts';
import { PERIODS_PER_YEAR } from '../time/calendar.ts';
import type { ItemReport, OptimumReport, PolicyReport } from './item-reports.ts';
import { assessItem, type Assessment } from './item/assess-item.ts';
import { planOf, unlessSkipped } from './plan-item.ts';
import { intervalText } from './suppliers/conditions.ts';
import { certificateOf } from './wording/certificate.ts';
import { sentences } from './wording/phrases.ts';

// The engine counts money a period; these reports count it a year.

/** An item's plan beside the policies that were weighed, or the reason why it is skipped. */
export function reportItem(context: PlanContext, input: ItemInput): ItemReport {
  return unlessSkipped(input, () => policyReportOf(assessItem(context, input)));
}

export function policyReportOf(assessment: Assessment): PolicyReport {
  const { solution } = assessment.decision;
  const plan = planOf(assessment);
  return {
    plan,
    policies: solution.policies.map((policy) => ({
      ...scaleMoney(policy, periodsPerYear(assessment)),
      gap: gapAmong(policy, solution),
    })),
    certificate: sentences(
      certificateOf(plan.gap, plan.yearly.cost, assessment.format),
      roundedCalendars(assessment),
    ),
  };
}

/** The steady model knows only intervals of whole periods. */
function roundedCalendars({ context, format, terms }: Assessment): string {
  const rounded = Object.values(terms.suppliers).filter(({ interval }) => interval);
  const taken = rounded.map(
    ({ name, orderEvery = 1 }) =>
      `${called(name)} ${intervalText(orderEvery, context.calendar.period, format)}`,
  );
  return rounded.length > 0
    ? `That is for an order with ${taken.join(' and ')}, the nearest to the real calendar.`
    : '';
}

export function policyCurvesOf(assessment: Assessment): PolicyCurves {
  const periods = periodsPerYear(assessment);
  const curves = policyCurves(assessment.decision.problem);
  return {
    ...curves,
    standingOrders: curves.standingOrders.map((point) => ({
      ...point,
      cost: point.cost * periods,
    })),
    leadTimes: curves.leadTimes.map(({ leadTime, baseSurge, best, lowerBound }) => ({
      leadTime,
      baseSurge: baseSurge * periods,
      best: best * periods,
      lowerBound: lowerBound * periods,
    })),
  };
}

export function optimumReportOf(assessment: Assessment, progress: ReportProgress): OptimumReport {
  const { problem, solution, policy } = assessment.decision;
  const optimalCost = exactOptimum(problem, progress);
  const gap = gapAmong(policy, { ...solution, optimalCost });
  return {
    optimalCost: optimalCost * periodsPerYear(assessment),
    gap,
    certificate: certificateOf(gap, policy.cost, assessment.format),
  };
}

function periodsPerYear({ context }: Assessment): number {
  return PERIODS_PER_YEAR[context.calendar.period];
}

function scaleMoney(policy: EvaluatedPolicy, factor: number): EvaluatedPolicy {
  return {
    ...policy,
    cost: policy.cost * factor,
    standardError: policy.standardError * factor,
    premiumCost: policy.premiumCost * factor,
    holdingCost: policy.holdingCost * factor,
    backorderCost: policy.backorderCost * factor,
    orderingCost: policy.orderingCost && policy.orderingCost * factor,
  };
}
