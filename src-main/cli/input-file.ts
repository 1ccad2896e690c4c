import { InputError } from '../../shared/basics/input-error.ts';
import type { History } from '../../shared/demand/history.ts';
import type { ImportPreview, Question } from '../../shared/import/imported-table.ts';
import type { Choice } from '../../shared/import/mapping.ts';
import type { ImportedTable, TableOf, TableKind } from '../../shared/inputs/tables.ts';
import type { JobPool } from '../jobs/pool.ts';
import { mappingOf, pathsOf, usageOf, type FileFlags } from './file-flags.ts';

export interface InputFile<Kind extends TableKind> {
  table: TableOf<Kind>;
  preview: ImportPreview;
  warnings: string[];
}

/** Each warning, and a refusal, names the flag that would change it. */
export async function readInputFile<Kind extends TableKind>(
  pool: JobPool,
  path: string,
  kind: Kind,
  flags: FileFlags,
  { history, suppliersInUse }: { history?: History; suppliersInUse?: string[] } = {},
): Promise<InputFile<Kind>> {
  const { preview, table } = await pool.run('readTable', {
    source: { path, name: path },
    kind,
    locale: 'en-GB',
    mapping: mappingOf(kind, flags),
    known: history && { calendar: history.calendar, items: history.items.map(({ item }) => item) },
    standalone: true,
    hasSupplierTable: pathsOf(flags).suppliers !== undefined,
    suppliersInUse,
  });
  if (preview.question) throw new InputError(refusalOf(kind, preview.question));
  const warnings = preview.notes.map(({ text, choice }) => {
    const usage = choice && usageOf(kind, choice);
    return `${kind === 'history' ? '' : `${path}: `}${text}${usage ? ` (${usage})` : ''}`;
  });
  return { table: table as ImportedTable & TableOf<Kind>, warnings, preview };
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
