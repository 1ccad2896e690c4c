import type { ItemInput, PlanContext } from '../../shared/inputs/item-input.ts';
import type { ItemResult, SkippedItem } from '../../shared/planning/item-plan.ts';
import type { ItemReport } from '../../shared/planning/item-reports.ts';
import type { DatedPeriod } from '../../shared/planning/suppliers/dated-projection.ts';
import { JobFailedError } from './job-errors.ts';
import type { JobPool } from './pool.ts';
import { collectInBatches, type BatchControl, type BatchTask } from './run-in-batches.ts';

// Work on every item of a portfolio, spread over the pool.

/** About a fifth of a second of work: first results come soon, and messages cost little. */
const BATCH_SIZE = 20;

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
