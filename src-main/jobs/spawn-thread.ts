import { Worker } from 'node:worker_threads';
import { workerEntry } from './worker-entry.ts';
import type { SpawnWorker } from './worker-protocol.ts';

export function threadSpawner(entry: string | URL = workerEntry('thread-worker')): SpawnWorker {
  return ({ onMessage, onExit }) => {
    const thread = new Worker(entry);
    thread.on('message', onMessage);
    thread.on('error', (error) => onExit(error.message));
    thread.on('exit', (code) => onExit(`exit code ${code}`));
    return { post: (request) => thread.postMessage(request), kill: () => void thread.terminate() };
  };
}
