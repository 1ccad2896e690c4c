import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it, onTestFinished } from 'vitest';
import { InputError } from '../../../shared/basics/input-error.ts';
import { CancelledError, JobFailedError } from '../../../src-main/jobs/job-errors.ts';
import { JobPool } from '../../../src-main/jobs/pool.ts';
import { collectInBatches } from '../../../src-main/jobs/run-in-batches.ts';
import { threadSpawner } from '../../../src-main/jobs/spawn-thread.ts';
import { temporaryFolder } from '../../temporary-folder.ts';

const spawn = threadSpawner(new URL('unruly-worker.ts', import.meta.url));
let pool;
let failures;

beforeEach(() => {
  failures = [];
  pool = new JobPool({ spawn, size: 1, onFailure: (job) => failures.push(job) });
});
afterEach(() => pool.close());

describe('the pool', () => {
  it('runs jobs off this thread, and keeps its worker', async () => {
    const [first, second] = await Promise.all([pool.run('threadId'), pool.run('threadId')]);
    expect(first).toBeGreaterThan(0);
    expect(second).toBe(first);
  });

  it('starts workers ahead of the work, which then needs no more', async () => {
    let started = 0;
    const eager = new JobPool({ size: 1, spawn: (listeners) => (started++, spawn(listeners)) });
    onTestFinished(() => eager.close());
    await eager.startAhead();
    expect(started).toBe(2);
    await Promise.all([eager.run('threadId'), eager.run('threadId', null, { urgent: true })]);
    await eager.startAhead();
    expect(started).toBe(2);
  });

  it('passes a refusal on without trying again', async () => {
    await expect(pool.run('refuse')).rejects.toStrictEqual(new InputError('Row 3 is wrong.'));
    expect(failures).toEqual([]);
  });

  it('tries again when a worker dies', async () => {
    const marker = join(temporaryFolder(), 'died');
    expect(await pool.run('dieOnce', marker)).toBe('survived');
    expect(failures).toEqual(['dieOnce']);
  });

  it('gives up on a job that keeps throwing or hangs, and goes on', async () => {
    await expect(pool.run('double', ['throw'])).rejects.toThrow('no such number');
    expect(failures).toHaveLength(3);
    const hung = pool.run('hang', null, { attempts: 1, silenceLimitMs: 50 });
    await expect(hung).rejects.toThrow(JobFailedError);
    expect(await pool.run('double', [4])).toEqual([8]);
  });

  it('cancels running and waiting jobs, and frees the worker', async () => {
    const cancel = new AbortController();
    const { signal } = cancel;
    const outcomes = await Promise.allSettled([
      pool.run('reportForever', null, { signal, onProgress: () => cancel.abort() }),
      pool.run('hang', null, { signal }),
    ]);
    expect(outcomes.map(({ reason }) => reason.name)).toEqual(['CancelledError', 'CancelledError']);
    expect(await pool.run('double', [1])).toEqual([2]);
    expect(failures).toEqual([]);
  });

  it('answers an urgent job while every worker is busy', async () => {
    const stuck = Promise.allSettled([pool.run('hang'), pool.run('hang')]);
    expect(await pool.run('double', [3], { urgent: true })).toEqual([6]);
    pool.close();
    for (const { reason } of await stuck) expect(reason).toBeInstanceOf(CancelledError);
  });
});

describe('batches', () => {
  function doubleAll(inputs, run = (batch, options) => pool.run('double', batch, options)) {
    const onFailed = (input, cause) => `${input}: ${cause}`;
    return collectInBatches(inputs, { batchSize: 3, workerCount: pool.size, run, onFailed });
  }

  it('name the inputs that keep failing, and finish the rest', async () => {
    expect(await doubleAll([1, 'die', 3, 4, 5, 'throw', 7])).toEqual([
      2,
      'die: the worker stopped (exit code 9)',
      6,
      8,
      10,
      'throw: no such number',
      14,
    ]);
  });

  it('stop when nothing works at all', async () => {
    let attempts = 0;
    const broken = async () => {
      attempts++;
      throw new JobFailedError('out of memory');
    };
    await expect(doubleAll(Array(1000).fill(1), broken)).rejects.toThrow('out of memory');
    expect(attempts).toBeLessThan(50);
  });
});
