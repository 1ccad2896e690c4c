import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { InputError } from '../../../shared/basics/input-error.ts';

const CHUNK_BYTES = 1 << 18;

const CAUSES = new Map([
  ['ENOENT', 'does not exist. Check its name and its folder.'],
  ['ENOTDIR', 'does not exist. Check its name and its folder.'],
  ['EACCES', 'may not be read. Check its permissions.'],
  ['EPERM', 'may not be read. Check its permissions.'],
  ['EBUSY', 'is locked by another program. Close it there.'],
]);

function orRefuse<Result>(name: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new InputError(`${name} ${CAUSES.get(code ?? '') ?? `cannot be read: ${message}`}`);
  }
}

export interface FileBytes {
  size: number;
  /** Changes when the file does. */
  version: string;
  /** The whole file, from its start each time. */
  chunks(): Generator<Buffer>;
}

export function fileBytes(path: string, name: string): FileBytes {
  const stats = orRefuse(name, () => statSync(path));
  if (!stats.isFile()) {
    throw new InputError(
      `${name} is ${stats.isDirectory() ? 'a folder' : 'a stream'}, not a file. Choose a file.`,
    );
  }
  return {
    size: stats.size,
    version: `${path} ${stats.size} ${stats.mtimeMs}`,
    *chunks() {
      const file = orRefuse(name, () => openSync(path, 'r'));
      try {
        for (;;) {
          const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
          const length = orRefuse(name, () => readSync(file, chunk));
          if (length === 0) return;
          yield chunk.subarray(0, length);
        }
      } finally {
        closeSync(file);
      }
    },
  };
}

export function refuseLarger(
  name: string,
  what: string,
  bytes: number,
  limit: number,
  fix: string,
): void {
  if (bytes <= limit) return;
  const megabytes = (count: number): string => `${Math.ceil(count / 1e6)} MB`;
  throw new InputError(
    `${name} ${what} ${megabytes(bytes)}, and the most that can be read is ${megabytes(limit)}. ${fix}`,
  );
}
