import { expect } from 'vitest';
import type { History } from '../../../shared/demand/history.ts';
import type { Mapping } from '../../../shared/import/mapping.ts';
import type { TableKind } from '../../../shared/inputs/tables.ts';
import { readTable } from '../../../src-main/files/read/read-table.ts';
import type { TableRequest } from '../../../src-main/files/read/table-request.ts';

/** Reads lines written in a test, whose indentation is no part of the file. */
export function readText(
  kind: TableKind,
  lines: string,
  mapping?: Mapping,
  more?: Partial<TableRequest>,
) {
  const text = lines.replace(/^ +/gm, '').trim();
  return readTable({ source: { text, name: 'file.csv' }, kind, locale: 'en-GB', mapping, ...more });
}

export async function historyOf(lines: string, mapping?: Mapping) {
  const { preview, table } = await readText('history', lines, mapping);
  expect(preview.question).toBeUndefined();
  const { history } = table as { history: History };
  return {
    ...preview,
    ...history,
    demand: Object.fromEntries(history.items.map(({ item, demand }) => [item, [...demand]])),
    totals: Object.fromEntries(history.items.map(({ item, total }) => [item, total])),
    said: preview.notes.map(({ text }) => text).join('\n'),
  };
}

export async function questionOf(
  kind: TableKind,
  lines: string,
  mapping?: Mapping,
  more?: Partial<TableRequest>,
) {
  const { preview, table } = await readText(kind, lines, mapping, more);
  expect(table).toBeUndefined();
  return preview.question as NonNullable<typeof preview.question>;
}
