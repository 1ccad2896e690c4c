import type { JobPool } from '../jobs/pool.ts';
import type { Store } from '../store/store.ts';
import type { FileTokens } from './file-tokens.ts';
import type { Platform } from './platform.ts';
import type { Changes } from './scenarios/changes.ts';
import type { OpenScenarios } from './scenarios/open-scenarios.ts';
import type { Solver } from './scenarios/solver.ts';
import type { Tasks } from './tasks.ts';

/** What the handlers work with. */
export interface Context {
  store: Store;
  pool: JobPool;
  platform: Platform;
  scenarios: OpenScenarios;
  changes: Changes;
  solver: Solver;
  tasks: Tasks;
  files: FileTokens;
}
