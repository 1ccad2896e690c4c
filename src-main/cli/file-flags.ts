import { Option, type Command, type OptionValues } from 'commander';
import type { Choice, Mapping, TableKind } from '../../shared/import/mapping.ts';
import { headerOf } from '../../shared/inputs/field.ts';
import { FLAGS, NONE } from './reading-flags.ts';

/** A command's options, as Commander gives them. */
export type FileFlags = OptionValues;

const ALL_CHOICES = Object.keys(FLAGS) as Choice[];
const OF_ANY_FILE: Choice[] = [
  'item',
  'sheet',
  'headerRow',
  'firstRow',
  'decimal',
  'separator',
  'encoding',
];
const CHOICES: Record<TableKind, Choice[]> = {
  history: ALL_CHOICES.filter((choice) => choice !== 'yesMeans' && choice !== 'columns'),
  items: ['columns', ...OF_ANY_FILE],
  'open-orders': ['columns', ...OF_ANY_FILE, 'dateOrder', 'unreadable'],
  'stock-outs': [
    ...OF_ANY_FILE,
    'yesMeans',
    'date',
    'quantity',
    'layout',
    'only',
    'period',
    'dateOrder',
    'firstDate',
    'blankItems',
    'unreadable',
  ],
};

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

export function addFileOptions(command: Command, kind: TableKind): Command {
  for (const choice of CHOICES[kind]) {
    command.addOption(optionOf(kind, choice).helpGroup(`Reading the ${kind} file:`));
  }
  return command;
}

export function mappingOf(kind: TableKind, flags: FileFlags): Mapping {
  const given = CHOICES[kind].map((choice) => [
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
  if (!CHOICES[kind].includes(choice)) return undefined;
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
