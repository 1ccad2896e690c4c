import type { Format } from '../basics/format.ts';
import { gridMean } from '../demand/grid.ts';
import { cheapestOf } from '../numerics/line-search.ts';
import { isLimited } from '../supply/lots.ts';
import { hasConditions, otherSource } from '../supply/suppliers.ts';
import type { Model } from './model.ts';
import { POLICIES, POLICY_LABELS, sourcesUsedBy } from './policies/policies.ts';
import { isLostSales, isPapersModel, type SourcingProblem } from './problem.ts';
import type { EvaluatedPolicy, Solution } from './solution.ts';

/** A simpler policy is recommended when it costs at most this share more than the cheapest. */
const PRICE_OF_SIMPLICITY = 0.005;

/** Among policies listed simplest first. */
export function recommendedOf(model: Model, policies: EvaluatedPolicy[]): EvaluatedPolicy {
  const cheapest = cheapestOf(policies);
  const suited = policies.find(({ name }) => POLICIES[name].suitsLevelDemand);
  const steady = model.sd === 0 && model.volume > 0;
  if (steady && model.isSpeedWorthBuying && suited && suited.cost <= cheapest.cost) return suited;
  return simplestNearCheapest(policies);
}

/** Among policies listed simplest first. */
export function simplestNearCheapest(policies: EvaluatedPolicy[]): EvaluatedPolicy {
  const cheapest = cheapestOf(policies);
  return policies.find(({ cost }) => cost <= cheapest.cost * (1 + PRICE_OF_SIMPLICITY)) ?? cheapest;
}

/** Why that policy is recommended, in a sentence or two. */
export function recommendationReason(
  problem: SourcingProblem,
  solution: Solution,
  format: Format,
): string {
  const reason = evidentReason(problem, solution, format) ?? comparison(solution, format);
  const usesBoth = sourcesUsedBy(problem, solution.recommended).length > 1;
  return solution.rolesSwapped && usesBoth
    ? `${reason} The regular supplier is the faster one here, so it tops up and the express supplier brings the base.`
    : reason;
}

/** The cases whose answer needs no comparison. */
function evidentReason(
  problem: SourcingProblem,
  solution: Solution,
  format: Format,
): string | undefined {
  const { recommended, policies } = solution;
  const { demand, backorderCost } = problem;
  if (gridMean(demand) === 0) return 'No demand is expected, so no stock is needed.';
  const sellsNothing = policies.some(
    ({ name, fillRate }) => name === recommended && fillRate === 0,
  );
  if (isLostSales(problem) && sellsNothing) {
    return policies.length > 1
      ? 'Stocking this item would cost more than the sales that it saves, so nothing is ordered.'
      : undefined;
  }
  if (demand.pmf.length === 1 && isPapersModel(problem) && POLICIES[recommended].suitsLevelDemand) {
    return 'Demand does not vary, so a steady order meets it, and a top-up is only needed to make up a shortage.';
  }
  const [source, second] = sourcesUsedBy(problem, recommended);
  if (second) return undefined;
  const [chosen, other] = [problem[source], problem[otherSource(source)]];
  // Under lost sales one supplier still leaves a choice of policies.
  const choice = isLostSales(problem) ? ` ${comparison(solution, format)}` : '';
  if (!chosen || !other) return `This item has only one supplier.${choice}`;
  if (backorderCost === undefined) {
    const isTooExpensive = other.unitCost - chosen.unitCost >= problem.lostSaleCost;
    return isTooExpensive
      ? `The ${otherSource(source)} premium is no less than the cost of the lost sale that it could save.${choice}`
      : undefined;
  }
  if (isLimited(chosen, demand.wholeUnits) || hasConditions(chosen)) return undefined;

  const premium = other.unitCost - chosen.unitCost;
  const periodsGained = chosen.leadTime - other.leadTime;
  if (premium < 0) return undefined;
  if (periodsGained <= 0) {
    return `The ${source} supplier is neither more expensive nor slower, so the ${otherSource(source)} supplier has nothing to add.`;
  }

  return premium >= backorderCost * periodsGained
    ? `The ${otherSource(source)} premium is more than the backorder cost that an earlier delivery could save.`
    : undefined;
}

function comparison({ policies, recommended }: Solution, format: Format): string {
  const rank = policies.findIndex(({ name }) => name === recommended);
  const [chosen, cheapest] = [policies[rank], cheapestOf(policies)];
  const label = POLICY_LABELS[recommended];
  const named = ({ name }: EvaluatedPolicy): string => POLICY_LABELS[name].toLowerCase();
  if (policies.length === 1) return `${label} is the only policy that was compared.`;

  if (chosen.cost > cheapest.cost * 1.0005) {
    const extra = format.percent(chosen.cost / cheapest.cost - 1);
    return `${label} is simpler to run than the cheapest policy, ${named(cheapest)}, and costs only ${extra} more.`;
  }
  if (rank === 0) return `${label} is the simplest policy, and no other is noticeably cheaper.`;
  const simpler = cheapestOf(policies.slice(0, rank));
  const saving = format.percent(1 - chosen.cost / simpler.cost);
  return `${label} is the cheapest policy: ${saving} below the best simpler one, ${named(simpler)}.`;
}
