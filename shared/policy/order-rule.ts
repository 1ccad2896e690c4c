import { rolesOf, type Roles } from '../supply/suppliers.ts';
import type { PolicyName } from './policy-names.ts';
import type { SourcingProblem } from './problem.ts';
import type { PolicyParameters } from './solution.ts';

/**
 * Every policy is this one rule with some parameters left out. The fast supplier fills a position
 * up to `expressLevel`. Then the slow one sends the `standingOrder`, or fills the total position up
 * to `regularLevel` with at most `cap`. A supplier that works alone plays the fast part.
 */
export interface OrderRule extends Roles, PolicyParameters {
  /** What the position that is compared with `expressLevel` counts. */
  fastCounts: 'due-within-lead-time' | 'all-orders';
}

export function orderRuleOf(
  problem: SourcingProblem,
  name: PolicyName,
  { standingOrder, expressLevel, regularLevel, cap }: PolicyParameters,
): OrderRule {
  if (name === 'regular-only') {
    return {
      fast: 'regular',
      slow: 'express',
      fastCounts: 'all-orders',
      expressLevel: regularLevel,
    };
  }
  if (name === 'express-only') {
    return { fast: 'express', slow: 'regular', fastCounts: 'due-within-lead-time', expressLevel };
  }
  const { fast, slow } = rolesOf(problem);
  const fastCounts = name === 'single-index' ? 'all-orders' : 'due-within-lead-time';
  return { fast, slow, fastCounts, standingOrder, expressLevel, regularLevel, cap };
}

export function usesSlowSupplier({ standingOrder, regularLevel }: OrderRule): boolean {
  return standingOrder !== undefined || regularLevel !== undefined;
}
