import type { ScenarioInputs } from '../../../shared/scenario/scenario-inputs.ts';
import { CancelledError } from '../../jobs/job-errors.ts';
import type { Store } from '../../store/store.ts';
import type { OpenScenario } from './open-scenario.ts';
import { ScenarioGoneError, type OpenScenarios } from './open-scenarios.ts';

interface Step {
  scenarioId: number;
  /** As the Edit menu words it after "Undo". */
  label: string;
}

interface ChangeHooks {
  /** Awaited before each change. */
  ready(): Promise<unknown> | undefined;
  onChanged(scenarioId: number): void;
}

type Made = ScenarioInputs | Promise<ScenarioInputs>;

/**
 * The only way to change a scenario. Changes take their turn, each is on the disk before it is
 * reported done, and each can be undone until the app is closed.
 */
export class Changes {
  readonly #store: Store;
  readonly #scenarios: OpenScenarios;
  readonly #hooks: ChangeHooks;
  readonly #done: Step[] = [];
  readonly #undone: Step[] = [];
  #lastInTurn: Promise<unknown> = Promise.resolve();

  constructor(store: Store, scenarios: OpenScenarios, hooks: ChangeHooks) {
    this.#store = store;
    this.#scenarios = scenarios;
    this.#hooks = hooks;
  }

  get labels(): { undoLabel: string | null; redoLabel: string | null } {
    return {
      undoLabel: this.#done.at(-1)?.label ?? null,
      redoLabel: this.#undone.at(-1)?.label ?? null,
    };
  }

  /** `make` is given the id that the scenario will have. */
  create(
    label: string,
    make: (scenarioId: number) => Made,
    signal?: AbortSignal,
  ): Promise<{ scenarioId: number }> {
    return this.inTurn(async () => {
      const scenarioId = this.#store.scenarios.reserveId();
      await this.#save({ scenarioId, label }, undefined, await make(scenarioId), signal);
      return { scenarioId };
    });
  }

  /** A change that leaves everything as it was adds no undo step. */
  update(
    scenarioId: number,
    label: string,
    change: (scenario: OpenScenario) => Made,
    signal?: AbortSignal,
  ): Promise<null> {
    return this.inTurn(async () => {
      const scenario = await this.#scenarios.get(scenarioId);
      await this.#save({ scenarioId, label }, scenario.inputs, await change(scenario), signal);
      return null;
    });
  }

  delete(scenarioId: number): Promise<null> {
    return this.inTurn(async () => {
      // Not opened, so that a scenario with damaged data can be deleted too.
      if (!this.#store.scenarios.list().some(({ id }) => id === scenarioId))
        throw new ScenarioGoneError();
      this.#undone.length = 0;
      await this.#store.scenarios.stageDeletion(scenarioId);
      this.#commit({ scenarioId, label: 'Delete scenario' });
      return null;
    });
  }

  undo(): Promise<{ scenarioId: number } | null> {
    return this.inTurn(() => this.#retrace(this.#done, this.#undone, -1));
  }

  redo(): Promise<{ scenarioId: number } | null> {
    return this.inTurn(() => this.#retrace(this.#undone, this.#done, 1));
  }

  /** Runs `work` once all earlier changes have ended, and keeps later ones waiting. */
  inTurn<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    const outcome = this.#lastInTurn.then(() => this.#hooks.ready()).then(work);
    this.#lastInTurn = outcome.catch(() => undefined);
    return outcome;
  }

  async #save(
    step: Step,
    before: ScenarioInputs | undefined,
    after: ScenarioInputs,
    signal?: AbortSignal,
  ): Promise<void> {
    const difference = await this.#store.scenarios.difference(before, after);
    if (!difference) return;
    // Staging writes over the revisions that were undone.
    this.#undone.length = 0;
    const staged = await this.#store.scenarios.stage(step.scenarioId, difference, signal);
    if (signal?.aborted) throw new CancelledError();
    this.#commit(step, staged);
  }

  #commit(step: Step, inputs?: ScenarioInputs): void {
    this.#store.scenarios.step(step.scenarioId, 1);
    this.#done.push(step);
    this.#scenarios.refresh(step.scenarioId, inputs);
    this.#hooks.onChanged(step.scenarioId);
  }

  #retrace(from: Step[], to: Step[], by: 1 | -1): { scenarioId: number } | null {
    const step = from.at(-1);
    if (!step) return null;
    const { scenarioId } = step;
    this.#store.scenarios.step(scenarioId, by);
    from.pop();
    to.push(step);
    this.#scenarios.refresh(scenarioId);
    this.#hooks.onChanged(scenarioId);
    return { scenarioId };
  }
}
