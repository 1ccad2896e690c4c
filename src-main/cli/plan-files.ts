import { basename } from 'node:path';
import { formatFor } from '../../shared/basics/format.ts';
import type { History } from '../../shared/demand/history.ts';
import { withStockOuts } from '../../shared/import/history/with-stock-outs.ts';
import type { ItemInput } from '../../shared/inputs/item-input.ts';
import { joinInputs } from '../../shared/inputs/join-inputs.ts';
import type { TableKind, TableOf } from '../../shared/inputs/tables.ts';
import type { JobPool } from '../jobs/pool.ts';
import { pathsOf } from './file-flags.ts';
import { readInputFile } from './input-file.ts';
import type { PlanFileFlags } from './plan-flags.ts';

/** Reads the files that the flags name, and joins them item by item. */
export async function readPlanFiles(
  pool: JobPool,
  flags: PlanFileFlags,
): Promise<{ history: History; inputs: ItemInput[]; warnings: string[] }> {
  const paths = pathsOf(flags);
  const { table, warnings } = await readInputFile(pool, flags.history, 'history', flags);

  async function read<Kind extends TableKind>(kind: Kind): Promise<TableOf<Kind> | undefined> {
    const path = paths[kind];
    if (path === undefined) return undefined;
    const file = await readInputFile(pool, path, kind, flags, table.history);
    warnings.push(...file.warnings);
    return file.table;
  }

  const stockOuts = await read('stock-outs');
  const history = stockOuts ? withStockOuts(table.history, stockOuts.items) : table.history;
  if (stockOuts && history.items.every(({ outOfStock }) => !outOfStock)) {
    warnings.push(`${paths['stock-outs']} marks no period of the history as out of stock.`);
  }
  // Typed so that a new table cannot have a flag that nothing reads.
  const files: {
    [Kind in Exclude<TableKind, 'history' | 'stock-outs'>]: TableOf<Kind> | undefined;
  } = {
    items: await read('items'),
    'open-orders': await read('open-orders'),
  };
  const tables = {
    histories: history.items,
    items: files.items?.items ?? [],
    openOrders: files['open-orders']?.orders ?? [],
    orderFaults: files['open-orders']?.faults ?? [],
    fileNames: {
      history: basename(flags.history),
      items: basename(flags.items),
      openOrders: paths['open-orders'] && basename(paths['open-orders']),
    },
  };
  const joined = joinInputs(tables, formatFor(flags.locale));
  for (const { settings } of joined.inputs) settings.policy = flags.policy ?? settings.policy;
  return { history, inputs: joined.inputs, warnings: [...warnings, ...joined.warnings] };
}
