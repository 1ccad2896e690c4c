import { sum } from '../../shared/basics/numbers.ts';
import type { ItemInput, PlanContext } from '../../shared/inputs/item-input.ts';
import type { SupplierRole } from '../../shared/inputs/supplier-join/join-suppliers.ts';
import { sampleByCost, type Sampled } from '../../shared/planning/suppliers/item-sample.ts';
import type { SteadyCost, TermsChange } from '../../shared/planning/suppliers/steady-item.ts';
import {
  supplierCosts,
  type SupplierCosts,
} from '../../shared/planning/suppliers/supplier-costs.ts';
import type { SupplierItem } from '../../shared/planning/suppliers/supplier-items.ts';
import { intervalOf } from '../../shared/supply/schedule.ts';
import type { Source } from '../../shared/supply/suppliers.ts';
import { JobFailedError } from './job-errors.ts';
import type { JobPool } from './pool.ts';
import { collectInBatches, type BatchControl, type BatchTask } from './run-in-batches.ts';

/** All that the costs of one supplier in one role depend on. */
export interface CostRequest {
  context: PlanContext;
  source: Source;
  sample: Sampled<ItemInput>[];
  question: Parameters<typeof supplierCosts>[1];
}

const BATCH_SIZE = 6;
/** Rounds of costing that a progress bar allows for. An unusual supplier may take more. */
const USUAL_ROUNDS = 8;

/** A supplier with no calendar, lateness or order cost has nothing to cost, and gets an empty sample. */
export function costRequestOf(
  context: PlanContext,
  { role, source, items }: { role: SupplierRole; source: Source; items: SupplierItem[] },
  inputOf: (item: string) => ItemInput,
): CostRequest {
  const { period } = context.calendar;
  const { orderCost = 0 } = role.fields;
  const presentInterval = intervalOf(role.terms.input, period);
  const planned = items.flatMap(({ settings: { item }, plan }) =>
    plan?.figures ? { item, ...plan.figures } : [],
  );
  const steady = planned.filter(({ isOverCapacity }) => !isOverCapacity);
  const isPlain = orderCost === 0 && presentInterval === 1 && !role.terms.input?.delayPmf;
  const sample = isPlain ? [] : sampleByCost(steady, ({ cost }) => cost);
  return {
    context,
    source,
    sample: sample.map(({ item: { item }, count }) => ({ item: inputOf(item), count })),
    question: {
      period,
      weekdaysOnly: context.weekdaysOnly,
      orderCost,
      presentInterval,
      itemsCost: sum(steady.map(({ cost }) => cost)),
      itemCount: steady.length,
      uncostedCount: planned.length - steady.length,
    },
  };
}

/** Solves the sample again under other terms, spread over the pool. */
export async function costSupplier(
  pool: JobPool,
  { context, source, sample, question }: CostRequest,
  wanted: Parameters<typeof supplierCosts>[2],
  { signal, onProgress }: BatchControl = {},
): Promise<SupplierCosts> {
  let rounds = 0;
  async function round<Input, Output>(
    inputs: Input[],
    run: BatchTask<Input, Output>['run'],
  ): Promise<Output[]> {
    const task = { batchSize: BATCH_SIZE, workerCount: pool.size, run, onFailed };
    const outputs = await collectInBatches(inputs, task, { signal });
    rounds++;
    onProgress?.(rounds / Math.max(USUAL_ROUNDS, rounds + 1));
    return outputs;
  }

  const steady = await round(
    sample.map(({ item }) => item),
    (inputs, options) => pool.run('steadyItems', { context, inputs, source }, options),
  );
  // The calendar's cost and the comparison of intervals both ask for an order in every period.
  const known = new Map<string, Promise<(SteadyCost | null)[]>>();
  function costsUnder(change: TermsChange): Promise<(SteadyCost | null)[]> {
    const key = JSON.stringify(change);
    const costs =
      known.get(key) ??
      round(steady, (items, options) => pool.run('steadyCosts', { items, change }, options));
    known.set(key, costs);
    return costs;
  }
  const items = steady.map((item, place) => ({ item, count: sample[place].count }));
  return supplierCosts({ items, costsUnder }, question, wanted);
}

function onFailed(_: unknown, cause: string): never {
  throw new JobFailedError(`Costing a supplier’s terms failed: ${cause}`);
}
