import { InputError } from '../../shared/basics/input-error.ts';
import type { JobRequest, JobTable, WorkerMessage } from './worker-protocol.ts';

const PROGRESS_INTERVAL_MS = 200;

/** The worker's side of the pool: runs one request, and posts its progress and its outcome. */
export async function serveJob(
  jobs: JobTable,
  { name, payload }: JobRequest,
  post: (message: WorkerMessage) => void,
): Promise<void> {
  let lastReport = performance.now();
  function progress(fraction: number): void {
    if (performance.now() - lastReport < PROGRESS_INTERVAL_MS) return;
    lastReport = performance.now();
    post({ type: 'progress', fraction });
  }

  try {
    post({ type: 'done', result: await jobs[name](payload as never, progress) });
  } catch (error) {
    if (error instanceof InputError) post({ type: 'refused', message: error.message });
    else if (error instanceof Error)
      post({ type: 'failed', message: error.message, stack: error.stack });
    else post({ type: 'failed', message: String(error) });
  }
}
