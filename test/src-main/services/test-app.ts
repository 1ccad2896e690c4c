import { afterAll, onTestFinished } from 'vitest';
import { JobPool } from '../../../src-main/jobs/pool.ts';
import { threadSpawner } from '../../../src-main/jobs/spawn-thread.ts';
import { temporaryFolder } from '../../temporary-folder.ts';
import { startHeadless } from './headless-app.ts';

// Starting a worker takes longer than most tests, so those of one file share a pool.
const threads = new JobPool({ spawn: threadSpawner(), size: 1 });
afterAll(() => threads.close());

/** The app without a window, for the length of one test. */
export function openApp({ folder = temporaryFolder(), version = '1.0.0' } = {}) {
  const app = startHeadless({ folder, threads, version });
  onTestFinished(app.close);
  return app;
}
