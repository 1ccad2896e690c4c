import { join } from 'node:path';
import type Sqlite from 'better-sqlite3';
import { MIGRATIONS } from './migrations.ts';
import type { StoreFault } from './store-error.ts';

/** "BSRG", which marks an SQLite file as Basesurge's. */
export const APPLICATION_ID = 0x42535247;

export function databasePath(folder: string): string {
  return join(folder, 'basesurge.db');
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
  return database.pragma('quick_check(1)', { simple: true }) === 'ok' ? undefined : 'damaged';
}
