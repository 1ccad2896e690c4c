import { InputError } from '../../shared/input-error.ts';
import type { Replay } from '../../shared/planning/backtest/replay.ts';
import { summariseBacktest } from '../../shared/planning/backtest/summarise-backtest.ts';
import type { ItemInput, PlanContext } from '../../shared/planning/item-input.ts';
import { isSkipped, type ItemResult, type SkippedItem } from '../../shared/planning/item-plan.ts';
import type {
  ItemBacktest,
  PortfolioBacktest,
  ProjectedPeriod,
} from '../../shared/planning/item-reports.ts';
import type { ReportProgress } from '../../shared/progress.ts';
import { JobFailedError } from './job-errors.ts';
import type { JobPool } from './pool.ts';
import { runInBatches, type BatchWork } from './run-in-batches.ts';

// Work on every item of a portfolio, spread over the pool.

/** About a fifth of a second of work: first results come soon, and messages cost little. */
const BATCH_SIZE = 20;
/** A replay plans each item once for every period. */
const BACKTEST_BATCH_SIZE = 5;

export interface PortfolioOptions {
  signal?: AbortSignal;
  onProgress?: ReportProgress;
}

/** Hands on results as they come. An item whose worker keeps failing is skipped, and named. */
export function planPortfolio(
  pool: JobPool,
  context: PlanContext,
  inputs: Iterable<ItemInput>,
  options: Pick<BatchWork<ItemInput, ItemResult>, 'signal' | 'onBatch'>,
): Promise<void> {
  return runInBatches<ItemInput, ItemResult>({
    ...options,
    inputs,
    batchSize: BATCH_SIZE,
    workerCount: pool.size,
    run: (batch, runOptions) => pool.run('planItems', { context, inputs: batch }, runOptions),
    onFailed: failedItem,
  });
}

/** Projections by item code, of items that have been planned. */
export async function projectPortfolio(
  pool: JobPool,
  context: PlanContext,
  inputs: ItemInput[],
  { signal, onProgress }: PortfolioOptions = {},
): Promise<Map<string, ProjectedPeriod[]>> {
  const projections = new Map<string, ProjectedPeriod[]>();
  await runInBatches<ItemInput, ProjectedPeriod[]>({
    inputs,
    signal,
    batchSize: BATCH_SIZE,
    workerCount: pool.size,
    run: (batch, runOptions) => pool.run('projectItems', { context, inputs: batch }, runOptions),
    onFailed({ settings }, cause) {
      throw new JobFailedError(`Projecting ${settings.item} failed: ${cause}`);
    },
    onBatch(outputs, batch) {
      batch.forEach(({ settings }, place) => projections.set(settings.item, outputs[place]));
      onProgress?.(projections.size / inputs.length);
    },
  });
  return projections;
}

/** Each item's replay or the reason why it has none, in the order of `inputs`. */
export async function backtestItems(
  pool: JobPool,
  context: PlanContext,
  replay: Replay,
  inputs: ItemInput[],
  { signal, onProgress }: PortfolioOptions = {},
): Promise<(ItemBacktest | SkippedItem)[]> {
  const results = new Array<ItemBacktest | SkippedItem>(inputs.length);
  let done = 0;
  await runInBatches<ItemInput, ItemBacktest | SkippedItem>({
    inputs,
    signal,
    batchSize: BACKTEST_BATCH_SIZE,
    workerCount: pool.size,
    run: (batch, runOptions) =>
      pool.run('backtestItems', { context, replay, inputs: batch }, runOptions),
    onFailed: failedItem,
    onBatch(outputs, _batch, offset) {
      outputs.forEach((output, place) => (results[offset + place] = output));
      onProgress?.((done += outputs.length) / inputs.length);
    },
  });
  return results;
}

/** Throws an InputError where no item can be replayed. */
export function backtestSummary(
  replay: Replay,
  results: (ItemBacktest | SkippedItem)[],
): PortfolioBacktest {
  const replayed = results.filter((result): result is ItemBacktest => !isSkipped(result));
  const skipped = results.find(isSkipped);
  if (replayed.length === 0 && skipped) {
    throw new InputError(`No item can be replayed. Item ${skipped.item}: ${skipped.reason}`);
  }
  return summariseBacktest(replay.start, replayed);
}

export async function backtestPortfolio(
  pool: JobPool,
  context: PlanContext,
  replay: Replay,
  inputs: ItemInput[],
  options: PortfolioOptions = {},
): Promise<PortfolioBacktest> {
  return backtestSummary(replay, await backtestItems(pool, context, replay, inputs, options));
}

function failedItem({ settings }: ItemInput, cause: string): SkippedItem {
  const reason = `The work on it kept failing (${cause}). This is a fault in Basesurge, or the computer is short of memory.`;
  return { item: settings.item, reason, skipped: true, failed: true };
}
