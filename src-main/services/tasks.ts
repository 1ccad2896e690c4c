import type { Task } from '../../shared/api/contract.ts';
import type { ReportProgress } from '../../shared/basics/progress.ts';
import type { Platform } from './platform.ts';
import { throttled, type Throttled } from './throttled.ts';

/** What long work is handed, in the form that the pool takes. */
export interface TaskControl {
  signal: AbortSignal;
  onProgress: ReportProgress;
}

/** Each announcement redraws the window, with processor time that the work could have had. */
const PROGRESS_INTERVAL_MS = 250;

/** Work that the status bar shows, and that the planner can cancel. */
export class Tasks {
  readonly #running = new Map<number, { task: Task; stop: AbortController }>();
  readonly #announce: Throttled;
  readonly #closing: AbortSignal;
  #lastId = 0;

  constructor(platform: Platform, closing: AbortSignal) {
    this.#closing = closing;
    this.#announce = throttled(
      () => platform.emit({ type: 'tasks', tasks: this.list() }),
      PROGRESS_INTERVAL_MS,
    );
  }

  list(): Task[] {
    return [...this.#running.values()].map(({ task }) => ({ ...task }));
  }

  async run<Result>(
    label: string,
    work: (control: TaskControl) => Promise<Result>,
  ): Promise<Result> {
    const task: Task = { id: ++this.#lastId, label, progress: null };
    const stop = new AbortController();
    const onProgress = (fraction: number): void => {
      task.progress = fraction;
      if (this.#running.has(task.id)) this.#announce.soon();
    };
    this.#running.set(task.id, { task, stop });
    this.#announce.now();
    try {
      return await work({ signal: AbortSignal.any([stop.signal, this.#closing]), onProgress });
    } finally {
      this.#running.delete(task.id);
      this.#announce.now();
    }
  }

  cancel(taskId: number): void {
    this.#running.get(taskId)?.stop.abort();
  }
}
