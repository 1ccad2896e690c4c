import { basename } from 'node:path';
import { formatFor } from '../../shared/basics/format.ts';
import type { History } from '../../shared/demand/history.ts';
import { withStockOuts } from '../../shared/import/history/with-stock-outs.ts';
import type { ItemInput } from '../../shared/inputs/item-input.ts';
import { joinInputs } from '../../shared/inputs/join-inputs.ts';
import type { JobPool } from '../jobs/pool.ts';
import { readInputFile } from './input-file.ts';
import type { PlanFileFlags } from './plan-flags.ts';

/** Reads the files that the flags name, and joins them item by item. */
export async function readPlanFiles(
  pool: JobPool,
  flags: PlanFileFlags,
): Promise<{ history: History; inputs: ItemInput[]; warnings: string[] }> {
  const { history, warnings } = await historyWithStockOuts(pool, flags);
  const items = await readInputFile(pool, flags.items, 'items', flags, history);
  const open =
    flags.openOrders === undefined
      ? undefined
      : await readInputFile(pool, flags.openOrders, 'open-orders', flags, history);
  const tables = {
    histories: history.items,
    items: items.table.items,
    openOrders: open?.table.orders ?? [],
    orderFaults: open?.table.faults ?? [],
    fileNames: {
      history: basename(flags.history),
      items: basename(flags.items),
      openOrders: flags.openOrders && basename(flags.openOrders),
    },
  };
  const joined = joinInputs(tables, formatFor(flags.locale));
  for (const { settings } of joined.inputs) settings.policy = flags.policy ?? settings.policy;
  return {
    history,
    inputs: joined.inputs,
    warnings: [...warnings, ...items.warnings, ...(open?.warnings ?? []), ...joined.warnings],
  };
}

async function historyWithStockOuts(
  pool: JobPool,
  flags: PlanFileFlags,
): Promise<{ history: History; warnings: string[] }> {
  const { table, warnings } = await readInputFile(pool, flags.history, 'history', flags);
  if (flags.stockOuts === undefined) return { history: table.history, warnings };
  const outages = await readInputFile(pool, flags.stockOuts, 'stock-outs', flags, table.history);
  const history = withStockOuts(table.history, outages.table.items);
  const unused = history.items.every(({ outOfStock }) => !outOfStock)
    ? [`${flags.stockOuts} marks no period of the history as out of stock.`]
    : [];
  return { history, warnings: [...warnings, ...outages.warnings, ...unused] };
}
