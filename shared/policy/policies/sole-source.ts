import type { RuleOf } from '../../simulation/order-rule.ts';
import { otherSource, type Source, type Supplies } from '../../supply/suppliers.ts';

/** The supplier of a policy that needs only one: the regular one, or else the only one. */
export function soleSource(supplies: Supplies): Source {
  return supplies.regular ? 'regular' : 'express';
}

/** That supplier plays the slow part, which is the one that can have a standing order or a cap. */
export const soleSourceRule: RuleOf = (supplies, parameters) => {
  const slow = soleSource(supplies);
  return { fast: otherSource(slow), slow, fastCounts: 'due-within-lead-time', ...parameters };
};
