import { delayQuantile } from '../supply/delays.ts';
import { hasLotSizes, lotsOf } from '../supply/lots.ts';
import { rolesOf, usualLeadTime } from '../supply/suppliers.ts';
import { gapAmong } from './gap.ts';
import { sourcesUsedBy, topsUpByDueDate } from './policies/policies.ts';
import type { SourcingProblem } from './problem.ts';
import type { Solution } from './solution.ts';
import { solve } from './solve.ts';

/** A safety lead time covers this share of the delays. A shorter one often costs more than none. */
const SHARE_ARRIVED = 0.96;
/** It is used where it saves this share of the cost. */
const WORTHWHILE_SAVING = 0.01;

export interface Solved {
  problem: SourcingProblem;
  solution: Solution;
}

/**
 * The same problem solved with top-ups that do not count on the slow supplier's order until it has all
 * but surely come. Undefined unless that is cheaper, as it often is where one late order is a large one.
 */
export function withSafetyLeadTime({ problem, solution }: Solved): Solved | undefined {
  const { fast, slow } = rolesOf(problem);
  const { [slow]: supply, demand } = problem;
  if (!supply?.delayPmf || !problem[fast]) return undefined;
  const { leadTime, delayPmf, orderEvery = 1, orderCost = 0 } = supply;
  const safetyLeadTime = delayQuantile(delayPmf, SHARE_ARRIVED);
  const hasLots = hasLotSizes(lotsOf(supply, demand.wholeUnits), demand.wholeUnits);
  const comesInBulk = orderEvery > 1 || orderCost > 0 || hasLots;
  if (!comesInBulk || leadTime + safetyLeadTime <= usualLeadTime(supply)) return undefined;

  const cautious = { ...problem, [slow]: { ...supply, safetyLeadTime } };
  const known = solution.policies.filter(({ name }) => !topsUpByDueDate(problem, name));
  const other = solve(cautious, { bound: false, known });
  const costOf = ({ policies }: Solution): number =>
    Math.min(
      ...policies.filter((policy) => topsUpByDueDate(problem, policy.name)).map(({ cost }) => cost),
    );
  if (costOf(other) >= (1 - WORTHWHILE_SAVING) * costOf(solution)) return undefined;

  if (sourcesUsedBy(problem, other.recommended).length < 2) return undefined;

  // It changes the rule and not the suppliers, so the bound stays.
  const { policies, recommended } = other;
  const { lowerBound } = solution;
  const chosen = policies.find(({ name }) => name === recommended) ?? policies[0];
  const gap = gapAmong(chosen, { policies, lowerBound });
  return { problem: cautious, solution: { ...other, lowerBound, gap } };
}
