import { accessSync, constants, existsSync, mkdirSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { backUpBeforeMigration, listBackups } from './backups.ts';
import { APPLICATION_ID, databasePath, faultOf, schemaVersion } from './database-file.ts';
import { MIGRATIONS } from './migrations.ts';
import { StoreError, explainStoreFailure } from './store-error.ts';

/** Waiting for a lock blocks the main process, and no other program should hold one. */
const LOCK_TIMEOUT_MS = 1000;
const CACHE_KB = 32_000;
const LARGEST_IDLE_LOG_BYTES = 16_000_000;

/** Opens or creates the database and brings its schema up to date, or throws a StoreError. */
export function openDatabase(folder: string, migrations = MIGRATIONS): Sqlite.Database {
  let database: Sqlite.Database | undefined;
  try {
    const path = databasePath(folder);
    mkdirSync(folder, { recursive: true });
    // SQLite would open a read-only database without a word, and fail at the first save.
    for (const needed of [folder, path].filter(existsSync)) accessSync(needed, constants.W_OK);
    const existed = existsSync(path);
    database = new Sqlite(path, { timeout: LOCK_TIMEOUT_MS });

    const fault = faultOf(database, migrations);
    if (fault) throw new StoreError(fault, folder);
    const wasEmptied = existed && schemaVersion(database) === 0 && listBackups(folder).length > 0;
    if (wasEmptied) throw new StoreError('damaged', folder);

    configure(database);
    migrate(database, folder, migrations);
    return database;
  } catch (error) {
    database?.close();
    throw explainStoreFailure(error, folder);
  }
}

function configure(database: Sqlite.Database): void {
  database.pragma('journal_mode = WAL');
  database.pragma('synchronous = NORMAL');
  // On macOS only this makes a sync reach the disk itself.
  database.pragma('fullfsync = ON');
  database.pragma('foreign_keys = ON');
  database.pragma(`cache_size = -${CACHE_KB}`);
  database.pragma(`journal_size_limit = ${LARGEST_IDLE_LOG_BYTES}`);
}

/** In one transaction, so that a failure leaves the old version whole. */
function migrate(database: Sqlite.Database, folder: string, migrations: readonly string[]): void {
  const version = schemaVersion(database);
  if (version === migrations.length) return;
  if (version > 0) backUpBeforeMigration(database, folder);
  database.transaction(() => {
    for (const migration of migrations.slice(version)) database.exec(migration);
    database.pragma(`application_id = ${APPLICATION_ID}`);
    database.pragma(`user_version = ${migrations.length}`);
  })();
}
