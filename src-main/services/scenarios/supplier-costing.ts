import type { SupplierCosts } from '../../../shared/planning/suppliers/supplier-costs.ts';
import { digestOf } from '../../digest.ts';
import { costSupplier, type CostRequest } from '../../jobs/cost-supplier.ts';
import type { Context } from '../context.ts';
import { keepRecent } from '../keep-recent.ts';
import type { TaskControl } from '../tasks.ts';

const MOST_KEPT = 200;

/** Works out what suppliers' terms cost, and keeps the answers by a hash of what they depend on. */
export class SupplierCosting {
  readonly #context: Pick<Context, 'pool' | 'tasks'>;
  readonly #known = new Map<string, SupplierCosts>();
  #onScreen?: { hash: string; stop: AbortController; costs: Promise<SupplierCosts> };

  constructor(context: Pick<Context, 'pool' | 'tasks'>) {
    this.#context = context;
  }

  /** For the page on screen. It stops the work for the last one, so that browsing piles up none. */
  async forScreen(name: string, request: CostRequest): Promise<SupplierCosts> {
    const hash = digestOf(request);
    if (this.#onScreen?.hash === hash) return this.#onScreen.costs;
    this.#onScreen?.stop.abort();
    this.#onScreen = undefined;
    if (this.#known.has(hash) || request.sample.length === 0) return this.costsOf(request);

    const stop = new AbortController();
    const costs = this.#context.tasks.run(
      `Costing the terms of ${name}`,
      ({ signal, onProgress }) =>
        this.costsOf(request, { signal: AbortSignal.any([signal, stop.signal]), onProgress }),
    );
    this.#onScreen = { hash, stop, costs };
    return costs.finally(() => {
      if (this.#onScreen?.stop === stop) this.#onScreen = undefined;
    });
  }

  async costsOf(request: CostRequest, control?: TaskControl): Promise<SupplierCosts> {
    const hash = digestOf(request);
    const costs =
      this.#known.get(hash) ?? (await costSupplier(this.#context.pool, request, 'all', control));
    keepRecent(this.#known, hash, costs, MOST_KEPT);
    return costs;
  }
}
