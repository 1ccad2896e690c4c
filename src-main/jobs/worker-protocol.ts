import type { ReportProgress } from '../../shared/basics/progress.ts';

/** Jobs by name. Payloads and results cross between processes, so they are plain data. */
export type JobTable = Record<string, (payload: never, progress: ReportProgress) => unknown>;

export interface JobRequest {
  name: string;
  payload: unknown;
}

export type WorkerMessage =
  | { type: 'progress'; fraction: number }
  | { type: 'done'; result: unknown }
  | { type: 'refused'; message: string }
  | { type: 'failed'; message: string; stack?: string };

/** A running process or thread, as the pool sees it. It does one job at a time. */
export interface WorkerHandle {
  post(request: JobRequest): void;
  kill(): void;
}

export type SpawnWorker = (events: {
  onMessage(message: WorkerMessage): void;
  onExit(cause: string): void;
}) => WorkerHandle;
