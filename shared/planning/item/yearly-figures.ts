import { sourcesUsedBy } from '../../policy/policies/policies.ts';
import { PERIODS_PER_YEAR } from '../../time/calendar.ts';
import { unitValue, type YearlyFigures } from '../item-plan.ts';
import type { Assessment } from './assess-item.ts';

export function yearlyFigures({ context, terms, decision }: Assessment): YearlyFigures {
  const { solution, policy, summary } = decision;
  const periods = PERIODS_PER_YEAR[context.calendar.period];
  const recommended =
    solution.policies.find(({ name }) => name === solution.recommended)?.cost ?? policy.cost;
  const singles = solution.policies.filter(({ name }) => sourcesUsedBy(terms, name).length === 1);
  // Where capacities rule out both single suppliers, there is nothing to have saved against.
  const single = Math.min(...singles.map(({ cost }) => cost));
  return {
    cost: policy.cost * periods,
    purchases: summary.mean * unitValue(terms) * periods,
    saving: Number.isFinite(single) ? (single - policy.cost) * periods : 0,
    pinCost: (policy.cost - recommended) * periods,
    limitsCost: (recommended - (solution.costWithoutLimits ?? recommended)) * periods,
    lowerBound: solution.lowerBound * periods,
  };
}
