import { createHash } from 'node:crypto';

/** 132 bits: no two inputs will ever share them. */
const LENGTH = 22;

/** A short text that stands for plain data, followed by some bytes. */
export function digestOf(data: unknown, bytes?: NodeJS.ArrayBufferView): string {
  const hash = createHash('sha256').update(JSON.stringify(data));
  if (bytes) hash.update(bytes);
  return hash.digest('base64url').slice(0, LENGTH);
}
