import { basename } from 'node:path';
import { formatFor } from '../../shared/basics/format.ts';
import type { History } from '../../shared/demand/history.ts';
import { withStockOuts } from '../../shared/import/history/with-stock-outs.ts';
import type { ItemInput, PlanContext } from '../../shared/inputs/item-input.ts';
import { joinInputs, supplierNamesOf } from '../../shared/inputs/join-inputs.ts';
import type { JoinedSuppliers } from '../../shared/inputs/supplier-join/join-suppliers.ts';
import {
  codeMismatches,
  scenarioCodesOf,
  type TableKind,
  type TableOf,
} from '../../shared/inputs/tables.ts';
import { weekdaysOnlyOf } from '../../shared/inputs/working-days.ts';
import { dateAfter } from '../../shared/scenario/scenario-inputs.ts';
import type { IsoDate } from '../../shared/time/calendar.ts';
import type { JobPool } from '../jobs/pool.ts';
import { pathsOf } from './file-flags.ts';
import { readInputFile } from './input-file.ts';
import type { PlanFileFlags } from './plan-flags.ts';

interface PlanFiles extends Pick<PlanContext, 'weekdaysOnly'> {
  history: History;
  inputs: ItemInput[];
  suppliers: JoinedSuppliers;
  warnings: string[];
}

/** Reads the files that the flags name, and joins them item by item. `date` is the plan's, if it was chosen. */
export async function readPlanFiles(
  pool: JobPool,
  flags: PlanFileFlags,
  date?: IsoDate,
): Promise<PlanFiles> {
  const paths = pathsOf(flags);
  const { table, preview, warnings } = await readInputFile(pool, flags.history, 'history', flags);

  async function read<Kind extends TableKind>(
    kind: Kind,
    suppliersInUse?: string[],
  ): Promise<TableOf<Kind> | undefined> {
    const path = paths[kind];
    if (path === undefined) return undefined;
    const file = await readInputFile(pool, path, kind, flags, {
      history: table.history,
      suppliersInUse,
    });
    warnings.push(...file.warnings);
    return file.table;
  }

  const stockOuts = await read('stock-outs');
  const history = stockOuts
    ? withStockOuts(table.history, stockOuts.items, { keepsMarks: true })
    : table.history;
  if (stockOuts && history.items.every(({ outOfStock }) => !outOfStock)) {
    warnings.push(`${paths['stock-outs']} marks no period of the history as out of stock.`);
  }
  const items = await read('items');
  const names =
    (paths.suppliers ?? paths.receipts) ? supplierNamesOf(history.items, items?.items ?? []) : [];
  // Typed so that a new table cannot have a flag that nothing reads.
  const files: {
    [Kind in Exclude<TableKind, 'history' | 'stock-outs'>]: TableOf<Kind> | undefined;
  } = {
    items,
    'open-orders': await read('open-orders'),
    suppliers: await read('suppliers', names),
    receipts: await read('receipts', names),
    forecast: await read('forecast'),
    'customer-orders': await read('customer-orders'),
    promotions: await read('promotions'),
  };
  const format = formatFor(flags.locale);
  const codes = scenarioCodesOf(
    history.items.map(({ item }) => item),
    items?.items ?? [],
  );
  for (const file of [files.forecast, files['customer-orders'], files.promotions]) {
    if (!file) continue;
    warnings.push(
      ...codeMismatches(file, codes, format).map((text) => `${paths[file.kind]}: ${text}`),
    );
  }
  const { calendar } = history;
  const tables = {
    histories: history.items,
    items: files.items?.items ?? [],
    openOrders: files['open-orders']?.orders ?? [],
    orderFaults: files['open-orders']?.faults ?? [],
    forecasts: files.forecast?.forecasts,
    customerOrders: files['customer-orders']?.orders,
    adjustments: files.promotions?.promotions,
    supply: {
      suppliers: files.suppliers?.suppliers ?? [],
      receipts: files.receipts?.receipts ?? [],
      date: date ?? dateAfter(calendar),
      period: calendar.period,
    },
    fileNames: {
      history: basename(flags.history),
      items: basename(flags.items),
      openOrders: paths['open-orders'] && basename(paths['open-orders']),
    },
  };
  const joined = joinInputs(tables, format);
  for (const { settings } of joined.inputs) settings.policy = flags.policy ?? settings.policy;
  const weekdaysOnly = weekdaysOnlyOf(
    { calendar, periodTotals: preview.summary?.periodTotals },
    flags.workingDays,
  );
  return { ...joined, history, weekdaysOnly, warnings: [...warnings, ...joined.warnings] };
}
