import type { ReportProgress } from '../../shared/basics/progress.ts';
import { reportHtml } from '../../shared/export/report/report-html.ts';
import { sampleCatalogue, type Sample } from '../../shared/sample/sample.ts';
import type { IsoDate } from '../../shared/time/calendar.ts';
import { readScenarioFile, writeScenarioFile } from '../files/scenario-file.ts';
import { writePlan, type PlanToWrite } from '../files/write/write-plan.ts';
import { prepareHistory, type PreparedHistory } from '../packed/packed-history.ts';
import { unpackPlan, type PackedPlan } from '../packed/packed-plan.ts';
import { importTable, previewTable } from './scenario-import-jobs.ts';

/** The app's work on whole histories and scenarios, which cross to and from workers packed. */
export const SCENARIO_JOBS = {
  previewTable,
  importTable,
  readScenarioFile,
  writeScenarioFile,

  async preparedSample(request: {
    today: IsoDate;
  }): Promise<Omit<Sample, 'history'> & { history: PreparedHistory }> {
    const sample = sampleCatalogue(request.today);
    const origin = { fileName: 'Made-up sample', warnings: [] };
    return { ...sample, history: await prepareHistory(sample.history, origin) };
  },

  writePackedPlan(
    { plan, ...file }: Omit<PlanToWrite, 'document'> & { plan: PackedPlan },
    progress: ReportProgress,
  ): Promise<void> {
    return writePlan({ ...file, document: unpackPlan(plan) }, progress);
  },

  reportHtml({ plan }: { plan: PackedPlan }): string {
    return reportHtml({ document: unpackPlan(plan) });
  },
};
