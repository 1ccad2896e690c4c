import { extname } from 'node:path';
import type { ReportProgress } from '../../shared/basics/progress.ts';
import { csvDialectOf, csvText } from '../../shared/export/csv-text.ts';
import {
  demandForecastSheets,
  demandForecastTable,
  type ForecastDocument,
} from '../../shared/export/demand-forecast.ts';
import type { ItemInput, PlanContext } from '../../shared/inputs/item-input.ts';
import { itemBaselineOf, type ItemForecast } from '../../shared/planning/forecast/item-forecast.ts';
import { reviewEdits, type DatedEdit } from '../../shared/planning/forecast/review-edits.ts';
import { unlessSkipped } from '../../shared/planning/plan-item.ts';
import { writeAtomically } from '../files/write/write-atomically.ts';
import { workbookBytes } from '../files/write/xlsx/workbook-bytes.ts';
import { unpack, type Packed } from '../packed/packed.ts';
import { mapWithProgress, type ManyItems } from './planning-jobs.ts';

export interface EditedItem {
  input: ItemInput;
  edits: DatedEdit[];
}

interface ForecastToWrite extends Omit<ForecastDocument, 'items'> {
  items: Packed<ItemForecast>;
  /** A workbook where it ends in .xlsx, and otherwise CSV. */
  path: string;
}

export const FORECAST_JOBS = {
  itemBaselines: ({ context, inputs }: ManyItems, progress: ReportProgress) =>
    mapWithProgress(inputs, progress, (input) =>
      unlessSkipped(input, () => itemBaselineOf(context, input)),
    ),

  reviewEdits: (
    { context, items }: { context: PlanContext; items: EditedItem[] },
    progress: ReportProgress,
  ) =>
    mapWithProgress(items, progress, ({ input, edits }) =>
      unlessSkipped(input, () => reviewEdits(context, input, edits)),
    ),

  writeForecast({ context, items, path }: ForecastToWrite, progress: ReportProgress) {
    const document = { context, items: [...unpack(items)] };
    return writeAtomically(
      path,
      extname(path).toLowerCase() === '.xlsx'
        ? [...workbookBytes(demandForecastSheets(document), progress)]
        : csvText(demandForecastTable(document), csvDialectOf(context.locale)),
    );
  },
};
