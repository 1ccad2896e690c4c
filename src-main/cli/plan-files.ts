import { basename } from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import type { History } from '../../shared/demand/history.ts';
import { formatFor } from '../../shared/format.ts';
import { InputError } from '../../shared/input-error.ts';
import type { ItemInput } from '../../shared/planning/item-input.ts';
import { joinInputs } from '../../shared/planning/join-inputs.ts';
import { POLICY_NAMES, type PolicyName } from '../../shared/policy/policy-names.ts';
import type { JobPool } from '../jobs/pool.ts';
import { addHistoryOptions, addPlanFileOptions, type FileFlags } from './input-files.ts';
import { readHistory, readItems, readOpenOrders } from './input-files.ts';

// What `plan` and `backtest` have in common: their files, and how figures are written.

export interface PlanFileFlags extends FileFlags {
  history: string;
  items: string;
  openOrders?: string;
  stockOuts?: string;
  policy?: PolicyName;
  locale: string;
  currency?: string;
  json?: boolean;
}

export interface PlanFiles {
  history: History;
  inputs: ItemInput[];
  warnings: string[];
}

export function addPlanOptions(command: Command): Command {
  return command
    .requiredOption('--history <file>', 'demand history: CSV, TSV, .xlsx or .xls')
    .requiredOption(
      '--items <file>',
      "items' stock, suppliers and costs; the item * holds defaults",
    )
    .addOption(
      new Option('--policy <name>', 'use this policy for every item').choices(POLICY_NAMES),
    )
    .option('--json', 'print JSON')
    .addOption(
      new Option('--locale <tag>', 'how numbers and dates are written, such as de-DE')
        .default(new Intl.NumberFormat().resolvedOptions().locale, "the system's")
        .argParser(parseLocale),
    )
    .option('--currency <code>', 'the currency of all prices, such as EUR', parseCurrency);
}

/** These go last in the help: they are needed only where a file is refused for want of one. */
export function addReadingOptions(command: Command, files: { openOrders: boolean }): Command {
  command.optionsGroup('Options:');
  addHistoryOptions(command);
  addPlanFileOptions(command, files);
  return command;
}

export async function readPlanFiles(pool: JobPool, flags: PlanFileFlags): Promise<PlanFiles> {
  const { history, warnings: historyWarnings } = await readHistory(pool, flags.history, flags);
  const { items, warnings: itemWarnings } = await readItems(pool, flags.items, flags, history);
  const open =
    flags.openOrders === undefined
      ? undefined
      : await readOpenOrders(pool, flags.openOrders, flags, history);
  const tables = {
    histories: history.items,
    items,
    openOrders: open?.orders ?? [],
    orderFaults: open?.faults ?? [],
    fileNames: {
      history: basename(flags.history),
      items: basename(flags.items),
      openOrders: flags.openOrders && basename(flags.openOrders),
    },
  };
  const { inputs, warnings } = joinInputs(tables, formatFor(flags.locale));
  for (const { settings } of inputs) settings.policy = flags.policy ?? settings.policy;
  return {
    history,
    inputs,
    warnings: [...historyWarnings, ...itemWarnings, ...(open?.warnings ?? []), ...warnings],
  };
}

/** A fault in a cell names its own file. Any other reason is mended in the items file. */
export function placedReason(reason: string, { settings }: ItemInput, itemsPath: string): string {
  return settings.faults ? reason : `${basename(itemsPath)}, item ${settings.item}: ${reason}`;
}

export function nothingToPlan(reason: string, itemCount: number): InputError {
  return new InputError(
    itemCount > 1 ? `None of the ${itemCount} items can be planned. ${reason}` : reason,
  );
}

function parseLocale(tag: string): string {
  try {
    const [supported] = Intl.NumberFormat.supportedLocalesOf(tag.replace('_', '-'));
    if (supported) return supported;
  } catch {
    // A malformed tag gets the same message as an unknown one.
  }
  throw new InvalidArgumentError('Give a language and region, such as en-GB or de-DE.');
}

function parseCurrency(code: string): string {
  if (/^[a-z]{3}$/i.test(code)) return code.toUpperCase();
  throw new InvalidArgumentError('Give a three-letter code, such as EUR or USD.');
}
