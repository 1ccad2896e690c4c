import { accessSync, constants, existsSync, mkdirSync } from 'node:fs';
import type Sqlite from 'better-sqlite3';
import { backUpBeforeMigration, listBackups } from './backups.ts';
import {
  APPLICATION_ID,
  configure,
  connect,
  databasePath,
  faultOf,
  schemaVersion,
} from './database-file.ts';
import { MIGRATIONS, type Migration } from './migrations.ts';
import { StoreError, explainStoreFailure } from './store-error.ts';

/** Opens or creates the database and brings its schema up to date, or throws a StoreError. */
export function openDatabase(folder: string, migrations = MIGRATIONS): Sqlite.Database {
  let database: Sqlite.Database | undefined;
  try {
    const path = databasePath(folder);
    mkdirSync(folder, { recursive: true });
    // SQLite would open a read-only database without a word, and fail at the first save.
    for (const needed of [folder, path].filter(existsSync)) accessSync(needed, constants.W_OK);
    const existed = existsSync(path);
    database = connect(path);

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

/** In one transaction, so that a failure leaves the old version whole. */
function migrate(
  database: Sqlite.Database,
  folder: string,
  migrations: readonly Migration[],
): void {
  const version = schemaVersion(database);
  if (version === migrations.length) return;
  if (version > 0) backUpBeforeMigration(database, folder);
  database.transaction(() => {
    for (const migration of migrations.slice(version)) {
      if (typeof migration === 'string') database.exec(migration);
      else migration(database);
    }
    database.pragma(`application_id = ${APPLICATION_ID}`);
    database.pragma(`user_version = ${migrations.length}`);
  })();
}
