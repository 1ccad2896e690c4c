import Sqlite from 'better-sqlite3';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, temporaryFolder } from '../harness.ts';

export const databaseIn = (dataFolder: string) => join(dataFolder, 'basesurge.db');

export const logOf = (dataFolder: string) =>
  readFileSync(join(dataFolder, 'logs', 'basesurge.log'), 'utf8');

/** SQLite's verdict on a copy, so that the app still finds its files as a crash left them. */
export function expectSoundDatabases(dataFolder: string) {
  const copy = temporaryFolder();
  const filter = (path: string) => path === dataFolder || /\.db(-wal)?$/.test(path);
  cpSync(dataFolder, copy, { recursive: true, filter });
  for (const name of ['basesurge.db', 'results.db']) {
    const database = new Sqlite(join(copy, name), { fileMustExist: true });
    try {
      expect(database.pragma('integrity_check', { simple: true }), name).toBe('ok');
      expect(database.pragma('foreign_key_check'), name).toEqual([]);
    } finally {
      database.close();
    }
  }
}
