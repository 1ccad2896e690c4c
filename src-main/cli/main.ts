#!/usr/bin/env node
import { JobPool } from '../jobs/pool.ts';
import { threadSpawner } from '../jobs/spawn-thread.ts';
import { runProgram } from './program.ts';

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit(0);
});

const workers = Number(process.env.BASESURGE_WORKERS);
const pool = new JobPool({
  spawn: threadSpawner(),
  size: Number.isInteger(workers) && workers > 0 ? workers : undefined,
});
process.exitCode = await runProgram(process.argv.slice(2), pool);
pool.close();
