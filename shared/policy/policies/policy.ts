import type { PolicyName } from '../policy-names.ts';
import type { Performance, PolicyParameters } from '../solution.ts';

export interface Tuned extends Performance {
  parameters: PolicyParameters;
}

/** The best policy of another kind for the same model, worked out at most once. */
export type BestOf = (name: PolicyName) => Tuned;

/** The same with the ordering limits in force, where they may rule a policy out, and without them. */
export interface Companions {
  limited: (name: PolicyName) => Tuned | undefined;
  free: BestOf;
}
