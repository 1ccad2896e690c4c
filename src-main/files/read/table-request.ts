import type { ImportPreview, KnownHistory } from '../../../shared/import/imported-table.ts';
import type { Mapping } from '../../../shared/import/mapping.ts';
import type { ReadingOptions } from '../../../shared/import/sheet/reading.ts';
import type { ImportedTable, TableKind } from '../../../shared/inputs/tables.ts';

/** A file, or cells pasted from a spreadsheet. Messages call it by `name`. */
export type TableSource = { path: string; name: string } | { text: string; name: string };

export interface TableRequest extends Pick<ReadingOptions, 'hasSupplierTable' | 'suppliersInUse'> {
  source: TableSource;
  kind: TableKind;
  /** For the figures in messages. It never decides how a file is read. */
  locale: string;
  mapping?: Mapping;
  /** By shape. Without a `mapping`, the one for this file's shape is used. */
  remembered?: Map<string, Mapping>;
  known?: KnownHistory;
  /** Whether an items file must give all terms, there being no defaults to fall back on. */
  standalone?: boolean;
}

export interface TableResult {
  preview: ImportPreview;
  /** Present when the preview is ready. */
  table?: ImportedTable;
}
