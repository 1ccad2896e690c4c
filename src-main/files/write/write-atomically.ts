import { randomUUID } from 'node:crypto';
import { access, constants, open, realpath, rename, rm, stat } from 'node:fs/promises';
import { writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { explainWriteFailure } from './write-failure.ts';

type Chunk = string | Uint8Array;
export type FileContents = Chunk | Iterable<Chunk> | AsyncIterable<Chunk>;

/**
 * Writes beside `path` and then renames, so that `path` holds either its old contents or all of
 * the new. What the planner can fix (a locked file, a full disk) is thrown as an InputError.
 */
export async function writeAtomically(path: string, contents: FileContents): Promise<void> {
  // Through a link, the file behind it is replaced and the link stays.
  const target = await realpath(path).catch(() => path);
  const draft = join(dirname(target), `.basesurge-${randomUUID()}.tmp`);
  try {
    const mode = await modeToKeep(target);
    await writeDurably(draft, contents, mode);
    await renamePatiently(draft, target);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw explainWriteFailure(error, { name: basename(path), folder: dirname(path), draft });
  }
}

/** The permissions of the file being replaced. A rename would not respect a read-only one. */
async function modeToKeep(path: string): Promise<number | undefined> {
  const existing = await stat(path).catch(() => undefined);
  if (!existing) return undefined;
  await access(path, constants.W_OK);
  return existing.mode;
}

async function writeDurably(path: string, contents: FileContents, mode?: number): Promise<void> {
  const file = await open(path, 'wx', mode);
  try {
    await writeFile(file, contents);
    await file.sync();
  } finally {
    await file.close();
  }
}

const PAUSES_MS = [50, 150, 300];

/** On Windows a virus scanner holds a new file for a moment, which is not worth an error. */
async function renamePatiently(from: string, to: string): Promise<void> {
  for (const pause of PAUSES_MS) {
    try {
      return await rename(from, to);
    } catch {
      await sleep(pause);
    }
  }
  return rename(from, to);
}
