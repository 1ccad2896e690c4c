import { utilityProcess } from 'electron';
import { workerEntry } from './worker-entry.ts';
import type { SpawnWorker } from './worker-protocol.ts';

export const spawnUtility: SpawnWorker = ({ onMessage, onExit }) => {
  const child = utilityProcess.fork(workerEntry('utility-worker'), [], {
    serviceName: 'Basesurge worker',
  });
  child.on('message', onMessage);
  child.on('exit', (code) => onExit(`exit code ${code}`));
  return {
    post: (request) => child.postMessage(request),
    kill() {
      // A process that has not started yet cannot be killed.
      if (!child.kill()) child.once('spawn', () => child.kill());
    },
  };
};
