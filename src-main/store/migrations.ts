import type Sqlite from 'better-sqlite3';
import { renewDigests } from './renew-digests.ts';

/** SQL, or a function for what SQL cannot do. */
export type Migration = string | ((database: Sqlite.Database) => void);

/**
 * The schema, as the steps that build it. A database records how many it has had, in its
 * `user_version`. Once released, a step is never edited: add another. docs/storage.md explains it.
 */
export const MIGRATIONS: readonly Migration[] = [
  `
  CREATE TABLE preferences (key TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;

  CREATE TABLE import_mappings (
    kind TEXT NOT NULL,
    shape TEXT NOT NULL,
    mapping TEXT NOT NULL,
    PRIMARY KEY (kind, shape)
  ) STRICT;

  CREATE TABLE histories (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    digest TEXT, -- NULL until all its items are written
    summary TEXT NOT NULL,
    season TEXT NOT NULL
  ) STRICT;

  CREATE TABLE history_items (
    history_id INTEGER NOT NULL REFERENCES histories,
    position INTEGER NOT NULL,
    item TEXT NOT NULL,
    description TEXT,
    digest TEXT NOT NULL,
    start INTEGER NOT NULL,
    total REAL NOT NULL,
    out_of_stock TEXT,
    demand BLOB NOT NULL, -- little-endian 64-bit floats
    PRIMARY KEY (history_id, position)
  ) STRICT;

  CREATE TABLE scenarios (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    revision INTEGER NOT NULL -- the one in force; 0 before the first
  ) STRICT;

  CREATE TABLE revisions (
    scenario_id INTEGER NOT NULL REFERENCES scenarios,
    revision INTEGER NOT NULL,
    details TEXT, -- NULL in a revision that deletes the scenario
    history_id INTEGER REFERENCES histories,
    PRIMARY KEY (scenario_id, revision)
  ) STRICT;

  CREATE TABLE records (
    scenario_id INTEGER NOT NULL REFERENCES scenarios,
    collection TEXT NOT NULL,
    key TEXT NOT NULL,
    added_in INTEGER NOT NULL, -- in force from this revision
    removed_in INTEGER, -- until just before this one
    position INTEGER NOT NULL,
    value TEXT NOT NULL,
    PRIMARY KEY (scenario_id, collection, key, added_in)
  ) STRICT;
  CREATE INDEX records_added ON records (scenario_id, added_in);
  CREATE INDEX records_removed ON records (scenario_id, removed_in) WHERE removed_in IS NOT NULL;

  CREATE TABLE placed_plans (id INTEGER PRIMARY KEY AUTOINCREMENT) STRICT;

  CREATE TABLE placed_lines (
    id INTEGER PRIMARY KEY,
    plan_id INTEGER NOT NULL REFERENCES placed_plans,
    line TEXT NOT NULL
  ) STRICT;
  CREATE INDEX placed_lines_of_plan ON placed_lines (plan_id);

  CREATE TABLE backtests (
    scenario_id INTEGER PRIMARY KEY REFERENCES scenarios,
    input_hash TEXT NOT NULL,
    backtest TEXT NOT NULL
  ) STRICT;
  `,

  // Schema 2 may hold inputs that release 0.1.0 would plan without, such as lost sales.
  renewDigests,

  // The pooled season depends on a scenario's groups and promotions, so no history can hold it.
  'ALTER TABLE histories DROP COLUMN season',
];
