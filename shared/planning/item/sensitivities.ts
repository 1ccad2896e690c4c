import { cheapestOf } from '../../numerics/line-search.ts';
import { sourcesUsedBy } from '../../policy/policies/policies.ts';
import type { SourcingProblem } from '../../policy/problem.ts';
import type { EvaluatedPolicy, Solution } from '../../policy/solution.ts';
import { solve } from '../../policy/solve.ts';
import { losesSales, shortageCostOf, withShortageCost } from '../../simulation/costs.ts';
import { SOURCES, rolesOf, type Source } from '../../supply/suppliers.ts';
import { PERIODS_PER_YEAR, type Period } from '../../time/calendar.ts';
import type { Sensitivities } from '../item-reports.ts';
import type { Assessment } from './assess-item.ts';

/** A second supplier that saves less than this share of the cost is not worth having. */
const WORTHWHILE_SAVING = 0.005;
const BISECTIONS = 12;
const SERVICE_LEVELS = [0.7, 0.8, 0.85, 0.9, 0.93, 0.95, 0.97, 0.98, 0.99, 0.995];
/** A week, or the nearest to it that the plan can tell apart. */
const SPEED_UP: Record<Period, number> = { day: 7, week: 1, month: 1 };

/** What the item's terms are worth, for a negotiation. Demand and the shortage cost stay as they are. */
export function sensitivitiesOf(assessment: Assessment): Sensitivities {
  const { problem } = assessment.decision;
  const periods = PERIODS_PER_YEAR[assessment.context.calendar.period];
  return {
    breakEvenPremium: breakEvenPremium(problem),
    fasterSupplier: SOURCES.flatMap((source) => worthOfSpeed(assessment, source)),
    service: SERVICE_LEVELS.map((target) => {
      const shortageCost = (problem.holdingCost * target) / (1 - target);
      const best = cheapest(solve(withShortageCost(problem, shortageCost), { bound: false }));
      const { serviceLevel, fillRate, averageStock } = best;
      const cost = (best.cost - best.backorderCost) * periods;
      return { serviceLevel, fillRate, cost, averageStock };
    }).filter((point, k, points) => k === 0 || point.serviceLevel > points[k - 1].serviceLevel),
  };
}

function cheapest({ policies }: Solution): EvaluatedPolicy {
  return cheapestOf(policies);
}

function breakEvenPremium(problem: SourcingProblem): number | null {
  const { regular, express } = problem;
  if (!regular || !express) return null;
  const { fast, slow } = rolesOf(problem);
  const { [fast]: fastSupply, [slow]: slowSupply } = { regular, express };

  function isWorthHaving(premium: number): boolean {
    const supply = { ...fastSupply, unitCost: slowSupply.unitCost + premium };
    const solution = solve({ ...problem, [fast]: supply }, { bound: false });
    const alone = solution.policies.filter(
      ({ name }) => !sourcesUsedBy(problem, name).includes(fast),
    );
    const surelyBelow = (limit: number): boolean =>
      solution.policies.some(({ cost, standardError }) => cost + 2 * standardError < limit);
    return alone.length === 0 || surelyBelow((1 - WORTHWHILE_SAVING) * cheapestOf(alone).cost);
  }

  // A faster unit spares at most one lost sale, or one backorder for each period that it gains.
  const { leadTime, orderEvery = 1, delayPmf = [1], orderCost = 0 } = slowSupply;
  const gained = leadTime + orderEvery + delayPmf.length - 2 - fastSupply.leadTime;
  let high =
    shortageCostOf(problem) * (losesSales(problem) ? Math.min(gained, 1) : gained) + orderCost;
  // Only where the slower supplier cannot meet demand alone: the other is needed at any price.
  if (isWorthHaving(high)) return null;
  if (!isWorthHaving(0)) return 0;
  let low = 0;
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (low + high) / 2;
    if (isWorthHaving(middle)) low = middle;
    else high = middle;
  }
  return high;
}

function worthOfSpeed(
  { context, decision: { problem, solution } }: Assessment,
  source: Source,
): Sensitivities['fasterSupplier'] {
  const supply = problem[source];
  if (!supply || supply.leadTime === 0) return [];
  const { period } = context.calendar;
  const periods = Math.min(SPEED_UP[period], supply.leadTime);
  const faster = { ...problem, [source]: { ...supply, leadTime: supply.leadTime - periods } };
  const saving = cheapest(solution).cost - cheapest(solve(faster, { bound: false })).cost;
  return [{ source, periods, saving: saving * PERIODS_PER_YEAR[period] }];
}
