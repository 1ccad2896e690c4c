import type { PolicyName } from '../policy/policy-names.ts';
import type { Source, Supply } from '../policy/problem.ts';

/** An item's suppliers and costs in the model's units: money a unit a period, and whole periods. */
export interface Terms {
  regular?: Supply;
  express?: Supply;
  holdingCost: number;
  /** A service level has already been turned into its backorder cost; a fill rate needs a search. */
  shortage: { backorderCost: number } | { fillRate: number };
  /** Left out: divisible if the history so far has fractions. */
  divisible?: boolean;
  /** Left out: the recommendation. */
  policy?: PolicyName;
}

export function longestLeadTime({ regular, express }: Pick<Terms, Source>): number {
  return Math.max(regular?.leadTime ?? 0, express?.leadTime ?? 0);
}
