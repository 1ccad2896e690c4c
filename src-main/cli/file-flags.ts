import { Option, type Command, type OptionValues } from 'commander';
import type { Choice, Mapping } from '../../shared/import/mapping.ts';
import { headerOf } from '../../shared/inputs/field.ts';
import {
  INPUT_TABLES,
  TABLE_KINDS,
  type TableForm,
  type TableKind,
} from '../../shared/inputs/tables.ts';
import { FLAGS, NONE } from './reading-flags.ts';

/** A command's options, as Commander gives them. */
export type FileFlags = OptionValues;

const ALL_CHOICES = Object.keys(FLAGS) as Choice[];
const NOT_OF_DEMAND: Choice[] = ['yesMeans', 'columns', 'leadTimeUnit'];
const OF_ANY_FILE: Choice[] = [
  'sheet',
  'headerRow',
  'firstRow',
  'decimal',
  'separator',
  'encoding',
];
const OF_FIGURES: Choice[] = [
  'item',
  ...OF_ANY_FILE,
  'date',
  'quantity',
  'layout',
  'only',
  'period',
  'dateOrder',
  'firstDate',
  'blankItems',
  'unreadable',
];
const CHOICES: Record<TableForm, Choice[]> = {
  demand: ALL_CHOICES.filter((choice) => !NOT_OF_DEMAND.includes(choice)),
  terms: ['columns', 'item', ...OF_ANY_FILE, 'leadTimeUnit'],
  'supplier-terms': ['columns', ...OF_ANY_FILE, 'dateOrder', 'leadTimeUnit'],
  'dated-lines': ['columns', 'item', ...OF_ANY_FILE, 'dateOrder', 'unreadable'],
  availability: [...OF_FIGURES, 'yesMeans'],
  forecast: [...OF_FIGURES, 'weekStart', 'duplicates'],
};

function choicesOf(kind: TableKind): Choice[] {
  return CHOICES[INPUT_TABLES[kind].form];
}

/** The history's flags are bare. Those of the other files begin with the file's own flag. */
function flagOf(kind: TableKind, choice: Choice): string {
  return `--${kind === 'history' ? '' : `${kind}-`}${FLAGS[choice].name}`;
}

function optionOf(kind: TableKind, choice: Choice): Option {
  const { takes, help, parse } = FLAGS[choice];
  const option = new Option(
    `${flagOf(kind, choice)} <${typeof takes === 'string' ? takes : 'choice'}>`,
    help,
  );
  if (parse) option.argParser(parse);
  return typeof takes === 'string' ? option : option.choices(takes);
}

/** The flag that names a table's file. */
export function fileOption(kind: TableKind): Option {
  const { help, isRequired = false } = INPUT_TABLES[kind].flag;
  return new Option(`--${kind} <file>`, help).makeOptionMandatory(isRequired);
}

/** The file of each table that the flags name. */
export function pathsOf(flags: FileFlags): Partial<Record<TableKind, string>> {
  const paths = TABLE_KINDS.map((kind) => [kind, flags[fileOption(kind).attributeName()]]);
  return Object.fromEntries(paths.filter(([, path]) => path !== undefined));
}

export function addFileOptions(command: Command, kind: TableKind): Command {
  for (const choice of choicesOf(kind)) {
    command.addOption(optionOf(kind, choice).helpGroup(`Reading the ${kind} file:`));
  }
  return command;
}

export function mappingOf(kind: TableKind, flags: FileFlags): Mapping {
  const given = choicesOf(kind).map((choice) => [
    choice,
    flags[optionOf(kind, choice).attributeName()],
  ]);
  const chosen = given.filter(([, value]) => value !== undefined);
  const isNone = (choice: Choice, value: unknown): boolean =>
    value === NONE && (choice === 'only' || choice === 'quantity');
  return Object.fromEntries(
    chosen.map(([choice, value]) => [choice, isNone(choice, value) ? null : value]),
  );
}

/** How to make that choice: `--date-order dmy` for a given answer, or else the flag and its values. */
export function usageOf(kind: TableKind, choice: Choice, answer?: Mapping): string | undefined {
  if (!choicesOf(kind).includes(choice)) return undefined;
  const { takes } = FLAGS[choice];
  const value = answer
    ? argumentOf(choice, answer)
    : typeof takes === 'string'
      ? takes.toUpperCase()
      : takes.join('|');
  return `${flagOf(kind, choice)} ${answer && /[^\w=.,-]/.test(value) ? JSON.stringify(value) : value}`;
}

function argumentOf(choice: Choice, answer: Mapping): string {
  if (choice === 'only') return answer.only ? `${answer.only.column}=${answer.only.value}` : NONE;
  if (choice !== 'columns') return String(answer[choice] ?? '') || NONE;
  const [field, column] = Object.entries(answer.columns ?? {}).at(-1) ?? [];
  return `${headerOf(field ?? '')}=${column ?? NONE}`;
}
