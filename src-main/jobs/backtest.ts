import type { ItemBacktest, PortfolioBacktest } from '../../shared/backtest/backtest-report.ts';
import type { ItemSoFar, ReplayedPlan } from '../../shared/backtest/replay-plans.ts';
import { feedBack, replayedDates, type Replay } from '../../shared/backtest/replay.ts';
import { summariseBacktest } from '../../shared/backtest/summarise-backtest.ts';
import { InputError } from '../../shared/basics/input-error.ts';
import type { ItemInput, PlanContext, Pooled } from '../../shared/inputs/item-input.ts';
import { isSkipped, type SkippedItem } from '../../shared/planning/item-plan.ts';
import type { IsoDate } from '../../shared/time/calendar.ts';
import { JobFailedError } from './job-errors.ts';
import type { JobPool, RunOptions } from './pool.ts';
import { failedItem } from './portfolio.ts';
import { collectInBatches, type BatchControl, type BatchTask } from './run-in-batches.ts';

// A backtest of a portfolio, spread over the pool.

/** About so many plans make a batch: half a second of work, or a tenth of that in the background. */
const BATCH_PLANS = { asked: 300, inBackground: 30 };

/** What is pooled in each period, before any feedback. `inputs` are those of `itemsToPool`. */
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
    run: (batch, options) =>
      pool.run('poolInReplay', { context, inputs, start, dates: batch }, options),
    onFailed(date, cause) {
      throw new JobFailedError(`Pooling the items on ${date} failed: ${cause}`);
    },
  };
  return { start, pooled: await collectInBatches(dates, task, control) };
}

/** Each item's backtest or the reason why it has none, in the order of `inputs`, and the replay as it was fed back. */
export async function backtestItems(
  pool: JobPool,
  context: PlanContext,
  opening: Replay,
  inputs: ItemInput[],
  { signal, onProgress, inBackground }: BatchControl & { inBackground?: boolean } = {},
): Promise<{ replay: Replay; results: (ItemBacktest | SkippedItem)[] }> {
  const total = inputs.length * opening.pooled.length;
  let done = 0;
  async function onEach<Output>(
    items: ItemSoFar[],
    { pooled }: Replay,
    planCount: number,
    run: (batch: ItemSoFar[], options: RunOptions) => Promise<(Output | SkippedItem)[]>,
  ): Promise<(Output | SkippedItem)[]> {
    // In the background it takes half the workers, so planning hardly waits.
    const workerCount = inBackground ? Math.floor((pool.size - 1) / 2) : pool.size;
    const most = BATCH_PLANS[inBackground ? 'inBackground' : 'asked'] / pooled.length;
    const task: BatchTask<ItemSoFar, Output | SkippedItem> = {
      batchSize: Math.max(1, Math.ceil(Math.min(most, items.length / (4 * pool.size)))),
      workerCount,
      run,
      onFailed: ({ input }, cause) => failedItem(input, cause),
    };
    const outputs = await collectInBatches(items, task, {
      signal,
      onProgress: (share) => onProgress?.((done + share * planCount) / total),
    });
    done += planCount;
    return outputs;
  }

  const { replay, plans } = await feedBack(context, inputs, opening, async (items, next) => {
    const played = await onEach<ReplayedPlan[]>(
      items,
      next,
      items.length * next.pooled.length,
      (batch, options) => pool.run('replayPlans', { context, replay: next, items: batch }, options),
    );
    return played.map((each) => (isSkipped(each) ? undefined : each));
  });
  const items = inputs.map((input) => ({ input, plans: plans.get(input) ?? [] }));
  const results = await onEach<ItemBacktest>(items, replay, total - done, (batch, options) =>
    pool.run('backtestItems', { context, replay, items: batch }, options),
  );
  return { replay, results };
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
  const safety = replay.pooled.map((pooled) => pooled.safety);
  return { ...summariseBacktest(replay.start, replayed), safety };
}
