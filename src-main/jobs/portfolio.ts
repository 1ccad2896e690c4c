import type { ItemInput, PlanContext } from '../../shared/inputs/item-input.ts';
import type { ItemResult, SkippedItem } from '../../shared/planning/item-plan.ts';
import type { ItemReport } from '../../shared/planning/item-reports.ts';
import type { DatedPeriod } from '../../shared/planning/suppliers/dated-projection.ts';
import type { ItemBaseline } from '../../shared/planning/forecast/item-forecast.ts';
import type { Review } from '../../shared/planning/forecast/review-edits.ts';
import type { EditedItem } from './forecast-jobs.ts';
import { JobFailedError } from './job-errors.ts';
import type { JobPool } from './pool.ts';
import { collectInBatches, type BatchControl, type BatchTask } from './run-in-batches.ts';

// Work on every item of a portfolio, spread over the pool.

/** About a fifth of a second of work: first results come soon, and messages cost little. */
const BATCH_SIZE = 20;
/** Fitting demand is a small part of planning. It is urgent, since a screen waits for it. */
const FITTING_BATCH_SIZE = 100;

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

export function failedItem({ settings }: ItemInput, cause: string): SkippedItem {
  const reason = `The work on it kept failing (${cause}). This is a fault in Basesurge, or the computer is short of memory.`;
  return { item: settings.item, reason, skipped: true, failed: true };
}
