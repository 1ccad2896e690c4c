import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Steps } from '../shared/basics/steps.ts';
import { CancelledError } from './jobs/job-errors.ts';

// The main process answers the window, so its long loops stop every few milliseconds to let it.

export const SLICE_SIZE = 250;
const LONGEST_TURN_MS = 8;

/** Shared by all loops, since one often follows another without a break. */
let turnStart = 0;

/** To await between steps of long work. Pauses once a turn is used up. */
export async function pace(signal?: AbortSignal): Promise<void> {
  if (performance.now() - turnStart > LONGEST_TURN_MS) {
    await nextTurn();
    turnStart = performance.now();
  }
  if (signal?.aborted) throw new CancelledError();
}

/** Hands `values` to `handle` a few hundred at a time. */
export async function inSlices<Value>(
  values: Iterable<Value>,
  handle: (slice: Value[]) => void,
  signal?: AbortSignal,
): Promise<void> {
  let slice: Value[] = [];
  for (const value of values) {
    if (slice.push(value) < SLICE_SIZE) continue;
    handle(slice);
    slice = [];
    await pace(signal);
  }
  if (slice.length > 0) handle(slice);
}

export function forEachInSlices<Value>(
  values: Iterable<Value>,
  visit: (value: Value) => void,
  signal?: AbortSignal,
): Promise<void> {
  return inSlices(values, (slice) => slice.forEach((value) => visit(value)), signal);
}

export async function finishInSlices<Result>(steps: Steps<Result>): Promise<Result> {
  for (let count = 1; ; count++) {
    const step = steps.next();
    if (step.done) return step.value;
    if (count % SLICE_SIZE === 0) await pace();
  }
}

export async function listInSlices<Value>(
  values: Iterable<Value>,
  signal?: AbortSignal,
): Promise<Value[]> {
  const list: Value[] = [];
  await inSlices(values, (slice) => list.push(...slice), signal);
  return list;
}

export async function groupInSlices<Value>(
  values: Iterable<Value>,
  keyOf: (value: Value) => string,
): Promise<Map<string, Value[]>> {
  const groups = new Map<string, Value[]>();
  await forEachInSlices(values, (value) => {
    const group = groups.get(keyOf(value));
    if (group) group.push(value);
    else groups.set(keyOf(value), [value]);
  });
  return groups;
}

export async function mapInSlices<Value, Mapped>(
  values: Iterable<Value>,
  map: (value: Value) => Mapped,
  signal?: AbortSignal,
): Promise<Mapped[]> {
  const mapped: Mapped[] = [];
  await forEachInSlices(values, (value) => mapped.push(map(value)), signal);
  return mapped;
}
