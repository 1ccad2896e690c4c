import { utilityProcess } from 'electron';
import { constants, setPriority } from 'node:os';
import { workerEntry } from './worker-entry.ts';
import type { SpawnWorker } from './worker-protocol.ts';

export const spawnUtility: SpawnWorker = ({ onMessage, onExit }) => {
  const child = utilityProcess.fork(workerEntry('utility-worker'), [], {
    serviceName: 'Basesurge worker',
  });
  child.once('spawn', () => lowerPriority(child.pid));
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

/**
 * With every core busy, the window and the main process still go first. Done from here, it also
 * covers a worker's start-up and, on Linux, the threads that it goes on to make.
 */
function lowerPriority(pid: number | undefined): void {
  try {
    if (pid) setPriority(pid, constants.priority.PRIORITY_BELOW_NORMAL);
  } catch {
    // It has ended already, or the whole app runs at a lower priority than that.
  }
}
