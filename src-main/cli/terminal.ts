import { once } from 'node:events';
import type { ReportProgress } from '../../shared/basics/progress.ts';

const CLEAR_LINE = '\r\x1b[K';
const CHUNK_LENGTH = 1 << 16;

/** Users' text must not drive the terminal, nor break a table's rows. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}+/gu, ' ');
}

/** One line on standard error. */
export function warn(message: string): void {
  process.stderr.write(`${process.stderr.isTTY ? CLEAR_LINE : ''}${printable(message)}\n`);
}

/** A line of progress on standard error, shown only to a person and gone at the end. */
export function progressLine(label: string): ReportProgress {
  return (fraction) => {
    if (!process.stderr.isTTY) return;
    const text = fraction < 1 ? `${label} ${Math.floor(fraction * 100)}%` : '';
    process.stderr.write(CLEAR_LINE + text);
  };
}

/** Writes to standard output no faster than it is read. */
export async function printLines(lines: Iterable<string>): Promise<void> {
  let chunk = '';
  for (const line of lines) {
    chunk += `${line}\n`;
    if (chunk.length < CHUNK_LENGTH) continue;
    if (!process.stdout.write(chunk)) await once(process.stdout, 'drain');
    chunk = '';
  }
  process.stdout.write(chunk);
}

const MOST_WARNINGS = 20;

/** The first few of many like warnings, and then how many more `what`. */
export function warnOfSome(messages: string[], what: string): void {
  messages.slice(0, MOST_WARNINGS).forEach(warn);
  if (messages.length > MOST_WARNINGS) warn(`${messages.length - MOST_WARNINGS} more ${what}.`);
}
