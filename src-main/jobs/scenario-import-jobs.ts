import { formatFor } from '../../shared/basics/format.ts';
import { InputError } from '../../shared/basics/input-error.ts';
import type { ReportProgress } from '../../shared/basics/progress.ts';
import type { History } from '../../shared/demand/history.ts';
import { extendHistory } from '../../shared/import/history/extend-history.ts';
import { withStockOuts } from '../../shared/import/history/with-stock-outs.ts';
import type { ImportPreview } from '../../shared/import/imported-table.ts';
import {
  codeMismatches,
  type TableContents,
  type TableKind,
  type ImportedTable,
  type ScenarioCodes,
} from '../../shared/inputs/tables.ts';
import type { TableRequest } from '../files/read/table-request.ts';
import {
  prepareHistory,
  unpackHistory,
  type PackedHistory,
  type PreparedHistory,
} from '../packed/packed-history.ts';
import { packLists, type PackedLists } from '../packed/packed.ts';
import { IMPORT_JOBS } from './import-jobs.ts';

export interface PreviewRequest extends TableRequest {
  codes: ScenarioCodes;
}

interface ImportRequest extends PreviewRequest {
  mode: 'replace' | 'extend';
  /** The scenario's history, where the file adds to it. */
  stored?: PackedHistory;
}

/** Each table as the store takes it. Stock-outs have become part of the history. */
export type PackedTables = {
  [Kind in TableKind]: Kind extends 'history' | 'stock-outs'
    ? { history: PreparedHistory }
    : PackedLists<TableContents[Kind]>;
};

type PackedTable = PackedTables[TableKind];

/** Reads the file, and keeps the table itself out of the main process. */
export async function previewTable(
  request: PreviewRequest,
  progress: ReportProgress,
): Promise<{ preview: ImportPreview; mismatches: string[] }> {
  const { preview, table } = await IMPORT_JOBS.readTable(request, progress);
  return { preview, mismatches: table ? mismatches(table, request) : [] };
}

export async function importTable(
  request: ImportRequest,
  progress: ReportProgress,
): Promise<{ preview: ImportPreview; table: PackedTable; messages: string[] }> {
  const { preview, table } = await IMPORT_JOBS.readTable(request, progress);
  if (!table) throw new InputError(preview.question?.message);
  const strays = mismatches(table, request);
  const { packed, messages = [] } = await packTable(table, preview, request);
  return { preview, table: packed, messages: [...messages, ...strays] };
}

async function packTable(
  table: ImportedTable,
  { notes }: ImportPreview,
  { source, mode, stored }: ImportRequest,
): Promise<{ packed: PackedTable; messages?: string[] }> {
  switch (table.kind) {
    case 'history': {
      const { history, messages } = stored
        ? extendHistory(unpackHistory(stored), table.history)
        : { history: table.history, messages: [] };
      const warnings = notes.map(({ text }) => text);
      const prepared = await prepareHistory(history, { fileName: source.name, warnings });
      return { packed: { history: prepared }, messages };
    }
    case 'stock-outs': {
      if (!stored) throw new InputError('Import a demand history before its stock-outs.');
      const before = unpackHistory(stored);
      const history = withStockOuts(mode === 'extend' ? before : inStock(before), table.items);
      return {
        packed: { history: await prepareHistory(history, stored.summary) },
      };
    }
    default:
      return { packed: await packLists(table) };
  }
}

function mismatches(table: ImportedTable, { codes, locale }: PreviewRequest): string[] {
  return codeMismatches(table, codes, formatFor(locale));
}

function inStock({ calendar, items }: History): History {
  return { calendar, items: items.map((item) => ({ ...item, outOfStock: undefined })) };
}
