import type { ItemResult } from '../../../shared/planning/item-plan.ts';
import type { ItemReport } from '../../../shared/planning/item-reports.ts';
import type { Results, Solved, StoredResult, Wanted } from '../../store/results.ts';

/** The last result of each item of one scenario, in memory and in the store alike. */
export class LatestResults {
  /** Rises with every change, so that what was worked out from them can be told to be out of date. */
  version = 0;
  readonly #store: Results;
  readonly #scenarioId: number;
  readonly #byItem: Map<string, StoredResult>;

  static async read(store: Results, scenarioId: number): Promise<LatestResults> {
    return new LatestResults(store, scenarioId, await store.readLatest(scenarioId));
  }

  private constructor(store: Results, scenarioId: number, byItem: Map<string, StoredResult>) {
    this.#store = store;
    this.#scenarioId = scenarioId;
    this.#byItem = byItem;
  }

  of(item: string): StoredResult | undefined {
    return this.#byItem.get(item);
  }

  items(): Iterable<string> {
    return this.#byItem.keys();
  }

  whole(item: string): ItemResult {
    return this.#store.readWhole(this.#existing(item));
  }

  report(item: string): ItemReport {
    return this.#store.readReport(this.#existing(item));
  }

  save(solved: Solved[]): void {
    this.#take(this.#store.save(this.#scenarioId, solved));
  }

  /** Takes up the results that the same inputs had before, in this scenario or another. */
  reuse(wanted: Wanted[]): void {
    this.#take(this.#store.reuse(this.#scenarioId, wanted));
  }

  forget(items: string[]): void {
    this.#store.forget(this.#scenarioId, items);
    for (const item of items) this.#byItem.delete(item);
  }

  #existing(item: string): StoredResult {
    const result = this.of(item);
    if (!result) throw new Error('The item has no result');
    return result;
  }

  #take(results: Map<string, StoredResult>): void {
    for (const [item, result] of results) this.#byItem.set(item, result);
    if (results.size > 0) this.version++;
  }
}
