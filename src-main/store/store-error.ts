import { InputError } from '../../shared/basics/input-error.ts';

export type StoreFault = 'full' | 'read-only' | 'damaged' | 'newer' | 'in-use';

const CAUSES: Record<StoreFault, (folder: string) => string> = {
  full: (folder) =>
    `The disk that holds ${folder} is full, so nothing more can be saved. What was saved before is safe. Free some space and try again.`,
  'read-only': (folder) =>
    `Basesurge may not write to its data folder, ${folder}. Nothing in it was changed. Make the folder and its files writable and try again.`,
  damaged: (folder) =>
    `The database in ${folder} is damaged. Restore a backup: the damaged file is kept beside it.`,
  newer: (folder) =>
    `The database in ${folder} was saved by a newer version of Basesurge, and was left as it is. Install that version, or restore a backup made by this one.`,
  'in-use': (folder) =>
    `The database in ${folder} is in use by another program. Close that program and try again.`,
};

/** The database cannot be read or written, for a reason that the planner can fix. */
export class StoreError extends InputError {
  readonly fault: StoreFault;

  constructor(fault: StoreFault, folder: string, options?: ErrorOptions) {
    super(CAUSES[fault](folder), options);
    this.fault = fault;
  }
}

/** By the start of SQLite's or the system's error code. */
const FAULTS: [RegExp, StoreFault][] = [
  [/^(SQLITE_FULL|SQLITE_IOERR_(WRITE|SHMSIZE)|ENOSPC|EDQUOT|EFBIG)/, 'full'],
  [/^(SQLITE_(READONLY|CANTOPEN|PERM)|EACCES|EPERM|EROFS)/, 'read-only'],
  [/^SQLITE_(CORRUPT|NOTADB)/, 'damaged'],
  [/^(SQLITE_(BUSY|LOCKED)|EBUSY)/, 'in-use'],
];

/** A fault of the disk or the database in the planner's words; any other error as it is. */
export function explainStoreFailure(error: unknown, folder: string): unknown {
  const code = error instanceof Error && 'code' in error ? String(error.code) : '';
  const fault = FAULTS.find(([pattern]) => pattern.test(code))?.[1];
  return fault ? new StoreError(fault, folder, { cause: error }) : error;
}
