import { formatFor } from '../../../shared/basics/format.ts';
import { InputError } from '../../../shared/basics/input-error.ts';
import { countOf } from '../../../shared/basics/wording.ts';
import type { ItemInput } from '../../../shared/inputs/item-input.ts';
import { historiesOf } from '../../../shared/inputs/join-tables.ts';
import { combinedHistory } from '../../../shared/inputs/successors.ts';
import type { PlacedPlan, ScenarioInputs } from '../../../shared/scenario/scenario-inputs.ts';
import type { Histories } from '../../store/histories.ts';
import type { Solved, Wanted } from '../../store/results.ts';
import { keepRecent } from '../keep-recent.ts';
import type { Basis } from './basis.ts';
import { inputHashOf, inputWith, type Catalogue, type CatalogueItem } from './catalogue.ts';
import type { LatestResults } from './latest-results.ts';

export const NO_HISTORY = 'There is no demand history yet. Import one on the Data screen.';

/** A few lists and totals for each screen. */
const MOST_REMEMBERED = 16;

/** One revision of a scenario in memory, with the scenario's results as they come in. */
export class OpenScenario {
  readonly id: number;
  readonly catalogue: Catalogue;
  readonly inputs: ScenarioInputs;
  readonly items: Catalogue['items'];
  readonly results: LatestResults;
  readonly #histories: Histories;
  readonly #remembered = new Map<string, { version?: number; value: unknown }>();

  constructor(id: number, catalogue: Catalogue, results: LatestResults, histories: Histories) {
    this.id = id;
    this.catalogue = catalogue;
    this.inputs = catalogue.inputs;
    this.items = catalogue.items;
    this.results = results;
    this.#histories = histories;
  }

  /** What every plan rests on. Refuses while there is no history. */
  basis(): Basis {
    if (!this.catalogue.basis) throw new InputError(NO_HISTORY);
    return this.catalogue.basis;
  }

  entryOf(item: string): CatalogueItem {
    const entry = this.items.get(item);
    if (!entry) throw new InputError(`This scenario has no item ${item}. Choose another.`);
    return entry;
  }

  placedPlan(planId: number): PlacedPlan {
    const plan = this.inputs.placedPlans.get(String(planId));
    if (!plan) throw new InputError('This scenario has no such placed plan. Choose another.');
    return plan;
  }

  inputOf(entry: CatalogueItem): ItemInput {
    const parts = historiesOf(entry).map((part) =>
      this.#histories.readItem(this.basis().history, part),
    );
    return inputWith(entry, combinedHistory(entry.item, parts));
  }

  *inputsOf(entries: Iterable<CatalogueItem>): Generator<ItemInput> {
    for (const entry of entries) yield this.inputOf(entry);
  }

  /** Whether the item's result is missing, or is of other inputs than its present ones. */
  isStale(entry: CatalogueItem): boolean {
    const { basis } = this.catalogue;
    if (!basis) return false;
    return this.results.of(entry.item)?.inputHash !== inputHashOf(entry, basis);
  }

  /** The item's inputs as the store knows them. */
  wanted(entry: CatalogueItem): Wanted {
    return { item: entry.item, inputHash: inputHashOf(entry, this.basis()) };
  }

  /** They may be of inputs since undone, so they never take the place of an up-to-date result. */
  takeResults(solved: Solved[]): void {
    this.results.save(
      solved.filter(({ item }) => {
        const entry = this.items.get(item);
        return entry && this.isStale(entry);
      }),
    );
  }

  staleCount(): number {
    return this.fromResults('stale', () => this.count((entry) => this.isStale(entry)));
  }

  /** Refuses to let a plan that no longer follows from its inputs be `actedOn`. */
  checkSolved(actedOn: string): void {
    const count = this.staleCount();
    if (count === 0) return;
    const items = countOf(count, 'item', formatFor(this.basis().context.locale));
    throw new InputError(
      `The plan cannot be ${actedOn} while it is out of date for ${items}. Let planning finish, or resume it.`,
    );
  }

  count(test: (entry: CatalogueItem) => boolean): number {
    let count = 0;
    for (const entry of this.items.values()) if (test(entry)) count++;
    return count;
  }

  /** Works something out once for these inputs. */
  fromInputs<Value>(key: string, workOut: () => Value): Value {
    return this.#remember(key, workOut);
  }

  /** Works something out once, and again when results have come in. */
  fromResults<Value>(key: string, workOut: () => Value): Value {
    return this.#remember(key, workOut, this.results.version);
  }

  #remember<Value>(key: string, workOut: () => Value, version?: number): Value {
    const known = this.#remembered.get(key);
    const value = known && known.version === version ? (known.value as Value) : workOut();
    keepRecent(this.#remembered, key, { version, value }, MOST_REMEMBERED);
    return value;
  }
}
