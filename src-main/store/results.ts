import { isSkipped, type ItemResult } from '../../shared/planning/item-plan.ts';
import type { ItemReport } from '../../shared/planning/item-reports.ts';
import { summariseResult, type ResultSummary } from '../../shared/scenario/result-summary.ts';
import { forEachInSlices, inSlices, listInSlices } from '../slices.ts';
import type { Connection } from './connection.ts';

export interface StoredResult extends ResultSummary {
  id: number;
  /** Of all that the result depends on. */
  inputHash: string;
}

/** An item's inputs, by their hash. */
export interface Wanted {
  item: string;
  inputHash: string;
}

export interface Solved extends Wanted {
  report: ItemReport;
}

interface SummaryRow {
  id: number;
  inputHash: string;
  summary: string;
}

/**
 * Results, each stored once under the hash of its inputs, and which one each item of a scenario
 * had last. All of it can be worked out again, so none of it is worth a wait for the disk.
 */
export class Results {
  readonly #connection: Connection;

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  /** By item, whether or not its inputs have changed since. Failed work is left to be tried again. */
  async readLatest(scenarioId: number): Promise<Map<string, StoredResult>> {
    const rows = this.#connection.scan<SummaryRow & { cursor: string }>(
      `SELECT item AS cursor, id, input_hash AS inputHash, summary
       FROM latest_results JOIN results ON id = result_id
       WHERE scenario_id = :scenarioId AND item > :after ORDER BY item`,
      { scenarioId, after: '' },
    );
    const latest = new Map<string, StoredResult>();
    await forEachInSlices(rows, (row) => {
      const result = storedResult(row);
      if (!result.failed) latest.set(row.cursor, result);
    });
    return latest;
  }

  readWhole({ id }: StoredResult): ItemResult {
    const sql = 'SELECT result FROM reports WHERE result_id = :id';
    return JSON.parse(this.#connection.all<{ result: string }>(sql, { id })[0].result);
  }

  readReport(stored: StoredResult): ItemReport {
    const plan = this.readWhole(stored);
    if (isSkipped(plan)) return plan;
    const sql = 'SELECT comparison FROM reports WHERE result_id = :id';
    const [{ comparison }] = this.#connection.all<{ comparison: string }>(sql, { id: stored.id });
    return { plan, ...JSON.parse(comparison) };
  }

  /** Stores each result, as its item's latest. Gives them by item. */
  save(scenarioId: number, solved: Solved[]): Map<string, StoredResult> {
    return this.#setLatest(scenarioId, solved, ({ inputHash, report }) => {
      const { plan: result, ...comparison } = isSkipped(report) ? { plan: report } : report;
      const summary = summariseResult(result);
      const [{ id }] = this.#connection.all<{ id: number }>(
        `INSERT INTO results (input_hash, summary) VALUES (:inputHash, :summary)
         ON CONFLICT DO UPDATE SET summary = :summary RETURNING id`,
        { inputHash, summary: JSON.stringify(summary) },
      );
      this.#connection.run('REPLACE INTO reports VALUES (:id, :result, :comparison)', {
        id,
        result: JSON.stringify(result),
        comparison: JSON.stringify(comparison),
      });
      return { ...summary, id, inputHash };
    });
  }

  /** Makes results that exist already, for any scenario, these items' latest. Gives those found. */
  reuse(scenarioId: number, wanted: Wanted[]): Map<string, StoredResult> {
    return this.#setLatest(scenarioId, wanted, ({ inputHash }) => {
      const row = this.#connection.get<SummaryRow>(
        'SELECT id, input_hash AS inputHash, summary FROM results WHERE input_hash = :inputHash',
        { inputHash },
      );
      const result = row && storedResult(row);
      return result?.failed ? undefined : result;
    });
  }

  forget(scenarioId: number, items: string[]): void {
    const sql = 'DELETE FROM latest_results WHERE scenario_id = :scenarioId AND item = :item';
    this.#connection.atomically(() => {
      for (const item of items) this.#connection.run(sql, { scenarioId, item });
    });
  }

  /** Gives a new scenario the latest results of the one it is a copy of. */
  async share(fromId: number, toId: number): Promise<void> {
    const links = this.#connection.scan<{ cursor: string; resultId: number }>(
      `SELECT item AS cursor, result_id AS resultId FROM latest_results
       WHERE scenario_id = :fromId AND item > :after ORDER BY item`,
      { fromId, after: '' },
    );
    await inSlices(links, (slice) =>
      this.#connection.atomically(() => {
        for (const { cursor, resultId } of slice) this.#link(toId, cursor, resultId);
      }),
    );
  }

  /** Deletes results that are no item's latest, but for the newest, which an Undo may want. */
  async prune(keptCount: number, signal?: AbortSignal): Promise<void> {
    const rows = this.#connection.scan<{ cursor: number; isUsed: number }>(
      `SELECT id AS cursor, EXISTS (SELECT 1 FROM latest_results WHERE result_id = id) AS isUsed
       FROM results WHERE id > :after ORDER BY id`,
      { after: 0 },
    );
    const unused = (await listInSlices(rows, signal)).filter(({ isUsed }) => !isUsed);
    const remove = ({ cursor }: { cursor: number }): unknown =>
      this.#connection.run(
        `DELETE FROM results
         WHERE id = :cursor AND NOT EXISTS (SELECT 1 FROM latest_results WHERE result_id = :cursor)`,
        { cursor },
      );
    await inSlices(
      unused.slice(0, Math.max(0, unused.length - keptCount)),
      (slice) => this.#connection.atomically(() => slice.forEach(remove)),
      signal,
    );
  }

  /** Forgets the latest results of all scenarios but these. */
  async keepOnly(scenarioIds: number[], signal?: AbortSignal): Promise<void> {
    const known = this.#connection.all<{ id: number }>(
      'SELECT DISTINCT scenario_id AS id FROM latest_results',
    );
    for (const gone of known.filter(({ id }) => !scenarioIds.includes(id))) {
      await this.#connection.deleteInSlices('latest_results', 'scenario_id = :id', gone, signal);
    }
  }

  #setLatest<Entry extends Wanted>(
    scenarioId: number,
    entries: Entry[],
    resultOf: (entry: Entry) => StoredResult | undefined,
  ): Map<string, StoredResult> {
    const latest = new Map<string, StoredResult>();
    this.#connection.atomically(() => {
      for (const entry of entries) {
        const result = resultOf(entry);
        if (!result) continue;
        this.#link(scenarioId, entry.item, result.id);
        latest.set(entry.item, result);
      }
    });
    return latest;
  }

  #link(scenarioId: number, item: string, resultId: number): void {
    this.#connection.run(
      'REPLACE INTO latest_results SELECT :scenarioId, :item, id FROM results WHERE id = :resultId',
      { scenarioId, item, resultId },
    );
  }
}

function storedResult({ id, inputHash, summary }: SummaryRow): StoredResult {
  return Object.assign(JSON.parse(summary), { id, inputHash });
}
