import { extname } from 'node:path';
import type { ReportProgress } from '../../../shared/basics/progress.ts';
import { csvDialectOf, csvText, PLAIN_CSV } from '../../../shared/export/csv-text.ts';
import type { ExportOptions } from '../../../shared/export/export-options.ts';
import { exportTables } from '../../../shared/export/export-tables.ts';
import type { PlanDocument } from '../../../shared/export/plan-document.ts';
import { writeAtomically } from './write-atomically.ts';
import { workbookBytes } from './xlsx/workbook-bytes.ts';

export interface PlanToWrite {
  document: PlanDocument;
  options: ExportOptions;
  path: string;
}

/** Writes any format but the PDF. The CSV formats become a workbook where the path asks for one. */
export async function writePlan(
  { document, options, path }: PlanToWrite,
  progress: ReportProgress,
): Promise<void> {
  const tables = exportTables(document, options);
  if (options.format === 'xlsx' || extname(path).toLowerCase() === '.xlsx') {
    // Zipped in full first, so that an export cancelled meanwhile leaves no draft in the folder.
    return writeAtomically(path, [...workbookBytes(tables, progress)]);
  }
  const isForErp = options.format === 'odoo' || options.format === 'erpnext';
  const dialect = isForErp ? PLAIN_CSV : csvDialectOf(document.context.locale);
  return writeAtomically(path, csvText(tables[0], dialect));
}
