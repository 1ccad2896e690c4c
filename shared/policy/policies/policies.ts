import { losesSales, type Costs } from '../../simulation/costs.ts';
import type { OrderRule, PolicyParameters } from '../../simulation/order-rule.ts';
import type { Source, Supplies } from '../../supply/suppliers.ts';
import { BASE_SURGE } from './base-surge.ts';
import { CAPPED_BASE_STOCK } from './capped-base-stock.ts';
import { CAPPED_DUAL_INDEX } from './capped-dual-index.ts';
import { CONSTANT_ORDER } from './constant-order.ts';
import { DUAL_INDEX } from './dual-index.ts';
import type { Policy } from './policy.ts';
import { SINGLE_INDEX } from './single-index.ts';
import { EXPRESS_ONLY, REGULAR_ONLY } from './single-source.ts';

/** Simplest first: between two policies that cost nearly the same, the earlier is recommended. */
const DECLARED = [
  REGULAR_ONLY,
  EXPRESS_ONLY,
  CAPPED_BASE_STOCK,
  CONSTANT_ORDER,
  BASE_SURGE,
  SINGLE_INDEX,
  DUAL_INDEX,
  CAPPED_DUAL_INDEX,
] as const;

export type PolicyName = (typeof DECLARED)[number]['name'];

export const POLICY_NAMES = DECLARED.map(({ name }) => name);
export const POLICIES = byName((policy) => policy);
export const POLICY_LABELS = byName(({ label }) => label);
export const POLICY_ACTIONS = byName(({ action }) => action);

function byName<Value>(read: (policy: Policy) => Value): Record<PolicyName, Value> {
  const entries = DECLARED.map((policy) => [policy.name, read(policy)]);
  return Object.fromEntries(entries) as Record<PolicyName, Value>;
}

export function orderRuleOf(
  supplies: Supplies,
  name: PolicyName,
  parameters: PolicyParameters,
): OrderRule {
  return POLICIES[name].rule(supplies, parameters);
}

/** The policies that an item's suppliers and its kind of shortage allow, simplest first. */
export function policiesFor(costs: Costs): PolicyName[] {
  return POLICY_NAMES.filter(
    (name) =>
      (losesSales(costs) || POLICIES[name].backorders) &&
      POLICIES[name].sources(costs).every((source) => costs[source]),
  );
}

export function sourcesUsedBy(supplies: Supplies, name: PolicyName): readonly Source[] {
  return POLICIES[name].sources(supplies);
}

/** Whether it uses both suppliers, and tops up by the orders that are due soon. */
export function topsUpByDueDate(supplies: Supplies, name: PolicyName): boolean {
  const usesBoth = sourcesUsedBy(supplies, name).length > 1;
  return usesBoth && orderRuleOf(supplies, name, {}).fastCounts !== 'all-orders';
}

/** What the rule does, and then its technical name where that says more. */
export function policyTitle(name: PolicyName): string {
  const { action, label } = POLICIES[name];
  return action === label ? action : `${action} (${label.toLowerCase()})`;
}
