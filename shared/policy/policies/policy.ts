import type { PolicyParameters, RuleOf } from '../../simulation/order-rule.ts';
import type { Source, Supplies } from '../../supply/suppliers.ts';
import type { Model } from '../model.ts';
import type { SimulatedModel } from '../simulated/model.ts';
import type { Performance } from '../solution.ts';
import type { PolicyName } from './policies.ts';

/** All that there is to say of one kind of policy. `policies.ts` lists them. */
export interface Policy<Name extends string = PolicyName> {
  name: Name;
  /** Its technical name. */
  label: string;
  /** What it does, for a planner: in a few words, and in a sentence. */
  action: string;
  meaning: string;
  /** The suppliers that it buys from. It needs them all. */
  sources: (supplies: Supplies) => readonly Source[];
  rule: RuleOf;
  /** How its best parameters are found in the paper's model. Unset if it is not offered where demand waits. */
  backorders?: {
    /** Where the suppliers accept any order. */
    free: (model: Model, bestOf: BestOf) => Tuned;
    /** With the ordering limits in force. Undefined where they rule the policy out. */
    limited: (model: Model, companions: Companions) => Tuned | undefined;
  };
  /** What the tuner by simulation needs to know of it, for lost sales, calendars, delays and order costs. */
  bySimulation: {
    /** A guess at each of its parameters, and so also which ones it has. */
    start: (model: SimulatedModel, bestOf: BestOf) => PolicyParameters;
    /** Its exact best, where there is a formula for that. */
    exact?: (model: SimulatedModel) => Tuned | undefined;
    /** The simpler policies that it contains. It comes out no worse than they do. */
    limitingCases?: (model: SimulatedModel, bestOf: BestOf) => Tuned[];
  };
  /** Set on the one to recommend where demand never varies, and so all policies tie. */
  suitsLevelDemand?: true;
}

export interface Tuned extends Performance {
  parameters: PolicyParameters;
}

/** The best policy of another kind for the same model, worked out at most once. */
export type BestOf = (name: PolicyName) => Tuned;

/** The same with the ordering limits in force, where they may rule a policy out, and without them. */
export interface Companions {
  limited: (name: PolicyName) => Tuned | undefined;
  free: BestOf;
  /** The best, under the limits, of each kind that is simpler than the one being tuned. */
  simpler: () => (Tuned | undefined)[];
}

/** The name of the order-up-to policy that buys from this supplier alone. */
export function onlyFrom(source: Source): `${Source}-only` {
  return `${source}-only`;
}
