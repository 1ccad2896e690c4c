import { positive } from '../../../basics/numbers.ts';
import { normalQuantile } from '../../../demand/distributions/normal.ts';
import { cheapestOf } from '../../../numerics/line-search.ts';
import { sourcesUsedBy, topsUpByDueDate } from '../../../policy/policies/policies.ts';
import type { EvaluatedPolicy } from '../../../policy/solution.ts';
import { criticalRatio } from '../../../simulation/costs.ts';
import type { Stock } from '../../../simulation/inventory.ts';
import { supplierRulesOf, type SupplierRule } from '../../../simulation/order-rule.ts';
import { delayQuantile } from '../../../supply/delays.ts';
import { rolesOf } from '../../../supply/suppliers.ts';
import type { Decision } from '../decide.ts';
import { withBridge } from './bridge.ts';

/**
 * The rule for each period of a future. Unless the policy is pinned, it does two things that later
 * plans will do too: it bridges a gap from the fast supplier, and pauses a standing order.
 */
export function laterRules(decision: Decision, stock: Stock, periods: number): SupplierRule[][] {
  const { isPinned, problem } = decision;
  const policy = isPinned ? decision.policy : steeringPolicy(decision);
  const hasBase = sourcesUsedBy(problem, policy.name).includes(rolesOf(problem).slow);
  return Array.from({ length: periods }, (_, ahead) => {
    const setting = decision.settingAt(ahead);
    const rules = supplierRulesOf(decision.ruleAt(ahead, policy), setting);
    if (isPinned) return rules;
    for (const rule of rules)
      if (rule.level === Infinity) rule.level = ceiling(decision, rule, ahead);
    return withBridge(decision, { stock, setting, ahead, hasBase }, rules);
  });
}

/** Top-ups that count all orders cannot see when a gap comes, so a policy that can stands in. */
function steeringPolicy({ problem, solution, policy }: Decision): EvaluatedPolicy {
  if (sourcesUsedBy(problem, policy.name).length < 2 || topsUpByDueDate(problem, policy.name))
    return policy;
  const others = solution.policies.filter(({ name }) => topsUpByDueDate(problem, name));
  return others.length > 0 ? cheapestOf(others) : policy;
}

/** A standard deviation more than this supplier alone would ever need. */
function ceiling(decision: Decision, { source, lots }: SupplierRule, ahead: number): number {
  const { problem, dates } = decision;
  const { leadTime, periods } = dates.coverFrom(source, ahead);
  const longest = delayQuantile(problem[source]?.delayPmf ?? [1], criticalRatio(problem));
  const lateness = positive((problem[source]?.leadTime ?? 0) + longest - leadTime);
  const { mean, variance } = decision.demandOver(ahead, periods + lateness);
  const safetyFactor = Math.max(normalQuantile(criticalRatio(problem)), 0) + 1;
  return mean + safetyFactor * Math.sqrt(variance) + lots.smallest;
}
