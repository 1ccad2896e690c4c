import type { Format } from '../../../shared/basics/format.ts';
import type { ScenarioInputs } from '../../../shared/scenario/scenario-inputs.ts';
import type { Basis } from '../scenarios/basis.ts';

/** The scenario that a file goes into, and how. */
export interface MergeTarget {
  inputs: ScenarioInputs;
  basis?: Basis;
  mode: 'replace' | 'extend';
  format: Format;
  signal: AbortSignal;
}

export interface Merged {
  inputs: ScenarioInputs;
  /** What happened besides the file being taken in, in plain words. */
  messages: string[];
}
