import type { ItemBacktest, PortfolioBacktest } from '../../shared/backtest/backtest-report.ts';
import { replayedDates, type Replay } from '../../shared/backtest/replay.ts';
import { summariseBacktest } from '../../shared/backtest/summarise-backtest.ts';
import { InputError } from '../../shared/basics/input-error.ts';
import type { ItemInput, PlanContext, Pooled } from '../../shared/inputs/item-input.ts';
import type { ItemBaseline } from '../../shared/planning/forecast/item-forecast.ts';
import type { Review } from '../../shared/planning/forecast/review-edits.ts';
import { isSkipped, type ItemResult, type SkippedItem } from '../../shared/planning/item-plan.ts';
import type { ItemReport } from '../../shared/planning/item-reports.ts';
import type { DatedPeriod } from '../../shared/planning/suppliers/dated-projection.ts';
import type { IsoDate } from '../../shared/time/calendar.ts';
import type { EditedItem } from './forecast-jobs.ts';
import { JobFailedError } from './job-errors.ts';
import type { JobPool } from './pool.ts';
import { collectInBatches, type BatchControl, type BatchTask } from './run-in-batches.ts';

// Work on every item of a portfolio, spread over the pool.

/** About a fifth of a second of work: first results come soon, and messages cost little. */
const BATCH_SIZE = 20;
/** Fitting demand is a small part of planning. It is urgent, since a screen waits for it. */
const FITTING_BATCH_SIZE = 100;
/** A replay plans each item once for every period. */
const BACKTEST_BATCH_SIZE = 5;

/** An item whose worker keeps failing is skipped, and named. */
export function planningTask(
  pool: JobPool,
  context: PlanContext,
): BatchTask<ItemInput, ItemResult> {
  return {
    batchSize: BATCH_SIZE,
    workerCount: pool.size,
    run: (inputs, options) => pool.run('planItems', { context, inputs }, options),
    onFailed: failedItem,
  };
}

/** As `planningTask`, with all that the window shows of each item's policy. */
export function reportingTask(
  pool: JobPool,
  context: PlanContext,
): BatchTask<ItemInput, ItemReport> {
  return {
    batchSize: BATCH_SIZE,
    workerCount: pool.size,
    run: (inputs, options) => pool.run('reportItems', { context, inputs }, options),
    onFailed: failedItem,
  };
}

export function baselineTask(
  pool: JobPool,
  context: PlanContext,
): BatchTask<ItemInput, ItemBaseline | SkippedItem> {
  return {
    batchSize: FITTING_BATCH_SIZE,
    workerCount: pool.size,
    run: (inputs, options) =>
      pool.run('itemBaselines', { context, inputs }, { ...options, urgent: true }),
    onFailed: failedItem,
  };
}

export function reviewingTask(
  pool: JobPool,
  context: PlanContext,
): BatchTask<EditedItem, Map<number, Review> | SkippedItem> {
  return {
    batchSize: FITTING_BATCH_SIZE,
    workerCount: pool.size,
    run: (items, options) =>
      pool.run('reviewEdits', { context, items }, { ...options, urgent: true }),
    onFailed: ({ input }, cause) => failedItem(input, cause),
  };
}

/** Projections by item code, of items that have been planned. */
export async function projectPortfolio(
  pool: JobPool,
  context: PlanContext,
  inputs: ItemInput[],
  control?: BatchControl,
): Promise<Map<string, DatedPeriod[]>> {
  const task: BatchTask<ItemInput, DatedPeriod[]> = {
    batchSize: BATCH_SIZE,
    workerCount: pool.size,
    run: (batch, options) => pool.run('projectItems', { context, inputs: batch }, options),
    onFailed({ settings }, cause) {
      throw new JobFailedError(`Projecting ${settings.item} failed: ${cause}`);
    },
  };
  const projections = await collectInBatches(inputs, task, control);
  return new Map(inputs.map(({ settings }, place) => [settings.item, projections[place]]));
}

/** As `prepareReplay`. `inputs` are those of `itemsToPool`. */
export async function replayFrom(
  pool: JobPool,
  context: PlanContext,
  inputs: ItemInput[],
  start: number,
  control?: BatchControl,
): Promise<Replay> {
  const dates = replayedDates(context.calendar, start);
  const task: BatchTask<IsoDate, Pooled> = {
    batchSize: Math.ceil(dates.length / (4 * pool.size)),
    workerCount: pool.size,
    run: (batch, options) => pool.run('poolOnDates', { context, inputs, dates: batch }, options),
    onFailed(date, cause) {
      throw new JobFailedError(`Pooling the items on ${date} failed: ${cause}`);
    },
  };
  return { start, pooled: await collectInBatches(dates, task, control) };
}

/** Each item's replay or the reason why it has none, in the order of `inputs`. */
export function backtestItems(
  pool: JobPool,
  context: PlanContext,
  replay: Replay,
  inputs: ItemInput[],
  control?: BatchControl & { inBackground?: boolean },
): Promise<(ItemBacktest | SkippedItem)[]> {
  const task: BatchTask<ItemInput, ItemBacktest | SkippedItem> = {
    // In the background it takes half the workers and one item at a time, so planning hardly waits.
    batchSize: control?.inBackground ? 1 : BACKTEST_BATCH_SIZE,
    workerCount: control?.inBackground ? Math.floor((pool.size - 1) / 2) : pool.size,
    run: (batch, options) => pool.run('backtestItems', { context, replay, inputs: batch }, options),
    onFailed: failedItem,
  };
  return collectInBatches(inputs, task, control);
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

function failedItem({ settings }: ItemInput, cause: string): SkippedItem {
  const reason = `The work on it kept failing (${cause}). This is a fault in Basesurge, or the computer is short of memory.`;
  return { item: settings.item, reason, skipped: true, failed: true };
}
