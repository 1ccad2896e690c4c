import { readdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { InputError } from '../../../shared/basics/input-error.ts';
import type { History } from '../../../shared/demand/history.ts';
import { readTable } from '../../../src-main/files/read/read-table.ts';

async function historyIn(path: string): Promise<History | undefined> {
  const request = {
    source: { path, name: basename(path) },
    kind: 'history',
    locale: 'en',
  } as const;
  try {
    const { table, preview } = await readTable(request);
    if (preview.likelyKind !== 'history') return undefined;
    if (table?.history.calendar.period !== 'day') return table?.history;
    return (await readTable({ ...request, mapping: { period: 'week' } })).table?.history;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The histories in the files and folders that are named on the command line. Days are added up by week. */
export async function* namedHistories(): AsyncGenerator<[name: string, history: History]> {
  const paths = process.argv
    .slice(2)
    .flatMap((path) =>
      statSync(path).isDirectory() ? readdirSync(path).map((name) => join(path, name)) : path,
    )
    .filter((path) => /\.(csv|xlsx)$/i.test(path));
  if (paths.length === 0) {
    console.error('Name demand files, or a folder of them.');
    process.exit(2);
  }
  for (const path of paths) {
    const history = await historyIn(path);
    if (history) yield [basename(path), history];
    else console.log(`${basename(path)} does not read as a demand history without questions.`);
  }
}

/** The items that are known both before period `start` and from it on. */
export function knownAround({ items }: History, start: number) {
  return items.filter(
    (item) =>
      item.start < start && item.start + item.demand.findLastIndex((units) => units >= 0) > start,
  );
}
