import type { ItemOrderLine } from '../../shared/export/plan-document.ts';
import { placedLineSchema } from '../../shared/scenario/scenario-inputs.ts';
import { inSlices } from '../slices.ts';
import type { Connection } from './connection.ts';
import { readJson, writeJson } from './stored-json.ts';

/** The lines of plans that were marked as ordered. They never change, so scenarios share them. */
export class PlacedLines {
  readonly #connection: Connection;

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  /** Gives the id of their plan. */
  async add(lines: Iterable<ItemOrderLine>, signal?: AbortSignal): Promise<number> {
    const planId = this.#connection.insert('INSERT INTO placed_plans DEFAULT VALUES');
    const addLine = (line: ItemOrderLine): unknown =>
      this.#connection.run('INSERT INTO placed_lines (plan_id, line) VALUES (:planId, :line)', {
        planId,
        line: writeJson(placedLineSchema, line, 'a placed line'),
      });
    await inSlices(
      lines,
      (slice) => this.#connection.atomically(() => slice.forEach(addLine)),
      signal,
    );
    return planId;
  }

  *read(planId: number): Generator<ItemOrderLine> {
    const rows = this.#connection.scan<{ line: string }>(
      'SELECT id AS cursor, line FROM placed_lines WHERE plan_id = :planId AND id > :after ORDER BY id',
      { planId, after: 0 },
    );
    for (const { line } of rows) yield readJson(placedLineSchema, line, 'a placed line');
  }
}
