import type { FileHandle, Handlers } from '../../shared/api/contract.ts';
import { InputError } from '../../shared/basics/input-error.ts';
import { CancelledError } from '../jobs/job-errors.ts';
import type { JobPool } from '../jobs/pool.ts';
import { explainStoreFailure } from '../store/store-error.ts';
import type { Store } from '../store/store.ts';
import type { Context } from './context.ts';
import { engineVersion } from './engine-version.ts';
import { FileTokens } from './file-tokens.ts';
import { getReady } from './get-ready.ts';
import { allHandlers } from './handlers/all-handlers.ts';
import type { Platform } from './platform.ts';
import { Changes } from './scenarios/changes.ts';
import { OpenScenarios } from './scenarios/open-scenarios.ts';
import { Solver } from './scenarios/solver.ts';
import { Tasks } from './tasks.ts';
import { Upkeep } from './upkeep.ts';

export interface Services {
  /** They take requests that have passed their schemas. */
  handlers: Handlers;
  /** Starts on what the window will first ask, while the page loads. */
  getReady(): void;
  /** For a file that the planner dropped on the window. */
  admitFile(path: string): FileHandle;
  /** For a file opened from the system's file manager. The outcome is told as an event. */
  openScenarioFile(path: string): Promise<void>;
  /** Cancels long work and finishes saving. The pool and the store can then be closed. */
  close(): Promise<void>;
}

/** Everything behind the window's API. */
export function createServices(parts: {
  store: Store;
  pool: JobPool;
  platform: Platform;
}): Services {
  const { store, pool, platform } = parts;
  const closing = new AbortController();

  /** For work that no request is waiting on. */
  function reportFailure(work: string, cause: unknown): void {
    if (cause instanceof CancelledError || closing.signal.aborted) return;
    const error = explainStoreFailure(cause, store.folder);
    platform.logFailure(work, cause);
    const advice =
      error instanceof InputError ? error.message : 'The log, under Help, has details.';
    platform.emit({ type: 'notice', tone: 'error', message: `${work} failed. ${advice}` });
  }

  const { version, locale } = platform;
  const tasks = new Tasks(platform, closing.signal);
  const scenarios = new OpenScenarios({
    store,
    pool,
    locale,
    engineVersion: engineVersion(version),
  });
  const upkeep = new Upkeep(store, closing.signal, reportFailure);
  const changes = new Changes(store, scenarios, {
    ready: () => upkeep.begin(),
    onChanged(scenarioId) {
      solver.solve(scenarioId);
      platform.emit({ type: 'changed', what: 'inputs', scenarioId });
    },
  });
  const solver = new Solver({
    pool,
    platform,
    scenarios,
    tasks,
    onSolved: (itemCount) => upkeep.noteSolved(itemCount),
    onFailure: (error) => reportFailure('Planning', error),
  });
  const files = new FileTokens();
  const context: Context = { ...parts, scenarios, changes, solver, tasks, files };

  const handlers = wrapEach(allHandlers(context), async (handle) => {
    try {
      if (closing.signal.aborted) throw new CancelledError();
      return await handle();
    } catch (error) {
      throw closing.signal.aborted
        ? new CancelledError()
        : explainStoreFailure(error, store.folder);
    }
  });

  return {
    handlers,
    getReady: () => void getReady(context, closing.signal),
    admitFile: (path) => files.admit(path),
    async openScenarioFile(path) {
      try {
        const opened = await handlers.importScenario({ token: files.admit(path).token });
        if (opened) platform.emit({ type: 'scenario-opened', ...opened });
      } catch (error) {
        reportFailure('Opening the scenario', error);
      }
    },
    async close() {
      closing.abort();
      await changes.inTurn(() => solver.allEnded());
      await upkeep.stop();
    },
  };
}

function wrapEach(handlers: Handlers, wrap: (handle: () => unknown) => unknown): Handlers {
  const wrapped = Object.entries(handlers).map(([method, handler]) => [
    method,
    (request: never) => wrap(() => handler(request)),
  ]);
  return Object.fromEntries(wrapped) as Handlers;
}
