import type { ReportProgress } from '../../shared/basics/progress.ts';
import { JobFailedError } from './job-errors.ts';
import type { RunOptions } from './pool.ts';

export interface BatchTask<Input, Output> {
  batchSize: number;
  workerCount: number;
  /** Gives one output for each input, in order. */
  run(batch: Input[], options: RunOptions): Promise<Output[]>;
  /** What stands in for an input that keeps failing. */
  onFailed(input: Input, cause: string): Output;
}

export interface BatchWork<Input, Output> extends BatchTask<Input, Output> {
  /** Read only as fast as the workers take them, so a catalogue need not be in memory at once. */
  inputs: Iterable<Input>;
  /** Batches end in any order. `offset` is the place of the batch's first input among all. */
  onBatch(outputs: Output[], inputs: Input[], offset: number): void | Promise<void>;
  signal?: AbortSignal;
}

/** Hundreds of times what the slowest item takes. */
const ITEM_SILENCE_LIMIT_MS = 30_000;
/** So many failures in a row are the machine's fault, not the items'. */
const MOST_FAILURES_IN_A_ROW = 20;

/** Spreads inputs over a pool. A batch that fails is run again one by one, to find the culprit. */
export async function runInBatches<Input, Output>(work: BatchWork<Input, Output>): Promise<void> {
  const stop = new AbortController();
  const signal = work.signal ? AbortSignal.any([work.signal, stop.signal]) : stop.signal;
  const options = { signal, silenceLimitMs: ITEM_SILENCE_LIMIT_MS };
  const batches = batchesOf(work.inputs, work.batchSize);
  let failuresInARow = 0;

  async function attempt(batch: Input[], attempts: number): Promise<Output[] | JobFailedError> {
    try {
      const outputs = await work.run(batch, { ...options, attempts });
      failuresInARow = 0;
      return outputs;
    } catch (error) {
      if (error instanceof JobFailedError) return error;
      throw error;
    }
  }

  async function runOneByOne(batch: Input[]): Promise<Output[]> {
    const outputs: Output[] = [];
    for (const input of batch) {
      const outcome = await attempt([input], 2);
      if (Array.isArray(outcome)) outputs.push(outcome[0]);
      else if (++failuresInARow < MOST_FAILURES_IN_A_ROW)
        outputs.push(work.onFailed(input, outcome.message));
      else throw outcome;
    }
    return outputs;
  }

  async function drain(): Promise<void> {
    for (const { batch, offset } of batches) {
      const outcome = await attempt(batch, 1);
      const outputs = Array.isArray(outcome) ? outcome : await runOneByOne(batch);
      if (!stop.signal.aborted) await work.onBatch(outputs, batch, offset);
    }
  }

  try {
    // One batch more than there are workers, so that none idles while a result is stored.
    await Promise.all(Array.from({ length: work.workerCount + 1 }, drain));
  } finally {
    stop.abort();
  }
}

export interface BatchControl {
  signal?: AbortSignal;
  onProgress?: ReportProgress;
}

/** Every output at once, in the order of `inputs`. */
export async function collectInBatches<Input, Output>(
  inputs: Input[],
  task: BatchTask<Input, Output>,
  { signal, onProgress }: BatchControl = {},
): Promise<Output[]> {
  const all = new Array<Output>(inputs.length);
  let done = 0;
  await runInBatches({
    ...task,
    inputs,
    signal,
    onBatch(outputs, _batch, offset) {
      outputs.forEach((output, place) => (all[offset + place] = output));
      onProgress?.((done += outputs.length) / inputs.length);
    },
  });
  return all;
}

function* batchesOf<Input>(
  inputs: Iterable<Input>,
  size: number,
): Generator<{ batch: Input[]; offset: number }> {
  let batch: Input[] = [];
  let offset = 0;
  for (const input of inputs) {
    if (batch.push(input) < size) continue;
    yield { batch, offset };
    batch = [];
    offset += size;
  }
  if (batch.length > 0) yield { batch, offset };
}
