import { existsSync, writeFileSync } from 'node:fs';
import { parentPort, threadId } from 'node:worker_threads';
import { InputError } from '../../../shared/basics/input-error.ts';
import { serveJob } from '../../../src-main/jobs/serve-jobs.ts';

function hang() {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
}

const jobs = {
  threadId: () => threadId,
  hang,
  refuse() {
    throw new InputError('Row 3 is wrong.');
  },
  dieOnce(marker) {
    if (existsSync(marker)) return 'survived';
    writeFileSync(marker, '');
    process.exit(9);
  },
  reportForever(_, progress) {
    for (;;) progress(0.5);
  },
  double: (numbers) =>
    numbers.map((number) => {
      if (number === 'die') process.exit(9);
      if (number === 'throw') throw new Error('no such number');
      return 2 * number;
    }),
};

parentPort.on('message', (request) =>
  serveJob(jobs, request, (message) => parentPort.postMessage(message)),
);
