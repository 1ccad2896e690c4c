import type { PolicyName } from '../policy-names.ts';
import type { Performance, PolicyParameters } from '../solution.ts';

export interface Tuned extends Performance {
  parameters: PolicyParameters;
}

/** The best policy of another kind for the same model, worked out at most once. */
export type BestOf = (name: PolicyName) => Tuned;
