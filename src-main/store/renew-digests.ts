import type Sqlite from 'better-sqlite3';
import { digestOfHistory, digestOfItem } from '../packed/packed-history.ts';

/**
 * Makes the stored histories' digests afresh, for when the way to make them has changed. Without
 * this, the same file imported again would count as another history. Damaged JSON is passed over,
 * so that it stops only its own scenario.
 */
export function renewDigests(database: Sqlite.Database): void {
  database.function(
    'digest_of_item',
    (
      item: string,
      description: string | null,
      start: number,
      total: number,
      outOfStock: string | null,
      demand: Uint8Array,
    ) =>
      digestOfItem({
        item,
        description: description ?? undefined,
        start,
        total,
        outOfStock: outOfStock === null ? undefined : JSON.parse(outOfStock),
        demand: new Float64Array(new Uint8Array(demand).buffer),
      }),
  );
  database.function('digest_of_history', (summary: string, digests: string) =>
    digestOfHistory(JSON.parse(summary)?.calendar, JSON.parse(digests)),
  );
  database.exec(`
    UPDATE history_items
    SET digest = digest_of_item(item, description, start, total, out_of_stock, demand)
    WHERE out_of_stock IS NULL OR json_valid(out_of_stock);

    UPDATE histories
    SET digest = digest_of_history(summary, (
      SELECT json_group_array(digest ORDER BY position) FROM history_items
      WHERE history_id = histories.id
    ))
    WHERE digest IS NOT NULL AND json_valid(summary);
  `);
}
