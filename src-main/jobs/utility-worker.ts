import type {} from 'electron';
import { constants, setPriority } from 'node:os';
import { JOBS } from './jobs.ts';
import { serveJob } from './serve-jobs.ts';
import type { JobRequest } from './worker-protocol.ts';

// With every core busy, the window and the main process still go first.
setPriority(constants.priority.PRIORITY_BELOW_NORMAL);

// Electron lets a utility process live on after one, which would leave its job unanswered.
process.on('unhandledRejection', () => process.exit(1));

process.parentPort.on('message', ({ data }: { data: JobRequest }) => {
  void serveJob(JOBS, data, (message) => process.parentPort.postMessage(message));
});
