import type { JobPool } from '../../jobs/pool.ts';
import { reportingTask } from '../../jobs/portfolio.ts';
import { runInBatches } from '../../jobs/run-in-batches.ts';
import { inSlices } from '../../slices.ts';
import type { Platform } from '../platform.ts';
import type { TaskControl, Tasks } from '../tasks.ts';
import { throttled } from '../throttled.ts';
import type { CatalogueItem } from './catalogue.ts';
import type { OpenScenario } from './open-scenario.ts';
import { ScenarioGoneError, type OpenScenarios } from './open-scenarios.ts';

interface SolverParts {
  pool: JobPool;
  platform: Platform;
  scenarios: OpenScenarios;
  tasks: Tasks;
  /** Told of each run that has solved anything, and of each that has failed or been cancelled. */
  onSolved(itemCount: number): void;
  onFailure(error: unknown): void;
}

interface Run {
  /** The scenario has changed since this pass over its items began. */
  isOutdated: boolean;
  ended: Promise<void>;
}

/** The window asks for its lists again on each announcement, and they cost more the longer they are. */
const LEAST_ANNOUNCEMENT_INTERVAL_MS = 500;
const ANNOUNCEMENT_INTERVAL_MS_PER_ITEM = 0.1;

/** Brings scenarios' results up to date in the background, solving only what has changed. */
export class Solver {
  readonly #parts: SolverParts;
  readonly #runs = new Map<number, Run>();
  /** Scenarios that have had a run since the app started, though it may have been cancelled. */
  readonly #visited = new Set<number>();

  constructor(parts: SolverParts) {
    this.#parts = parts;
  }

  /** A run under way keeps what its workers are on, and then turns to the new inputs. */
  solve(scenarioId: number): void {
    const running = this.#runs.get(scenarioId);
    if (running) return void (running.isOutdated = true);
    const run: Run = { isOutdated: true, ended: Promise.resolve() };
    this.#runs.set(scenarioId, run);
    this.#visited.add(scenarioId);
    run.ended = this.#run(scenarioId, run);
  }

  /** For a scenario being looked at: finishes what was left, but never overrules a Cancel. */
  solveOnce(scenarioId: number): void {
    if (!this.#visited.has(scenarioId)) this.solve(scenarioId);
  }

  isSolving(scenarioId: number): boolean {
    return this.#runs.has(scenarioId);
  }

  /** Resolves when the scenario's run has ended, however it did. */
  async ended(scenarioId: number): Promise<void> {
    await this.#runs.get(scenarioId)?.ended;
  }

  async allEnded(): Promise<void> {
    await Promise.all([...this.#runs.values()].map(({ ended }) => ended));
  }

  async #run(scenarioId: number, run: Run): Promise<void> {
    try {
      while (run.isOutdated) {
        run.isOutdated = false;
        await this.#pass(scenarioId, run);
      }
    } catch (error) {
      this.#parts.onFailure(error);
    } finally {
      this.#runs.delete(scenarioId);
      this.#announce(scenarioId);
    }
  }

  async #pass(scenarioId: number, run: Run): Promise<void> {
    try {
      const scenario = await this.#parts.scenarios.get(scenarioId);
      const unsolved = await reuseResults(scenario);
      if (unsolved.length === 0 || run.isOutdated) return;
      const what = unsolved.length === 1 ? 'item' : 'items';
      const count = unsolved.length.toLocaleString(this.#parts.platform.locale);
      await this.#parts.tasks.run(`Planning ${count} ${what}`, (control) =>
        this.#solveItems(scenario, unsolved, run, control),
      );
    } catch (error) {
      if (!(error instanceof ScenarioGoneError)) throw error;
    }
  }

  async #solveItems(
    scenario: OpenScenario,
    entries: CatalogueItem[],
    run: Run,
    { signal, onProgress }: TaskControl,
  ): Promise<void> {
    const { pool, scenarios, onSolved } = this.#parts;
    const announce = throttled(
      () => this.#announce(scenario.id),
      Math.max(
        LEAST_ANNOUNCEMENT_INTERVAL_MS,
        scenario.items.size * ANNOUNCEMENT_INTERVAL_MS_PER_ITEM,
      ),
    );
    function* stillWanted(): Generator<CatalogueItem> {
      for (const entry of entries) {
        if (run.isOutdated) return;
        yield entry;
      }
    }

    let solvedCount = 0;
    try {
      await runInBatches({
        ...reportingTask(pool, scenario.basis().context),
        inputs: scenario.inputsOf(stillWanted()),
        signal,
        async onBatch(reports, _inputs, offset) {
          const solved = reports.map((report, at) => ({
            ...scenario.wanted(entries[offset + at]),
            report,
          }));
          (await scenarios.get(scenario.id)).takeResults(solved);
          solvedCount += reports.length;
          onProgress(solvedCount / entries.length);
          announce.soon();
        },
      });
    } finally {
      announce.drop();
    }
    onSolved(solvedCount);
  }

  #announce(scenarioId: number): void {
    this.#parts.platform.emit({ type: 'changed', what: 'results', scenarioId });
  }
}

/** Takes up every result that exists already, and gives the items that are left to solve. */
async function reuseResults(scenario: OpenScenario): Promise<CatalogueItem[]> {
  const { results, items } = scenario;
  if (!scenario.catalogue.basis) return [];
  await inSlices(results.items(), (slice) => {
    const gone = slice.filter((item) => !items.has(item));
    if (gone.length > 0) results.forget(gone);
  });

  const unsolved: CatalogueItem[] = [];
  await inSlices(items.values(), (slice) => {
    const stale = slice.filter((entry) => scenario.isStale(entry));
    if (stale.length > 0) results.reuse(stale.map((entry) => scenario.wanted(entry)));
    unsolved.push(...stale.filter((entry) => scenario.isStale(entry)));
  });
  return unsolved;
}
