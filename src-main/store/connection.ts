import type Sqlite from 'better-sqlite3';
import { SLICE_SIZE, pace } from '../slices.ts';

type Parameters = Record<string, string | number | Uint8Array | null>;

/** Queries with named parameters, each prepared once. */
export class Connection {
  readonly #database: Sqlite.Database;
  readonly #statements = new Map<string, Sqlite.Statement<[Parameters]>>();

  constructor(database: Sqlite.Database) {
    this.#database = database;
  }

  run(sql: string, parameters: Parameters = {}): Sqlite.RunResult {
    return this.#prepared(sql).run(parameters);
  }

  /** Gives the new row's id. */
  insert(sql: string, parameters: Parameters = {}): number {
    return Number(this.run(sql, parameters).lastInsertRowid);
  }

  get<Row>(sql: string, parameters: Parameters = {}): Row | undefined {
    return this.#prepared(sql).get(parameters) as Row | undefined;
  }

  all<Row>(sql: string, parameters: Parameters = {}): Row[] {
    return this.#prepared(sql).all(parameters) as Row[];
  }

  /**
   * The rows of a query that selects a `cursor` column, keeps those above `:after` and orders by
   * it. They are fetched a slice at a time, so other statements may run between any two.
   */
  *scan<Row>(sql: string, parameters: Parameters & { after: string | number }): Generator<Row> {
    let { after } = parameters;
    for (;;) {
      const slice = `${sql} LIMIT ${SLICE_SIZE}`;
      const rows = this.all<Row & { cursor: string | number }>(slice, { ...parameters, after });
      yield* rows;
      if (rows.length < SLICE_SIZE) return;
      after = rows[rows.length - 1].cursor;
    }
  }

  /** Applies `action` (a DELETE or an UPDATE) to the rows that `where` picks, until none is left. */
  async sweep(
    { action, table, where }: { action: string; table: string; where: string },
    parameters: Parameters,
    signal?: AbortSignal,
  ): Promise<void> {
    const sql = `${action} WHERE rowid IN (SELECT rowid FROM ${table} WHERE ${where} LIMIT ${SLICE_SIZE})`;
    while (this.run(sql, parameters).changes === SLICE_SIZE) await pace(signal);
  }

  deleteInSlices(
    table: string,
    where: string,
    parameters: Parameters,
    signal?: AbortSignal,
  ): Promise<void> {
    return this.sweep({ action: `DELETE FROM ${table}`, table, where }, parameters, signal);
  }

  /** All or nothing. It survives the app being killed, though not yet a power cut. */
  atomically<Result>(work: () => Result): Result {
    return this.#database.transaction(work)();
  }

  /** All or nothing, and on the disk when it returns, along with all that was written before. */
  durably(work: () => void): void {
    this.#database.pragma('synchronous = FULL');
    try {
      this.atomically(work);
    } finally {
      this.#database.pragma('synchronous = NORMAL');
    }
  }

  #prepared(sql: string): Sqlite.Statement<[Parameters]> {
    const statement = this.#statements.get(sql) ?? this.#database.prepare<Parameters>(sql);
    this.#statements.set(sql, statement);
    return statement;
  }
}
