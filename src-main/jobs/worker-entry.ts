import { dirname, extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** A worker's entry lies beside this file, with the same extension, in the source and in a build. */
export function workerEntry(name: 'utility-worker' | 'thread-worker'): string {
  const here = fileURLToPath(import.meta.url);
  return join(dirname(here), name + extname(here));
}
