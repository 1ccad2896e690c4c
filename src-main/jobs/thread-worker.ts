import { parentPort } from 'node:worker_threads';
import { JOBS } from './jobs.ts';
import { serveJob } from './serve-jobs.ts';
import type { JobRequest } from './worker-protocol.ts';

parentPort?.on('message', (request: JobRequest) => {
  void serveJob(JOBS, request, (message) => parentPort?.postMessage(message));
});
