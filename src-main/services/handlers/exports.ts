import type { Handlers } from '../../../shared/api/contract.ts';
import type { ExportFormat, ExportOptions } from '../../../shared/export/export-options.ts';
import { exportFileName } from '../../../shared/export/file-name.ts';
import {
  itemsToProject,
  type PlanDocument,
  type CurrentPlan,
  type PlacedLines,
} from '../../../shared/export/plan-document.ts';
import { writeAtomically } from '../../files/write/write-atomically.ts';
import { projectPortfolio } from '../../jobs/portfolio.ts';
import { packPlan } from '../../packed/packed-plan.ts';
import { listInSlices, mapInSlices } from '../../slices.ts';
import type { Context } from '../context.ts';
import { totalsOf } from '../lists/totals.ts';
import type { FileType } from '../platform.ts';
import { saveFile } from '../save-file.ts';
import { currentBacktestOf } from '../scenarios/backtest-state.ts';
import { oldStockDate, placeholdersInUse } from '../scenarios/describe.ts';
import type { OpenScenario } from '../scenarios/open-scenario.ts';
import { whenSolved } from '../scenarios/when-solved.ts';
import type { TaskControl } from '../tasks.ts';

const WORKBOOK = { name: 'Excel workbook', extensions: ['xlsx'] };
const CSV = { name: 'CSV file', extensions: ['csv'] };

/** The usual type first. */
export const FILE_TYPES: Record<ExportFormat, FileType[]> = {
  xlsx: [WORKBOOK],
  csv: [CSV],
  forecast: [CSV, WORKBOOK],
  odoo: [CSV, WORKBOOK],
  erpnext: [CSV, WORKBOOK],
  pdf: [{ name: 'PDF document', extensions: ['pdf'] }],
};

export function exportHandlers(context: Context): Pick<Handlers, 'exportPlan'> {
  const { store, pool, platform, scenarios, tasks } = context;

  async function write(
    document: PlanDocument,
    options: ExportOptions,
    path: string,
    control: TaskControl,
  ): Promise<void> {
    const plan = await packPlan(document, control.signal);
    if (options.format !== 'pdf')
      return pool.run('writePackedPlan', { plan, options, path }, control);
    const html = await pool.run('reportHtml', { plan }, control);
    await writeAtomically(path, await platform.printToPdf(html));
  }

  return {
    async exportPlan({ scenarioId, options, planId }) {
      const latest = (): Promise<OpenScenario> =>
        planId ? scenarios.get(scenarioId) : whenSolved(context, scenarioId, 'exported');
      const fileName = exportFileName(headingOf(await latest(), planId), options);
      const dialog = { title: 'Export', types: FILE_TYPES[options.format], fileName };
      return saveFile(context, dialog, (path) =>
        tasks.run('Exporting', async (control) => {
          // An import may have ended while the dialog was open.
          const scenario = await latest();
          const heading = headingOf(scenario, planId);
          const contents = planId
            ? { lines: await listInSlices(store.placedLines.read(planId)) }
            : await contentsOf(context, scenario, options, control);
          await write({ ...heading, ...contents }, options, path, control);
        }),
      );
    },
  };
}

function headingOf(scenario: OpenScenario, planId?: number): Omit<PlacedLines, 'lines'> {
  const placed = planId ? scenario.placedPlan(planId) : undefined;
  const { details, placedPlans } = scenario.inputs;
  const { context } = scenario.basis();
  const date = placed?.planDate ?? context.date;
  const earlierLots = [...placedPlans.values()].filter(
    ({ id, planDate }) => planDate === date && id < (placed?.id ?? Infinity),
  );
  return {
    name: placed?.scenarioName ?? details.name,
    context: { ...context, date, currency: placed?.currency ?? context.currency },
    earlierLots: earlierLots.map(({ suppliers }) => suppliers),
  };
}

async function contentsOf(
  { store, pool }: Context,
  scenario: OpenScenario,
  options: ExportOptions,
  control: TaskControl,
): Promise<Omit<CurrentPlan, 'name' | 'context'>> {
  const { signal } = control;
  const results = await mapInSlices(
    scenario.items.keys(),
    (item) => scenario.results.whole(item),
    signal,
  );
  // A change made meanwhile has put other results in their place.
  scenario.checkSolved('exported');
  const inputs = await mapInSlices(
    itemsToProject(options, results),
    (item) => scenario.inputOf(scenario.entryOf(item)),
    signal,
  );
  const backtest = await currentBacktestOf(store, scenario);
  return {
    results,
    projections: await projectPortfolio(pool, scenario.basis().context, inputs, control),
    hasClosures: totalsOf(scenario).hasClosures,
    notes: scenario.inputs.details.notes,
    isSample: scenario.inputs.details.isSample,
    placeholders: placeholdersInUse(scenario),
    oldStockDate: oldStockDate(scenario),
    backtest,
  };
}
