import type { ReportProgress } from '../../../shared/progress.ts';
import { quoted } from '../../../shared/tables/cells/cell.ts';
import type { Note } from '../../../shared/tables/imported-table.ts';
import { TABLE_KINDS, type TableKind } from '../../../shared/tables/mapping.ts';
import { readSheet } from '../../../shared/tables/read-sheet.ts';
import type { Sheet } from '../../../shared/tables/sheet/sheet.ts';
import { surveyOf } from '../../../shared/tables/survey.ts';
import { chooseSheet, sheetNameOf } from './choose-sheet.ts';
import { openSource } from './open-source.ts';
import type { TableRequest, TableResult } from './table-request.ts';

/** From a file's bytes to its table, with a preview of how it was understood. */
export async function readTable(
  request: TableRequest,
  progress: ReportProgress = () => {},
): Promise<TableResult> {
  const { source, kind } = request;
  const asItIs = await openSource(source, {}, progress).catch((error: unknown) => {
    if (request.mapping?.encoding ?? request.mapping?.separator) return undefined;
    throw error;
  });
  const shape = shapeOf(source.name, asItIs?.sheets ?? [], kind);
  const remembered = request.mapping ? undefined : request.remembered?.get(shape);
  const mapping = request.mapping ?? remembered ?? {};
  const { sheets, notes } =
    asItIs && !mapping.encoding && !mapping.separator
      ? asItIs
      : await openSource(source, mapping, progress);

  const { sheet, question } = chooseSheet(source.name, sheets, kind, mapping.sheet);
  const { preview, table } = readSheet(sheet, kind, { ...request, mapping });
  // What suited last week's file may not suit this one, and then a fresh guess is the better start.
  if (remembered && (question || !table)) {
    const afresh = await readTable({ ...request, remembered: undefined }, progress);
    if (afresh.table && remembered.dateOrder !== afresh.preview.reading.dateOrder) return afresh;
  }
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
      shape,
      remembered: remembered !== undefined,
      sheets: sheets.map(sheetNameOf).filter(Boolean),
      notes: allNotes,
      warnings: allNotes.map(({ text }) => text),
      likelyKind: likelyKindOf(sheet, kind),
    },
  };
}

/** Taken before any choice applies, since it is what the choices are looked up by. */
function shapeOf(fileName: string, sheets: Sheet[], kind: TableKind): string {
  const shape =
    sheets.length > 0 ? surveyOf(chooseSheet(fileName, sheets, kind, undefined).sheet).shape : '';
  return `${kind}:${sheets.length}:${shape}`;
}

function likelyKindOf(sheet: Sheet, asked: TableKind): TableKind {
  const { fit } = surveyOf(sheet);
  return TABLE_KINDS.reduce((best, kind) => (fit[kind] > fit[best] ? kind : best), asked);
}
