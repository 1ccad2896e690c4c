import { isDeepStrictEqual } from 'node:util';
import {
  COLLECTIONS,
  type Collected,
  type Collection,
} from '../../shared/scenario/scenario-inputs.ts';
import { forEachInSlices, inSlices, mapInSlices } from '../slices.ts';
import type { Connection } from './connection.ts';
import { readJson, writeJson } from './stored-json.ts';

// A record is in force from the revision that added it until the one that removed it. So rows
// written for the next revision change nothing until the scenario moves to that revision.

// Not an interface, so that it can be passed as a query's parameters.
export type Revision = { scenarioId: number; revision: number };

/** What to write so that one collection becomes another: a key's new value, or none to remove it. */
export type RecordChanges<Value> = [key: string, value: Value | undefined][];

/** Records are ordered by when their key was first added. No revision adds this many. */
const POSITIONS_PER_REVISION = 2 ** 26;

export async function readRecords<Name extends Collection>(
  connection: Connection,
  at: Revision,
  collection: Name,
): Promise<Map<string, Collected[Name]>> {
  const rows = connection.scan<{ cursor: string; position: number; value: string }>(
    `SELECT key AS cursor, position, value FROM records
     WHERE scenario_id = :scenarioId AND collection = :collection AND key > :after
       AND added_in <= :revision AND (removed_in IS NULL OR removed_in > :revision)
     ORDER BY key`,
    { ...at, collection, after: '' },
  );
  const { schema } = COLLECTIONS[collection];
  const parsed = await mapInSlices(rows, (row) => ({
    ...row,
    value: readJson(schema, row.value, nameOfRecord(collection, row.cursor)),
  }));
  parsed.sort((a, b) => a.position - b.position);
  const records = new Map<string, Collected[Name]>();
  await forEachInSlices(parsed, ({ cursor, value }) => records.set(cursor, value));
  return records;
}

function nameOfRecord(collection: Collection, key: string): string {
  return `“${key}” among the ${collection.replace(/[A-Z]/, (capital) => ` ${capital.toLowerCase()}`)}`;
}

export async function changesBetween<Value>(
  before: ReadonlyMap<string, Value>,
  after: ReadonlyMap<string, Value>,
): Promise<RecordChanges<Value>> {
  const changes: RecordChanges<Value> = [];
  if (before === after) return changes;
  await forEachInSlices(before.keys(), (key) => {
    if (!after.has(key)) changes.push([key, undefined]);
  });
  await forEachInSlices(after, ([key, value]) => {
    if (!isDeepStrictEqual(before.get(key), value)) changes.push([key, value]);
  });
  return changes;
}

/** Writes `changes` as part of the revision `next`, and gives the records as it will have them. */
export async function stageRecords<Value>(
  connection: Connection,
  next: Revision & { collection: Collection },
  before: ReadonlyMap<string, Value>,
  changes: RecordChanges<Value>,
  signal?: AbortSignal,
): Promise<ReadonlyMap<string, Value>> {
  if (changes.length === 0) return before;
  const records = new Map(before);
  const { schema } = COLLECTIONS[next.collection];
  let nextPosition = next.revision * POSITIONS_PER_REVISION;

  function stage([key, value]: RecordChanges<Value>[number]): void {
    const replaced = connection.get<{ position: number }>(
      `UPDATE records SET removed_in = :revision
       WHERE scenario_id = :scenarioId AND collection = :collection AND key = :key
         AND removed_in IS NULL
       RETURNING position`,
      { ...next, key },
    );
    if (value === undefined) return void records.delete(key);
    connection.run(
      `INSERT INTO records (scenario_id, collection, key, added_in, position, value)
       VALUES (:scenarioId, :collection, :key, :revision, :position, :value)`,
      {
        ...next,
        key,
        position: replaced?.position ?? nextPosition++,
        value: writeJson(schema, value, nameOfRecord(next.collection, key)),
      },
    );
    records.set(key, value);
  }

  await inSlices(changes, (slice) => connection.atomically(() => slice.forEach(stage)), signal);
  return records;
}

/** Takes back all that was written for later revisions: those undone, and one never finished. */
export async function discardRecordsAfter(
  connection: Connection,
  at: Revision,
  signal?: AbortSignal,
): Promise<void> {
  const later = (column: string): string => `scenario_id = :scenarioId AND ${column} > :revision`;
  await connection.deleteInSlices('records', later('added_in'), at, signal);
  const action = 'UPDATE records SET removed_in = NULL';
  await connection.sweep({ action, table: 'records', where: later('removed_in') }, at, signal);
}
