import { closeSync, copyFileSync, existsSync, fsyncSync, mkdirSync, openSync } from 'node:fs';
import { readdirSync, renameSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { basename, join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { InputError } from '../../shared/basics/input-error.ts';
import {
  SUFFIXES,
  databasePath,
  faultOf,
  isUnreadable,
  removeDatabase,
  schemaVersion,
} from './database-file.ts';
import { explainStoreFailure } from './store-error.ts';

const KINDS = {
  daily: { label: 'Daily backup', kept: 5 },
  'before-update': { label: 'Before an update', kept: 2 },
  'before-restore': { label: 'Before a restore', kept: 2 },
};

type BackupKind = keyof typeof KINDS;

export interface Backup {
  path: string;
  kind: BackupKind;
  label: string;
  madeAt: Date;
}

const BACKUP_NAME = new RegExp(
  `^(${Object.keys(KINDS).join('|')})-(\\d{4}-\\d\\d-\\d\\d)T(\\d\\d)(\\d\\d)(\\d\\d\\.\\d{3})Z\\.db$`,
);

/** Newest first. */
export function listBackups(folder: string): Backup[] {
  const names = existsSync(backupFolder(folder)) ? readdirSync(backupFolder(folder)) : [];
  return names
    .flatMap((name) => {
      const match = BACKUP_NAME.exec(name);
      if (!match) return [];
      const [, prefix, day, ...time] = match;
      const kind = prefix as BackupKind;
      const path = join(backupFolder(folder), name);
      return {
        path,
        kind,
        label: KINDS[kind].label,
        madeAt: new Date(`${day}T${time.join(':')}Z`),
      };
    })
    .sort((a, b) => b.madeAt.getTime() - a.madeAt.getTime());
}

/** Unless that day has one already. Copies a few pages at a time, while the database is in use. */
export async function backUpDaily(
  database: Sqlite.Database,
  folder: string,
  now: Date,
): Promise<void> {
  const isToday = ({ kind, madeAt }: Backup): boolean =>
    kind === 'daily' && madeAt.toDateString() === now.toDateString();
  if (listBackups(folder).some(isToday)) return;
  const draft = freshDraft(folder);
  try {
    await copyInUse(database, draft);
    keep(draft, folder, 'daily', now);
  } finally {
    removeDatabase(draft);
  }
}

export function backUpBeforeMigration(database: Sqlite.Database, folder: string): void {
  backUpAtOnce(database, folder, 'before-update');
}

/** The store must be closed. The database that is replaced is kept, however damaged. */
export function restoreBackup(folder: string, backupPath: string): void {
  const path = databasePath(folder);
  const draft = `${path}.restoring`;
  try {
    removeDatabase(draft);
    copyFileSync(backupPath, draft);
    if (!ifSound(draft, () => undefined)) {
      throw new InputError(
        `${basename(backupPath)} is damaged, or is from a newer version of Basesurge, so nothing was restored. Choose another backup.`,
      );
    }
    flush(draft);
    const backedUp = ifSound(path, (current) => backUpAtOnce(current, folder, 'before-restore'));
    if (!backedUp) setAsideDatabase(folder);
    renameSync(draft, path);
  } catch (error) {
    throw explainStoreFailure(error, folder);
  } finally {
    removeDatabase(draft);
  }
}

/** Renames a closed database, so that the next opening starts afresh. Nothing is deleted. */
export function setAsideDatabase(folder: string): void {
  const path = databasePath(folder);
  const aside = join(folder, `set-aside-${stampOf(new Date())}.db`);
  try {
    for (const suffix of SUFFIXES) {
      if (existsSync(path + suffix)) renameSync(path + suffix, aside + suffix);
    }
  } catch (error) {
    throw explainStoreFailure(error, folder);
  }
}

/** Whether the file is a database that this version can use; if so, lends it to `use`. */
function ifSound(path: string, use: (database: Sqlite.Database) => void): boolean {
  let database: Sqlite.Database | undefined;
  try {
    database = new Sqlite(path, { fileMustExist: true });
    if (faultOf(database) || schemaVersion(database) === 0) return false;
    use(database);
    return true;
  } catch (error) {
    if (isUnreadable(error) || !existsSync(path)) return false;
    throw error;
  } finally {
    database?.close();
  }
}

async function copyInUse(database: Sqlite.Database, draft: string): Promise<void> {
  // SQLite ends with one blocking sync, which is short if the pages were flushed along the way.
  const file = await open(draft, 'w');
  const flushing = setInterval(() => void file.datasync().catch(() => undefined), 20);
  try {
    await database.backup(draft);
  } finally {
    clearInterval(flushing);
    await file.close();
  }
}

function backUpAtOnce(database: Sqlite.Database, folder: string, kind: BackupKind): void {
  const draft = freshDraft(folder);
  try {
    database.prepare('VACUUM INTO ?').run(draft);
    keep(draft, folder, kind, new Date());
  } finally {
    removeDatabase(draft);
  }
}

/** A backup gets its name only when it is whole, and only then does an older one go. */
function keep(draft: string, folder: string, kind: BackupKind, now: Date): void {
  flush(draft);
  renameSync(draft, join(backupFolder(folder), `${kind}-${stampOf(now)}.db`));
  const ofKind = listBackups(folder).filter((backup) => backup.kind === kind);
  for (const { path } of ofKind.slice(KINDS[kind].kept)) removeDatabase(path);
}

function freshDraft(folder: string): string {
  const draft = join(backupFolder(folder), 'unfinished.db');
  mkdirSync(backupFolder(folder), { recursive: true });
  removeDatabase(draft);
  return draft;
}

function flush(path: string): void {
  const file = openSync(path, 'r+');
  try {
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
}

function backupFolder(folder: string): string {
  return join(folder, 'backups');
}

function stampOf(time: Date): string {
  return time.toISOString().replaceAll(':', '');
}
