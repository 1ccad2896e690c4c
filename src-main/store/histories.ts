import { z } from 'zod';
import type { ItemHistory } from '../../shared/demand/history.ts';
import {
  historySummarySchema,
  type HistorySummary,
} from '../../shared/scenario/history-summary.ts';
import type { PackedHistory, PreparedHistory } from '../packed/packed-history.ts';
import { pack, unpack } from '../packed/packed.ts';
import { forEachInSlices, inSlices } from '../slices.ts';
import type { Connection } from './connection.ts';
import { readJson, writeJson } from './stored-json.ts';

/** An item of a stored history, without its demand. */
export interface HistoryEntry {
  position: number;
  description: string | null;
  digest: string;
}

export interface StoredHistory {
  id: number;
  digest: string;
  summary: HistorySummary;
  /** In the file's order. */
  items: ReadonlyMap<string, HistoryEntry>;
}

const HISTORY = 'the demand history';

const periodsSchema = z.array(z.int().min(0));

interface ItemRow {
  item: string;
  description: string | null;
  start: number;
  total: number;
  outOfStock: string | null;
  demand: Uint8Array;
}

/** Imported histories. One never changes, so any number of scenarios and revisions can share it. */
export class Histories {
  readonly #connection: Connection;

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  /** Gives its id: that of the one already stored, if the same file was imported before. */
  async add(history: PreparedHistory, signal?: AbortSignal): Promise<number> {
    const { digest, items } = history;
    const summary = writeJson(historySummarySchema, history.summary, HISTORY);
    const same = this.#connection.get<{ id: number }>(
      'SELECT id FROM histories WHERE digest = :digest AND summary = :summary',
      { digest, summary },
    );
    if (same) return same.id;

    const id = this.#connection.insert('INSERT INTO histories (summary) VALUES (:summary)', {
      summary,
    });
    let position = 0;
    await inSlices(
      unpack(items),
      (slice) =>
        this.#connection.atomically(() => {
          for (const item of slice) this.#addItem(id, position++, item.history, item.digest);
        }),
      signal,
    );
    this.#connection.run('UPDATE histories SET digest = :digest WHERE id = :id', { id, digest });
    return id;
  }

  async read(id: number): Promise<StoredHistory> {
    const [{ digest, summary }] = this.#connection.all<{
      digest: string;
      summary: string;
    }>('SELECT digest, summary FROM histories WHERE id = :id', { id });
    const rows = this.#connection.scan<HistoryEntry & { item: string }>(
      `SELECT position AS cursor, position, item, description, digest FROM history_items
       WHERE history_id = :id AND position > :after ORDER BY position`,
      { id, after: -1 },
    );
    const items = new Map<string, HistoryEntry>();
    await forEachInSlices(rows, (row) => items.set(row.item, row));
    return {
      id,
      digest,
      summary: readJson(historySummarySchema, summary, HISTORY),
      items,
    };
  }

  readItem({ id }: StoredHistory, { position }: HistoryEntry): ItemHistory {
    const [{ item, description, start, total, outOfStock, demand }] = this.#connection.all<ItemRow>(
      `SELECT item, description, start, total, out_of_stock AS outOfStock, demand
       FROM history_items WHERE history_id = :id AND position = :position`,
      { id, position },
    );
    return {
      item,
      ...(description !== null && { description }),
      start,
      total,
      ...(outOfStock !== null && {
        outOfStock: readJson(periodsSchema, outOfStock, `the stock-outs of “${item}”`),
      }),
      // Copied, because a blob's bytes need not start on a float's boundary.
      demand: new Float64Array(new Uint8Array(demand).buffer),
    };
  }

  /** The whole history, to hand to a worker. */
  async pack(history: StoredHistory, signal?: AbortSignal): Promise<PackedHistory> {
    return { summary: history.summary, items: await pack(this.#readItems(history), signal) };
  }

  *#readItems(history: StoredHistory): Generator<ItemHistory> {
    for (const entry of history.items.values()) yield this.readItem(history, entry);
  }

  #addItem(id: number, position: number, history: ItemHistory, digest: string): void {
    const { item, description, start, total, outOfStock, demand } = history;
    this.#connection.run(
      `INSERT INTO history_items
       VALUES (:id, :position, :item, :description, :digest, :start, :total, :outOfStock, :demand)`,
      {
        id,
        position,
        item,
        description: description ?? null,
        digest,
        start,
        total,
        outOfStock: outOfStock ? JSON.stringify(outOfStock) : null,
        demand: Buffer.from(demand.buffer, demand.byteOffset, demand.byteLength),
      },
    );
  }
}
