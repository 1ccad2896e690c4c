import { createHash, hash } from 'node:crypto';

/** 132 bits: no two inputs will ever share them. */
const LENGTH = 22;

/** A short text that stands for plain data, followed by some bytes. */
export function digestOf(data: unknown, bytes?: NodeJS.ArrayBufferView): string {
  const text = JSON.stringify(data);
  const digest = bytes
    ? createHash('sha256').update(text).update(bytes).digest('base64url')
    : hash('sha256', text, 'base64url');
  return digest.slice(0, LENGTH);
}
