import { createHash, hash } from 'node:crypto';

/** 132 bits: no two inputs will ever share them. */
const LENGTH = 22;

/** A short text that stands for plain data, followed by some bytes. Equal data gets the same one. */
export function digestOf(data: unknown, bytes?: NodeJS.ArrayBufferView): string {
  const text = canonical(data);
  const digest = bytes
    ? createHash('sha256').update(text).update(bytes).digest('base64url')
    : hash('sha256', text, 'base64url');
  return digest.slice(0, LENGTH);
}

/**
 * Like JSON, with an object's keys sorted. It also tells apart what JSON would not: NaN from
 * Infinity, and the contents of maps and sets.
 */
function canonical(data: unknown): string {
  if (typeof data === 'string') return JSON.stringify(data);
  if (typeof data !== 'object' || data === null) return String(data);
  let text = '';
  if (Symbol.iterator in data) {
    for (const value of data as Iterable<unknown>) text += `${canonical(value)},`;
    return `[${text}]`;
  }
  for (const key of Object.keys(data).sort()) {
    const value = (data as Record<string, unknown>)[key];
    if (value !== undefined) text += `${key.length}:${key}${canonical(value)},`;
  }
  return `{${text}}`;
}
