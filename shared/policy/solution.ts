import type { PolicyParameters } from '../simulation/order-rule.ts';
import type { Gap } from './gap.ts';
import type { PolicyName } from './policies/policies.ts';

/** Long-run averages. Money is a period, and leaves out the purchase bill at the cheaper price. */
export interface Performance {
  /** The sum of the parts below. */
  cost: number;
  /** 0 where the cost is exact. */
  standardError: number;
  premiumCost: number;
  holdingCost: number;
  /** Of backorders, or of lost sales where the problem has those. */
  backorderCost: number;
  /** Of placing orders, where a supplier has an order cost. */
  orderingCost?: number;
  /** Units on hand at the end of a period. */
  averageStock: number;
  /** Share of the units bought that come from the supplier that the problem calls express. */
  expressShare: number;
  /** Share of demand met from stock in its own period. */
  fillRate: number;
  /** Share of periods that end without a shortage. */
  serviceLevel: number;
}

export interface EvaluatedPolicy extends Performance {
  name: PolicyName;
  parameters: PolicyParameters;
}

export interface Solution {
  /** The best of each kind that was solved, simplest first. */
  policies: EvaluatedPolicy[];
  recommended: PolicyName;
  /** No policy of any kind costs less a period. */
  lowerBound: number;
  /** The exact optimum, where it was computed. */
  optimalCost?: number;
  /** What the recommendation would cost if the suppliers had no ordering limits, where they do. */
  costWithoutLimits?: number;
  /** Of the recommendation. */
  gap: Gap;
  /**
   * The supplier called regular is the faster one, so in the two-supplier policies each plays the
   * other's part: the standing order, cap and `regularLevel` govern the one called express.
   * `regular-only` and `express-only` always mean the suppliers as they are called.
   */
  rolesSwapped: boolean;
}
