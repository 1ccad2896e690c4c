import { deserialize, serialize } from 'node:v8';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { inSlices } from '../slices.ts';

/**
 * A long list as compressed blocks. A message of many objects or many megabytes stalls its sender
 * and its receiver while it is copied; these cross at once, and are opened one by one.
 */
export interface Packed<Value> {
  blocks: Uint8Array[];
  /** Never set: it only carries the type. */
  of?: Value;
}

export async function pack<Value>(
  values: Iterable<Value>,
  signal?: AbortSignal,
): Promise<Packed<Value>> {
  const packed: Packed<Value> = { blocks: [] };
  await inSlices(
    values,
    (slice) => packed.blocks.push(deflateRawSync(serialize(slice), { level: 1 })),
    signal,
  );
  return packed;
}

export function* unpack<Value>({ blocks }: Packed<Value>): Generator<Value> {
  for (const block of blocks) yield* deserialize(inflateRawSync(block)) as Value[];
}

/** An object whose lists are packed. */
export type PackedLists<Lists> = {
  [Name in keyof Lists]: Lists[Name] extends (infer Value)[] ? Packed<Value> : Lists[Name];
};

/** Packs each array of an object, and leaves its other properties as they are. */
export async function packLists<Lists extends object>(lists: Lists): Promise<PackedLists<Lists>> {
  const entries = [];
  for (const [name, value] of Object.entries(lists)) {
    entries.push([name, Array.isArray(value) ? await pack(value) : value]);
  }
  return Object.fromEntries(entries);
}
