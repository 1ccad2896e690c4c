import { InvalidArgumentError, Option, type Command } from 'commander';
import { INPUT_TABLES, TABLE_KINDS, type TableKind } from '../../shared/inputs/tables.ts';
import { WORKING_DAYS, type WorkingDays } from '../../shared/inputs/working-days.ts';
import { POLICY_NAMES, type PolicyName } from '../../shared/policy/policies/policies.ts';
import { addFileOptions, fileOption, type FileFlags } from './file-flags.ts';
import { warn } from './terminal.ts';

// The flags that `plan` and `backtest` have in common.

export interface PlanFileFlags extends FileFlags {
  history: string;
  items: string;
  policy?: PolicyName;
  workingDays?: WorkingDays;
  locale: string;
  currency?: string;
  json?: boolean;
}

function tablesOf(command: Command): TableKind[] {
  const isBacktest = command.name() === 'backtest';
  return TABLE_KINDS.filter(
    (kind) => !(isBacktest && INPUT_TABLES[kind].flag.inBacktest === 'absent'),
  );
}

function dropIgnoredFiles(backtest: Command): void {
  for (const kind of TABLE_KINDS.filter(
    (each) => INPUT_TABLES[each].flag.inBacktest === 'ignored',
  )) {
    const name = fileOption(kind).attributeName();
    if (backtest.getOptionValue(name) === undefined) continue;
    warn(`--${kind} is not used, because a backtest must not see the future.`);
    backtest.setOptionValue(name, undefined);
  }
}

export function addPlanOptions(command: Command): Command {
  for (const kind of tablesOf(command)) command.addOption(fileOption(kind));
  if (command.name() === 'backtest') command.hook('preAction', dropIgnoredFiles);
  return command
    .addOption(
      new Option('--policy <name>', 'use this policy for every item').choices(POLICY_NAMES),
    )
    .addOption(
      new Option(
        '--working-days <days>',
        'when orders are placed and delivered; auto follows the history',
      ).choices(WORKING_DAYS),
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
export function addReadingOptions(command: Command): Command {
  for (const kind of tablesOf(command)) addFileOptions(command, kind);
  return command;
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
