import { isDeepStrictEqual } from 'node:util';
import {
  detailsSchema,
  COLLECTION_NAMES,
  emptyScenario,
  type Collection,
  type ScenarioInputs,
} from '../../shared/scenario/scenario-inputs.ts';
import type { Connection } from './connection.ts';
import {
  changesBetween,
  discardRecordsAfter,
  readRecords,
  stageRecords,
  type RecordChanges,
  type Revision,
} from './records.ts';
import { readJson, writeJson } from './stored-json.ts';

const DETAILS = 'the scenario’s details';

const IN_FORCE = `scenarios JOIN revisions
  ON revisions.scenario_id = scenarios.id AND revisions.revision = scenarios.revision
  AND details IS NOT NULL`;

/**
 * Scenarios, each a line of revisions of which one is in force. A change of any size is written
 * in slices as the next revision, and takes effect in one small step; Undo steps back.
 * Only one change may be under way at a time.
 */
export class Scenarios {
  readonly #connection: Connection;

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  /** One whose details are damaged is listed too, so that opening it can say what is wrong. */
  list(): { id: number; name: string }[] {
    return this.#connection.all(
      `SELECT id,
         coalesce(iif(json_valid(details), CAST(details ->> 'name' AS TEXT), NULL), 'Scenario ' || id) AS name
       FROM ${IN_FORCE} ORDER BY id`,
    );
  }

  /** Undefined for a scenario that is deleted, or never was. */
  async read(scenarioId: number): Promise<ScenarioInputs | undefined> {
    const row = this.#connection.get<{ revision: number; details: string; historyId: number }>(
      `SELECT scenarios.revision, details, history_id AS historyId FROM ${IN_FORCE}
       WHERE id = :scenarioId`,
      { scenarioId },
    );
    if (!row) return undefined;
    const { revision, details, historyId } = row;
    const inputs = { ...emptyScenario(readJson(detailsSchema, details, DETAILS)), historyId };
    for (const name of COLLECTION_NAMES) {
      const records = await readRecords(this.#connection, { scenarioId, revision }, name);
      Object.assign(inputs, { [name]: records });
    }
    return inputs;
  }

  /** An id for a scenario, which comes to exist with its first change. */
  reserveId(): number {
    return this.#connection.insert('INSERT INTO scenarios (revision) VALUES (0)');
  }

  /** What must be written to turn `before` into `after`, or undefined where they are the same. */
  async difference(
    before: ScenarioInputs | undefined,
    after: ScenarioInputs,
  ): Promise<Difference | undefined> {
    const base = before ?? emptyScenario(after.details);
    const changes = new Map<Collection, RecordChanges<unknown>>();
    for (const name of COLLECTION_NAMES) {
      changes.set(name, await changesBetween<unknown>(base[name], after[name]));
    }
    const isSame =
      before?.historyId === after.historyId &&
      isDeepStrictEqual(before.details, after.details) &&
      [...changes.values()].every(({ length }) => length === 0);
    return isSame ? undefined : { base, after, changes };
  }

  /**
   * Writes the next revision, in place of any that were undone, without putting it in force.
   * Gives the inputs as that revision has them.
   */
  async stage(
    scenarioId: number,
    { base, after, changes }: Difference,
    signal?: AbortSignal,
  ): Promise<ScenarioInputs> {
    const next = await this.#startRevision(scenarioId, signal);
    const staged = { ...after };
    for (const [collection, ofCollection] of changes) {
      const at = { ...next, collection };
      const records = stageRecords(this.#connection, at, base[collection], ofCollection, signal);
      Object.assign(staged, { [collection]: await records });
    }
    this.#endRevision(next, after);
    return staged;
  }

  async stageDeletion(scenarioId: number): Promise<void> {
    this.#endRevision(await this.#startRevision(scenarioId));
  }

  /** Puts the next revision in force, or the one before. */
  step(scenarioId: number, by: 1 | -1): void {
    this.#connection.durably(() =>
      this.#connection.run(
        'UPDATE scenarios SET revision = revision + :by WHERE id = :scenarioId',
        {
          scenarioId,
          by,
        },
      ),
    );
  }

  async #startRevision(scenarioId: number, signal?: AbortSignal): Promise<Revision> {
    const [current] = this.#connection.all<Revision>(
      'SELECT id AS scenarioId, revision FROM scenarios WHERE id = :scenarioId',
      { scenarioId },
    );
    await discardRevisionsAfter(this.#connection, current, signal);
    return { scenarioId, revision: current.revision + 1 };
  }

  #endRevision(at: Revision, inputs?: ScenarioInputs): void {
    this.#connection.run(
      'INSERT INTO revisions VALUES (:scenarioId, :revision, :details, :historyId)',
      {
        ...at,
        details: inputs ? writeJson(detailsSchema, inputs.details, DETAILS) : null,
        historyId: inputs?.historyId ?? null,
      },
    );
  }
}

interface Difference {
  base: ScenarioInputs;
  after: ScenarioInputs;
  changes: Map<Collection, RecordChanges<unknown>>;
}

export async function discardRevisionsAfter(
  connection: Connection,
  at: Revision,
  signal?: AbortSignal,
): Promise<void> {
  connection.run(
    'DELETE FROM revisions WHERE scenario_id = :scenarioId AND revision > :revision',
    at,
  );
  await discardRecordsAfter(connection, at, signal);
}
