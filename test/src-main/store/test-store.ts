import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { onTestFinished } from 'vitest';
import { startingScenario } from '../../../shared/scenario/placeholders.ts';
import { collect } from '../../../shared/scenario/scenario-inputs.ts';
import { databasePath } from '../../../src-main/store/database-file.ts';
import { openStore } from '../../../src-main/store/store.ts';

export function openForTest(folder) {
  const store = openStore(folder);
  onTestFinished(() => store.close());
  return store;
}

/** A scenario whose items are named 0, 1, 2 …, each with that much on hand. */
export function scenarioOf(name, itemCount, onHand = 0) {
  const items = Array.from({ length: itemCount }, (_, k) => ({ item: String(k), onHand }));
  return { ...startingScenario(name, 'EUR'), items: collect('items', items) };
}

export async function save({ scenarios }, id, inputs) {
  const difference = await scenarios.difference(await scenarios.read(id), inputs);
  const saved = await scenarios.stage(id, difference);
  scenarios.step(id, 1);
  return saved;
}

/** Adds a scenario to the database in `folder`, and closes it again. */
export async function addScenario(folder, name, itemCount = 3) {
  const store = openStore(folder);
  await save(store, store.scenarios.reserveId(), scenarioOf(name, itemCount));
  store.close();
}

export function scenarioNames(folder) {
  const store = openStore(folder);
  const names = store.scenarios.list().map(({ name }) => name);
  store.close();
  return names;
}

/** Looks into the database from outside the store. */
export function inspect(folder, look) {
  const database = new Sqlite(databasePath(folder));
  try {
    return look(database);
  } finally {
    database.close();
  }
}

export const countRows = (folder, table) =>
  inspect(folder, (database) => database.prepare(`SELECT count(*) FROM ${table}`).pluck().get());

export function filesIn(folder) {
  const files = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isFile());
  return Object.fromEntries(
    files.map(({ name }) => [name, readFileSync(join(folder, name), 'hex')]),
  );
}
