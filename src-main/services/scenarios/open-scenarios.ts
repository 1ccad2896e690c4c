import { InputError } from '../../../shared/basics/input-error.ts';
import type { ScenarioInputs } from '../../../shared/scenario/scenario-inputs.ts';
import { keepRecent } from '../keep-recent.ts';
import { basisOf, type Environment } from './basis.ts';
import { buildCatalogue } from './catalogue.ts';
import { LatestResults } from './latest-results.ts';
import { OpenScenario } from './open-scenario.ts';
import { withPooling } from './pooled-catalogue.ts';

/** Four in a comparison, and the one on screen. */
const MOST_OPEN = 5;

export class ScenarioGoneError extends InputError {
  constructor() {
    super('That scenario has been deleted. Choose another.');
  }
}

/** The scenarios last used, kept in memory so that their lists answer at once. */
export class OpenScenarios {
  readonly #environment: Environment;
  readonly #open = new Map<number, Promise<OpenScenario>>();

  constructor(environment: Environment) {
    this.#environment = environment;
  }

  get(id: number): Promise<OpenScenario> {
    return this.#keep(id, this.#open.get(id) ?? this.#load(id));
  }

  /** Another revision is in force. Its inputs are read from the store, unless they are given. */
  refresh(id: number, inputs?: ScenarioInputs): void {
    this.#keep(id, this.#load(id, inputs, this.#open.get(id)));
  }

  #keep(id: number, scenario: Promise<OpenScenario>): Promise<OpenScenario> {
    keepRecent(this.#open, id, scenario, MOST_OPEN);
    // Whoever waits for it is told of a failure, and the next to ask tries again.
    scenario.catch(() => this.#open.get(id) === scenario && this.#open.delete(id));
    return scenario;
  }

  async #load(
    id: number,
    known?: ScenarioInputs,
    opening?: Promise<OpenScenario>,
  ): Promise<OpenScenario> {
    const { scenarios, histories, results } = this.#environment.store;
    const earlier = await opening?.catch(() => undefined);
    const inputs = known ?? (await scenarios.read(id));
    if (!inputs) throw new ScenarioGoneError();

    const basis = await basisOf(inputs, this.#environment, earlier?.catalogue.basis);
    const joined = await buildCatalogue(inputs, basis, earlier?.catalogue);
    const catalogue = await withPooling(joined, this.#environment, earlier?.catalogue.basis);
    const latest = earlier?.results ?? (await LatestResults.read(results, id));
    return new OpenScenario(id, catalogue, latest, histories);
  }
}
