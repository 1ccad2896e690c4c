import type { ReportProgress } from '../../../shared/basics/progress.ts';
import { quoted } from '../../../shared/import/cells/cell.ts';
import type { Note } from '../../../shared/import/imported-table.ts';
import { LIMITS } from '../../../shared/import/limits.ts';
import type { Mapping } from '../../../shared/import/mapping.ts';
import type { Sheet } from '../../../shared/import/sheet/sheet.ts';
import { decode, encodingOf } from './encoding.ts';
import { fileBytes, refuseLarger, type FileBytes } from './file-bytes.ts';
import type { TableSource } from './table-request.ts';
import { textSheet } from './text-sheet.ts';
import { isWorkbook, workbookSheets } from './workbook-sheets.ts';

export interface OpenedSource {
  sheets: Sheet[];
  notes: Note[];
}

/** A preview reads its file again after each change, and a workbook is slow to open. */
const KEEP_WORKBOOK_MS = 60_000;
let lastWorkbook: { version: string; sheets: Sheet[]; expiry: NodeJS.Timeout } | undefined;

export async function openSource(
  source: TableSource,
  mapping: Mapping,
  progress: ReportProgress,
): Promise<OpenedSource> {
  const { name } = source;
  const { separator } = mapping;
  if ('text' in source) {
    return { sheets: [textSheet(name, () => [source.text], { separator })], notes: [] };
  }

  const file = fileBytes(source.path, name);
  const [start = Buffer.alloc(0)] = file.chunks();
  if (isWorkbook(start)) return { sheets: await keptWorkbook(file, name), notes: [] };

  refuseLarger(
    name,
    'holds',
    file.size,
    LIMITS.textBytes,
    'Leave out the columns and years that are not needed, or split it.',
  );
  const { label, example } = mapping.encoding
    ? { label: mapping.encoding, example: undefined }
    : encodingOf(file.chunks);
  function* chunks(): Generator<Buffer> {
    let done = 0;
    for (const chunk of file.chunks()) {
      yield chunk;
      progress((done += chunk.length) / file.size);
    }
  }
  const pieces = (): Iterable<string> => decode(chunks(), label, name);
  const text = `The file is not UTF-8 and is read as ${label}. Check that ${quoted(example ?? '')} is spelled right.`;
  return {
    sheets: [textSheet(name, pieces, { encoding: label, separator })],
    notes: example ? [{ text, choice: 'encoding' }] : [],
  };
}

async function keptWorkbook(file: FileBytes, name: string): Promise<Sheet[]> {
  const version = `${name} ${file.version}`;
  clearTimeout(lastWorkbook?.expiry);
  const kept = lastWorkbook?.version === version ? lastWorkbook.sheets : undefined;
  lastWorkbook = undefined;
  const sheets = kept ?? (await workbookSheets(file, name));
  lastWorkbook = {
    version,
    sheets,
    expiry: setTimeout(() => (lastWorkbook = undefined), KEEP_WORKBOOK_MS).unref(),
  };
  return sheets;
}
