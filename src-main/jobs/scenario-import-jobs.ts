import { formatFor } from '../../shared/basics/format.ts';
import { InputError } from '../../shared/basics/input-error.ts';
import type { ReportProgress } from '../../shared/basics/progress.ts';
import type { History } from '../../shared/demand/history.ts';
import { extendHistory } from '../../shared/import/history/extend-history.ts';
import { withStockOuts } from '../../shared/import/history/with-stock-outs.ts';
import type { ImportedTable, ImportPreview } from '../../shared/import/imported-table.ts';
import type { ItemSettings } from '../../shared/inputs/item-settings.ts';
import type { OpenOrder } from '../../shared/inputs/open-order.ts';
import { mismatches, type ScenarioCodes } from '../../shared/scenario/mismatches.ts';
import type { Collected } from '../../shared/scenario/scenario-inputs.ts';
import type { TableRequest } from '../files/read/table-request.ts';
import {
  prepareHistory,
  unpackHistory,
  type PackedHistory,
  type PreparedHistory,
} from '../packed/packed-history.ts';
import { pack, type Packed } from '../packed/packed.ts';
import { IMPORT_JOBS } from './import-jobs.ts';

export interface PreviewRequest extends TableRequest {
  codes: ScenarioCodes;
}

interface ImportRequest extends PreviewRequest {
  mode: 'replace' | 'extend';
  /** The scenario's history, where the file adds to it. */
  stored?: PackedHistory;
}

/** A file as the store takes it. Stock-outs have become part of the history. */
export type PackedTable =
  | { kind: 'history'; history: PreparedHistory }
  | { kind: 'items'; items: Packed<ItemSettings> }
  | { kind: 'open-orders'; orders: Packed<OpenOrder>; faults: Collected['orderFaults'][] };

/** Reads the file, and keeps the table itself out of the main process. */
export async function previewTable(
  request: PreviewRequest,
  progress: ReportProgress,
): Promise<{ preview: ImportPreview; mismatches: string[] }> {
  const { preview, table } = await IMPORT_JOBS.readTable(request, progress);
  const format = formatFor(request.locale);
  return { preview, mismatches: table ? mismatches(table, request.codes, format) : [] };
}

export async function importTable(
  request: ImportRequest,
  progress: ReportProgress,
): Promise<{ preview: ImportPreview; table: PackedTable; messages: string[] }> {
  const { preview, table } = await IMPORT_JOBS.readTable(request, progress);
  if (!table) throw new InputError(preview.question?.message);
  const strays = mismatches(table, request.codes, formatFor(request.locale));
  const { packed, messages = [] } = await packTable(table, preview, request);
  return { preview, table: packed, messages: [...messages, ...strays] };
}

async function packTable(
  table: ImportedTable,
  { notes }: ImportPreview,
  { source, mode, stored }: ImportRequest,
): Promise<{ packed: PackedTable; messages?: string[] }> {
  switch (table.kind) {
    case 'items':
      return { packed: { kind: 'items', items: await pack(table.items) } };
    case 'open-orders':
      return { packed: { ...table, orders: await pack(table.orders) } };
    case 'history': {
      const { history, messages } = stored
        ? extendHistory(unpackHistory(stored), table.history)
        : { history: table.history, messages: [] };
      const warnings = notes.map(({ text }) => text);
      const prepared = await prepareHistory(history, { fileName: source.name, warnings });
      return { packed: { kind: 'history', history: prepared }, messages };
    }
    case 'stock-outs': {
      if (!stored) throw new InputError('Import a demand history before its stock-outs.');
      const before = unpackHistory(stored);
      const history = withStockOuts(mode === 'extend' ? before : inStock(before), table.items);
      return {
        packed: { kind: 'history', history: await prepareHistory(history, stored.summary) },
      };
    }
  }
}

function inStock({ calendar, items }: History): History {
  return { calendar, items: items.map((item) => ({ ...item, outOfStock: undefined })) };
}
