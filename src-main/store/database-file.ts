import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { MIGRATIONS } from './migrations.ts';
import type { StoreFault } from './store-error.ts';

/** "BSRG", which marks an SQLite file as Basesurge's. */
export const APPLICATION_ID = 0x42535247;

/** A database and the files that SQLite keeps beside it. */
export const SUFFIXES = ['-wal', '-shm', '-journal', ''];

/** Waiting for a lock blocks the main process, and no other program should hold one. */
const LOCK_TIMEOUT_MS = 1000;
const CACHE_KB = 2000;
const LARGEST_IDLE_LOG_BYTES = 16_000_000;

export function databasePath(folder: string): string {
  return join(folder, 'basesurge.db');
}

export function connect(path: string): Sqlite.Database {
  return new Sqlite(path, { timeout: LOCK_TIMEOUT_MS });
}

/** Writes to the file, so it comes after the checks. */
export function configure(database: Sqlite.Database): void {
  database.pragma('journal_mode = WAL');
  database.pragma('synchronous = NORMAL');
  // On macOS only this makes a sync reach the disk itself.
  database.pragma('fullfsync = ON');
  database.pragma('foreign_keys = ON');
  keepCacheSmall(database);
  database.pragma(`journal_size_limit = ${LARGEST_IDLE_LOG_BYTES}`);
}

/** The system caches the file too, and filling a large cache makes a first read three times slower. */
function keepCacheSmall(database: Sqlite.Database): void {
  database.pragma(`cache_size = -${CACHE_KB}`);
}

export function removeDatabase(path: string): void {
  for (const suffix of SUFFIXES) if (existsSync(path + suffix)) rmSync(path + suffix);
}

export function isUnreadable(error: unknown): boolean {
  return error instanceof Sqlite.SqliteError && /CORRUPT|NOTADB/.test(error.code);
}

export function passesCheck(database: Sqlite.Database): boolean {
  keepCacheSmall(database);
  return database.pragma('quick_check(1)', { simple: true }) === 'ok';
}

/** How many migrations the database has had. */
export function schemaVersion(database: Sqlite.Database): number {
  return database.pragma('user_version', { simple: true }) as number;
}

/** What keeps this version from using a database. Only reads it. */
export function faultOf(
  database: Sqlite.Database,
  migrations = MIGRATIONS,
): StoreFault | undefined {
  const isBlank = database.prepare('SELECT 1 FROM sqlite_schema').get() === undefined;
  if (isBlank) return undefined;
  if (database.pragma('application_id', { simple: true }) !== APPLICATION_ID) return 'damaged';
  if (schemaVersion(database) > migrations.length) return 'newer';
  return passesCheck(database) ? undefined : 'damaged';
}
