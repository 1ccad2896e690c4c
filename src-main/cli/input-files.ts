import type { Command } from 'commander';
import type { History } from '../../shared/demand/history.ts';
import { InputError } from '../../shared/input-error.ts';
import type { ItemSettings } from '../../shared/planning/item-settings.ts';
import { withStockOuts } from '../../shared/tables/history/with-stock-outs.ts';
import type { ImportedTable, ImportPreview, Question } from '../../shared/tables/imported-table.ts';
import type { Choice, TableKind } from '../../shared/tables/mapping.ts';
import type { JobPool } from '../jobs/pool.ts';
import { addFileOptions, mappingOf, usageOf, type FileFlags } from './file-flags.ts';

export type { FileFlags };

type TableOf<Kind extends TableKind> = Extract<ImportedTable, { kind: Kind }>;

/** The flags that say how to read the history file. */
export function addHistoryOptions(command: Command): Command {
  return addFileOptions(command, 'history');
}

/** The flags that say how to read the items and open orders, and the file of stock-outs. */
export function addPlanFileOptions(command: Command, { openOrders = true } = {}): Command {
  command.option('--stock-outs <file>', 'periods in which items were out of stock');
  addFileOptions(command, 'items');
  if (openOrders) addFileOptions(command, 'open-orders');
  return addFileOptions(command, 'stock-outs');
}

/** With the stock-outs marked, if the flags name a file of them. */
export async function readHistory(
  pool: JobPool,
  path: string,
  flags: FileFlags,
): Promise<{ history: History; warnings: string[]; preview: ImportPreview }> {
  const { table, warnings, preview } = await readFile(pool, path, 'history', flags);
  if (typeof flags.stockOuts !== 'string') return { history: table.history, warnings, preview };
  const outages = await readFile(pool, flags.stockOuts, 'stock-outs', flags, table.history);
  const history = withStockOuts(table.history, outages.table.items);
  const isUnused = history.items.every(({ outOfStock }) => !outOfStock);
  const unused = isUnused
    ? [`${flags.stockOuts} marks no period of the history as out of stock.`]
    : [];
  return { history, warnings: [...warnings, ...outages.warnings, ...unused], preview };
}

export async function readItems(
  pool: JobPool,
  path: string,
  flags: FileFlags,
  history: History,
): Promise<{ items: ItemSettings[]; warnings: string[] }> {
  const { table, warnings } = await readFile(pool, path, 'items', flags, history);
  return { items: table.items, warnings };
}

export async function readOpenOrders(
  pool: JobPool,
  path: string,
  flags: FileFlags,
  history: History,
): Promise<Omit<TableOf<'open-orders'>, 'kind'> & { warnings: string[] }> {
  const { table, warnings } = await readFile(pool, path, 'open-orders', flags, history);
  return { orders: table.orders, faults: table.faults, warnings };
}

async function readFile<Kind extends TableKind>(
  pool: JobPool,
  path: string,
  kind: Kind,
  flags: FileFlags,
  history?: History,
): Promise<{ table: TableOf<Kind>; warnings: string[]; preview: ImportPreview }> {
  const { preview, table } = await pool.run('readTable', {
    source: { path, name: path },
    kind,
    locale: 'en-GB',
    mapping: mappingOf(kind, flags),
    known: history && { calendar: history.calendar, items: history.items.map(({ item }) => item) },
    standalone: true,
  });
  if (preview.question) throw new InputError(refusalOf(kind, preview.question));
  const warnings = preview.notes.map(({ text, choice }) => {
    const usage = choice && usageOf(kind, choice);
    return `${kind === 'history' ? '' : `${path}: `}${text}${usage ? ` (${usage})` : ''}`;
  });
  return { table: table as TableOf<Kind>, warnings, preview };
}

function refusalOf(kind: TableKind, { message, choice, answers }: Question): string {
  if (!choice || !usageOf(kind, choice)) return message;
  if (choice === 'unreadable') {
    return `${message} To go on without, add ${usageOf(kind, choice, answers[0].mapping)}.`;
  }
  const usages = answers.map(({ mapping }) =>
    usageOf(kind, Object.keys(mapping)[0] as Choice, mapping),
  );
  const general = answers.length < 2 && choice !== 'period' ? [usageOf(kind, choice)] : [];
  return `${message} Choose with ${[...general, ...usages].join(' or ')}.`;
}
