import type { Store } from '../store/store.ts';

/** A launch has better things to do. */
const FIRST_CHORES_DELAY_MS = 10_000;
const BACKUP_CHECK_INTERVAL_MS = 3_600_000;
/** Enough to undo a few changes to a large catalogue without solving it again. */
const UNUSED_RESULTS_KEPT = 30_000;

/** Keeps the database backed up and no larger than it need be, in the background. */
export class Upkeep {
  readonly #store: Store;
  readonly #closing: AbortSignal;
  readonly #onFailure: (work: string, error: unknown) => void;
  #timer: NodeJS.Timeout;
  #firstChores?: Promise<unknown>;
  #lastChore: Promise<unknown> = Promise.resolve();
  #solvedSincePruning = 0;

  constructor(
    store: Store,
    closing: AbortSignal,
    onFailure: (work: string, error: unknown) => void,
  ) {
    this.#store = store;
    this.#closing = closing;
    this.#onFailure = onFailure;
    this.#timer = setTimeout(() => this.begin(), FIRST_CHORES_DELAY_MS).unref();
  }

  /**
   * Tidies and backs up, once. Every change waits for that: tidying would take its half-written
   * rows for leftovers, and the day's backup is to hold the database as the day found it.
   */
  begin(): Promise<unknown> | undefined {
    if (this.#firstChores || this.#closing.aborted) return this.#firstChores;
    clearTimeout(this.#timer);
    this.#timer = setInterval(() => this.#backUp(), BACKUP_CHECK_INTERVAL_MS).unref();
    this.#queue('Tidying the database', () => this.#store.tidy(this.#closing));
    this.#backUp();
    return (this.#firstChores = this.#lastChore);
  }

  noteSolved(itemCount: number): void {
    this.#solvedSincePruning += itemCount;
    if (this.#solvedSincePruning >= UNUSED_RESULTS_KEPT / 10) this.#prune();
  }

  async stop(): Promise<void> {
    clearInterval(this.#timer);
    await this.#lastChore;
  }

  #backUp(): void {
    this.#queue('The daily backup', async () => {
      if (this.#store.scenarios.list().length > 0) await this.#store.backUpDaily(new Date());
    });
  }

  #prune(): void {
    this.#solvedSincePruning = 0;
    this.#queue('Tidying the database', () =>
      this.#store.results.prune(UNUSED_RESULTS_KEPT, this.#closing),
    );
  }

  #queue(work: string, chore: () => Promise<void>): void {
    this.#lastChore = this.#lastChore.then(chore).catch((error) => this.#onFailure(work, error));
  }
}
