import { CancelledError } from '../jobs/job-errors.ts';
import { JobPool } from '../jobs/pool.ts';
import { spawnUtility } from '../jobs/spawn-utility.ts';
import type { Platform } from '../services/platform.ts';
import { createServices, type Services } from '../services/services.ts';
import { openStore, type Store } from '../store/store.ts';
import type { Log } from './log.ts';

/** The planner's database, and the workers and services on it. Restoring a backup reopens them. */
export class Workspace {
  readonly folder: string;
  readonly #platform: Platform;
  readonly #log: Log;
  #open?: { store: Store; pool: JobPool; services: Services };

  constructor(folder: string, platform: Platform, log: Log) {
    this.folder = folder;
    this.#platform = platform;
    this.#log = log;
  }

  get services(): Services {
    if (!this.#open) throw new CancelledError();
    return this.#open.services;
  }

  /** Throws a StoreError when the database cannot be used. */
  open(): void {
    const store = openStore(this.folder);
    const pool = new JobPool({
      spawn: spawnUtility,
      onFailure: (job, error) => this.#log.failure(`Job ${job}`, error),
    });
    try {
      this.#open = {
        store,
        pool,
        services: createServices({ store, pool, platform: this.#platform }),
      };
    } catch (error) {
      pool.close();
      store.close();
      throw error;
    }
  }

  async close(): Promise<void> {
    if (!this.#open) return;
    const { store, pool, services } = this.#open;
    this.#open = undefined;
    try {
      await services.close();
    } finally {
      pool.close();
      store.close();
    }
  }
}
