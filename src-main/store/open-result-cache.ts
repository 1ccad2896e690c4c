import { join } from 'node:path';
import type Sqlite from 'better-sqlite3';
import {
  configure,
  connect,
  isUnreadable,
  passesCheck,
  removeDatabase,
  schemaVersion,
} from './database-file.ts';

// Results outweigh their inputs several times, and can all be worked out again. In a file of their
// own they stay out of the backups, and need no migrations: a file that will not do is replaced.

/** Raise it with any change to the schema below, or to the shape of a result's summary. */
const VERSION = 7;
/** Four times the usual size: reports pack closely, and the check at launch takes fewer reads. */
const PAGE_BYTES = 16_384;

const SCHEMA = `
  CREATE TABLE results (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    input_hash TEXT NOT NULL UNIQUE,
    summary TEXT NOT NULL
  ) STRICT;

  -- Apart from the summaries, all of which are read when a scenario opens.
  CREATE TABLE reports (
    result_id INTEGER PRIMARY KEY REFERENCES results ON DELETE CASCADE,
    result TEXT NOT NULL,
    comparison TEXT NOT NULL -- the rest of the policy report
  ) STRICT;

  CREATE TABLE latest_results (
    scenario_id INTEGER NOT NULL,
    item TEXT NOT NULL,
    result_id INTEGER NOT NULL REFERENCES results,
    PRIMARY KEY (scenario_id, item)
  ) STRICT;
  CREATE INDEX latest_results_by_result ON latest_results (result_id);

  PRAGMA user_version = ${VERSION};
`;

export function openResultCache(folder: string): Sqlite.Database {
  const path = join(folder, 'results.db');
  if (!isUsable(path)) removeDatabase(path);
  const cache = connect(path);
  try {
    cache.pragma(`page_size = ${PAGE_BYTES}`);
    configure(cache);
    if (schemaVersion(cache) === 0) cache.transaction(() => cache.exec(SCHEMA))();
    return cache;
  } catch (error) {
    cache.close();
    throw error;
  }
}

function isUsable(path: string): boolean {
  const cache = connect(path);
  try {
    return schemaVersion(cache) === VERSION && passesCheck(cache);
  } catch (error) {
    if (isUnreadable(error)) return false;
    throw error;
  } finally {
    cache.close();
  }
}
