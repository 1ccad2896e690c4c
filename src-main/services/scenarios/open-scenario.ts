import { InputError } from '../../../shared/input-error.ts';
import type { ItemInput, PlanContext } from '../../../shared/planning/item-input.ts';
import type { ScenarioInputs } from '../../../shared/scenario/scenario-inputs.ts';
import type { Histories, StoredHistory } from '../../store/histories.ts';
import { keepRecent } from '../keep-recent.ts';
import { plainOrders, type Catalogue, type CatalogueItem } from './catalogue.ts';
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
  basis(): { history: StoredHistory; context: PlanContext } {
    const { history, context } = this.catalogue;
    if (!history || !context) throw new InputError(NO_HISTORY);
    return { history, context };
  }

  entryOf(item: string): CatalogueItem {
    const entry = this.items.get(item);
    if (!entry) throw new InputError(`This scenario has no item ${item}. Choose another.`);
    return entry;
  }

  inputOf({ settings, history, openOrders, overrides, previous }: CatalogueItem): ItemInput {
    return {
      settings,
      history: history && this.#histories.readItem(this.basis().history, history),
      openOrders: plainOrders(openOrders),
      overrides,
      previous,
    };
  }

  *inputsOf(entries: Iterable<CatalogueItem>): Generator<ItemInput> {
    for (const entry of entries) yield this.inputOf(entry);
  }

  /** Whether the item's result is missing, or is of other inputs than its present ones. */
  isStale({ item, inputHash }: CatalogueItem): boolean {
    return this.catalogue.context !== undefined && this.results.of(item)?.inputHash !== inputHash;
  }

  staleCount(): number {
    return this.fromResults('stale', () => this.count((entry) => this.isStale(entry)));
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
