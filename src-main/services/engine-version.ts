import { readFileSync } from 'node:fs';
import { digestOf } from '../digest.ts';
import { workerEntry } from '../jobs/worker-entry.ts';

/**
 * Changes whenever the code that solves may have: in a build, the worker's entry holds that code
 * or names it by its hash. So no result outlives its engine, even if nobody raised the version.
 */
export function engineVersion(appVersion: string): string {
  return digestOf(appVersion, readFileSync(workerEntry('utility-worker')));
}
