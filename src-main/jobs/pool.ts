import { availableParallelism } from 'node:os';
import { setTimeout as pause } from 'node:timers/promises';
import { InputError } from '../../shared/basics/input-error.ts';
import type { ReportProgress } from '../../shared/basics/progress.ts';
import { CancelledError, JobFailedError } from './job-errors.ts';
import type { Jobs } from './jobs.ts';
import type {
  JobRequest,
  JobTable,
  SpawnWorker,
  WorkerHandle,
  WorkerMessage,
} from './worker-protocol.ts';

export interface RunOptions {
  signal?: AbortSignal;
  onProgress?: ReportProgress;
  /** The planner is waiting: goes first, and may use a spare worker that long work never takes. */
  urgent?: boolean;
  attempts?: number;
  /** A job that neither ends nor reports progress for this long has hung. */
  silenceLimitMs?: number;
}

export interface PoolOptions {
  spawn: SpawnWorker;
  /** Workers for long work. One a core by default. */
  size?: number;
  /** Told of each failed attempt, for the log. */
  onFailure?: (job: string, error: JobFailedError) => void;
}

interface Job {
  request: JobRequest;
  options: RunOptions;
  attemptsLeft: number;
  resolve(result: unknown): void;
  reject(error: Error): void;
}

interface Worker {
  handle: WorkerHandle;
  job?: Job;
  deadline?: NodeJS.Timeout;
}

const DEFAULT_ATTEMPTS = 3;
const DEFAULT_SILENCE_LIMIT_MS = 180_000;
/** A cancelled job that ends this soon keeps its worker, whose compiled code is worth having. */
const CANCEL_GRACE_MS = 300;
/** Each takes memory. With more cores than this, their starting holds nothing else up. */
const MOST_STARTED_AHEAD = 3;
const START_INTERVAL_MS = 200;

/** Runs jobs on workers that start when needed, and are replaced when they die or hang. */
export class JobPool<Table extends JobTable = Jobs> {
  readonly size: number;
  readonly #options: PoolOptions;
  readonly #workers = new Set<Worker>();
  #waiting: Job[] = [];
  #closed = false;

  constructor(options: PoolOptions) {
    this.#options = options;
    this.size = options.size ?? availableParallelism();
  }

  /** Rejects with an InputError, a CancelledError or a JobFailedError. */
  async run<Name extends keyof Table & string>(
    name: Name,
    payload: Parameters<Table[Name]>[0],
    options: RunOptions = {},
  ): Promise<Awaited<ReturnType<Table[Name]>>> {
    if (this.#closed || options.signal?.aborted) throw new CancelledError();
    const finished = new AbortController();
    const outcome = new Promise((resolve, reject) => {
      const attemptsLeft = options.attempts ?? DEFAULT_ATTEMPTS;
      const job = { request: { name, payload }, options, attemptsLeft, resolve, reject };
      options.signal?.addEventListener('abort', () => this.#cancel(job), {
        signal: finished.signal,
      });
      this.#waiting.push(job);
      this.#dispatch();
    });
    return (await outcome.finally(() => finished.abort())) as Awaited<ReturnType<Table[Name]>>;
  }

  /** For work that is about to come: starts the first few workers, a moment apart. */
  async startAhead(): Promise<void> {
    const count = Math.min(this.size + 1, MOST_STARTED_AHEAD);
    for (let step = 0; step < count; step++) {
      await pause(START_INTERVAL_MS);
      if (this.#closed || this.#workers.size >= count) return;
      this.#startWorker();
    }
  }

  /** Cancels all work and ends the workers. */
  close(): void {
    this.#closed = true;
    for (const job of this.#waiting.splice(0)) job.reject(new CancelledError());
    for (const worker of this.#workers) {
      worker.job?.reject(new CancelledError());
      this.#retire(worker);
    }
  }

  #dispatch(): void {
    for (;;) {
      const busy = [...this.#workers].filter((worker) => worker.job);
      const longWork = busy.filter((worker) => !worker.job?.options.urgent);
      const job =
        this.#waiting.find(({ options }) => options.urgent) ??
        (longWork.length < this.size ? this.#waiting[0] : undefined);
      if (!job || busy.length > this.size) return;
      this.#waiting = this.#waiting.filter((other) => other !== job);
      const worker = [...this.#workers].find((candidate) => !candidate.job) ?? this.#startWorker();
      worker.job = job;
      this.#watch(worker, job);
      worker.handle.post(job.request);
    }
  }

  #startWorker(): Worker {
    const worker: Worker = {
      handle: this.#options.spawn({
        onMessage: (message) => this.#receive(worker, message),
        onExit: (cause) => this.#fail(worker, `the worker stopped (${cause})`),
      }),
    };
    this.#workers.add(worker);
    return worker;
  }

  #receive(worker: Worker, message: WorkerMessage): void {
    const { job } = worker;
    if (!job) return;
    if (message.type === 'failed') return this.#fail(worker, message.message, message.stack);
    if (message.type === 'progress') {
      if (job.options.signal?.aborted) return;
      this.#watch(worker, job);
      job.options.onProgress?.(message.fraction);
      return;
    }
    clearTimeout(worker.deadline);
    worker.job = undefined;
    if (message.type === 'done') job.resolve(message.result);
    else job.reject(new InputError(message.message));
    this.#dispatch();
  }

  #watch(worker: Worker, { options }: Job): void {
    const limit = options.silenceLimitMs ?? DEFAULT_SILENCE_LIMIT_MS;
    this.#setDeadline(worker, limit, `no answer came in ${limit / 1000} s`);
  }

  #setDeadline(worker: Worker, ms: number, cause: string): void {
    clearTimeout(worker.deadline);
    worker.deadline = setTimeout(() => this.#fail(worker, cause), ms);
  }

  #cancel(job: Job): void {
    job.reject(new CancelledError());
    this.#waiting = this.#waiting.filter((other) => other !== job);
    const worker = [...this.#workers].find((candidate) => candidate.job === job);
    if (worker) this.#setDeadline(worker, CANCEL_GRACE_MS, 'cancelled');
  }

  /** A worker that has failed is never trusted again: the next attempt gets another. */
  #fail(worker: Worker, cause: string, stack?: string): void {
    if (!this.#workers.has(worker)) return;
    const { job } = worker;
    this.#retire(worker);
    if (job && !job.options.signal?.aborted) {
      const error = new JobFailedError(cause);
      error.stack = stack ?? error.stack;
      this.#options.onFailure?.(job.request.name, error);
      if (--job.attemptsLeft > 0) this.#waiting.unshift(job);
      else job.reject(error);
    }
    this.#dispatch();
  }

  #retire(worker: Worker): void {
    clearTimeout(worker.deadline);
    worker.job = undefined;
    this.#workers.delete(worker);
    worker.handle.kill();
  }
}
