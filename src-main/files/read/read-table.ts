import type { ReportProgress } from '../../../shared/basics/progress.ts';
import { quoted } from '../../../shared/import/cells/cell.ts';
import type { ImportPreview, Note } from '../../../shared/import/imported-table.ts';
import type { Mapping } from '../../../shared/import/mapping.ts';
import { readSheet } from '../../../shared/import/read-sheet.ts';
import { anyOf, containing, wordsOf } from '../../../shared/import/sheet/header-words.ts';
import type { Sheet } from '../../../shared/import/sheet/sheet.ts';
import { surveyOf } from '../../../shared/import/survey.ts';
import {
  INPUT_TABLES,
  TABLE_KINDS,
  type ImportedTable,
  type TableKind,
} from '../../../shared/inputs/tables.ts';
import { chooseSheet, sheetNameOf } from './choose-sheet.ts';
import { openSource, type OpenedSource } from './open-source.ts';
import type { TableRequest, TableResult } from './table-request.ts';

/** From a file's bytes to its table, with a preview of how it was understood. */
export async function readTable(
  request: TableRequest,
  progress: ReportProgress = () => {},
): Promise<TableResult> {
  const { source, kind } = request;
  const isOpenedOtherwise = ({ encoding, separator }: Mapping = {}): boolean =>
    Boolean(encoding ?? separator);
  const asItIs = await openSource(source, {}, progress).catch((error: unknown): OpenedSource => {
    if (isOpenedOtherwise(request.mapping)) return { sheets: [], notes: [] };
    throw error;
  });
  const shape = shapeOf(source.name, asItIs.sheets, kind);
  const remembered = request.mapping ? undefined : request.remembered?.get(shape);

  let mapping = request.mapping ?? lastingChoices(remembered ?? {}, asItIs);
  const opened = isOpenedOtherwise(mapping) ? await openSource(source, mapping, progress) : asItIs;
  for (;;) {
    const { preview, table } = readOpened(opened, { ...request, mapping });
    const choice = FALLBACKS.find((each) => each === preview.question?.choice && !mapping[each]);
    if (!choice || !remembered?.[choice]) {
      return { table, preview: { ...preview, shape, remembered: remembered !== undefined } };
    }
    mapping = { ...mapping, [choice]: remembered[choice] };
  }
}

/** Last week's answers to these count only where this week's file does not settle them itself. */
const FALLBACKS = ['dateOrder', 'decimal'] as const;

/** Agreeing to lose or keep some rows, or dating numbered periods, holds for one file only. */
function lastingChoices(remembered: Mapping, { notes }: OpenedSource): Mapping {
  const isCodePage = notes.some(({ choice }) => choice === 'encoding');
  const passing: string[] = [
    ...FALLBACKS,
    'unreadable',
    'firstDate',
    'futureLines',
    ...(isCodePage ? [] : ['encoding']),
  ];
  return Object.fromEntries(
    Object.entries(remembered).filter(([choice]) => !passing.includes(choice)),
  );
}

function readOpened(
  { sheets, notes }: OpenedSource,
  request: TableRequest & { mapping: Mapping },
): { preview: Omit<ImportPreview, 'shape' | 'remembered'>; table?: ImportedTable } {
  const { source, kind, mapping } = request;
  const { sheet, question } = chooseSheet(source.name, sheets, kind, mapping.sheet);
  const { preview, table } = readSheet(sheet, kind, request);
  const sheetNote: Note = {
    text: `Of ${sheets.length} sheets, ${quoted(sheetNameOf(sheet))} is read.`,
    choice: 'sheet',
  };
  const allNotes = [
    ...notes,
    ...(sheets.length > 1 && !mapping.sheet && !question ? [sheetNote] : []),
    ...preview.notes,
  ];
  return {
    table: question ? undefined : table,
    preview: {
      ...preview,
      ...(question && { question, ready: false, summary: undefined }),
      sheets: sheets.map(sheetNameOf).filter(Boolean),
      notes: allNotes,
      likelyKind: likelyKindOf(sheet, request),
    },
  };
}

/** Taken before any choice applies, since it is what the choices are looked up by. */
function shapeOf(fileName: string, sheets: Sheet[], kind: TableKind): string {
  const shape =
    sheets.length > 0 ? surveyOf(chooseSheet(fileName, sheets, kind, undefined).sheet).shape : '';
  return `${kind}:${sheets.length}:${shape}`;
}

/** By its columns. Once there is a history, its name may tell a forecast from another history. */
function likelyKindOf(sheet: Sheet, { kind: asked, source, known }: TableRequest): TableKind {
  const { fit } = surveyOf(sheet);
  const scoreOf = (kind: TableKind): number => {
    const { fileNames } = INPUT_TABLES[kind];
    const isNamed = known && fileNames && containing(anyOf(fileNames)).test(wordsOf(source.name));
    return fit[kind] + (isNamed && fit[kind] > 0 ? 0.75 : 0);
  };
  return TABLE_KINDS.reduce((best, kind) => (scoreOf(kind) > scoreOf(best) ? kind : best), asked);
}
