import { appendFileSync, mkdirSync, renameSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { StoreError } from '../store/store-error.ts';

const LARGEST_LOG_BYTES = 1_000_000;

/** A text file that a planner can send with a bug report, so it never holds their data. */
export class Log {
  readonly path: string;

  constructor(path: string) {
    this.path = path;
  }

  write(level: 'info' | 'error', message: string): void {
    try {
      mkdirSync(dirname(this.path), { recursive: true });
      const size = statSync(this.path, { throwIfNoEntry: false })?.size ?? 0;
      if (size > LARGEST_LOG_BYTES) renameSync(this.path, `${this.path}.old`);
      appendFileSync(this.path, `${new Date().toISOString()} ${level} ${message}\n`);
    } catch {
      // A full or read-only disk is reported by whatever else fails on it.
    }
  }

  /** Gives the error's kind and place. Its message is left out, since that can quote a cell. */
  failure(operation: string, error: unknown): void {
    this.write('error', `${operation} failed: ${withoutMessage(error)}`);
  }
}

const STACK_FRAME = /^ {4}at .*(\.[cm]?[jt]s|node:\S+):\d+:\d+\)?$/;

function withoutMessage(error: unknown): string {
  if (!(error instanceof Error)) return `a thrown ${typeof error}`;
  const code = error instanceof StoreError ? error.fault : (error as NodeJS.ErrnoException).code;
  const stack = (error.stack ?? '').replace(error.message, '');
  const frames = stack.split('\n').filter((line) => STACK_FRAME.test(line));
  return [code ? `${error.name} (${code})` : error.name, ...frames].join('\n');
}
