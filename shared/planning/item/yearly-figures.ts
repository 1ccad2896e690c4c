import type { PolicyName } from '../../policy/policy-names.ts';
import { PERIODS_PER_YEAR } from '../../time/calendar.ts';
import { unitValue, type YearlyFigures } from '../item-plan.ts';
import type { Assessment } from './assess-item.ts';

export function yearlyFigures({ context, terms, decision }: Assessment): YearlyFigures {
  const { solution, policy, summary } = decision;
  const periods = PERIODS_PER_YEAR[context.calendar.period];
  const costOf = (name: PolicyName): number =>
    solution.policies.find((solved) => solved.name === name)?.cost ?? Infinity;
  const recommended = costOf(solution.recommended);
  // Where capacities rule out both single suppliers, there is nothing to have saved against.
  const single = Math.min(costOf('regular-only'), costOf('express-only'));
  return {
    cost: policy.cost * periods,
    purchases: summary.mean * unitValue(terms) * periods,
    saving: Number.isFinite(single) ? (single - policy.cost) * periods : 0,
    pinCost: (policy.cost - recommended) * periods,
    limitsCost: (recommended - (solution.costWithoutLimits ?? recommended)) * periods,
    lowerBound: solution.lowerBound * periods,
  };
}
