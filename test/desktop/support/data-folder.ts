import Sqlite from 'better-sqlite3';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '../harness.ts';

export const databaseIn = (dataFolder: string) => join(dataFolder, 'basesurge.db');

export const logOf = (dataFolder: string) =>
  readFileSync(join(dataFolder, 'logs', 'basesurge.log'), 'utf8');

/** SQLite's verdict on a copy, so that the app still finds its files as a crash left them. */
export function integrityOf(dataFolder: string) {
  const copy = temporaryFolder();
  const filter = (path: string) => path === dataFolder || /basesurge\.db(-wal)?$/.test(path);
  cpSync(dataFolder, copy, { recursive: true, filter });
  const database = new Sqlite(databaseIn(copy), { fileMustExist: true });
  try {
    const isLinked = database.pragma('foreign_key_check').length === 0;
    return isLinked ? database.pragma('integrity_check', { simple: true }) : 'broken references';
  } finally {
    database.close();
  }
}
