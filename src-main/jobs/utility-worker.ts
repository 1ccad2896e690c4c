import type {} from 'electron';
import { JOBS } from './jobs.ts';
import { serveJob } from './serve-jobs.ts';
import type { JobRequest } from './worker-protocol.ts';

// Electron lets a utility process live on after one, which would leave its job unanswered.
process.on('unhandledRejection', () => process.exit(1));

process.parentPort.on('message', ({ data }: { data: JobRequest }) => {
  void serveJob(JOBS, data, (message) => process.parentPort.postMessage(message));
});
