import type { Handlers, Request } from '../../../shared/api/contract.ts';
import { overlayFields } from '../../../shared/inputs/item-defaults.ts';
import { isSkipped } from '../../../shared/planning/item-plan.ts';
import type { PolicyReport } from '../../../shared/planning/item-reports.ts';
import { withSupplierWhatIf } from '../../../shared/planning/suppliers/what-if.ts';
import type { OneItem } from '../../jobs/planning-jobs.ts';
import type { Context } from '../context.ts';

type Methods =
  | 'demandReport'
  | 'policyReport'
  | 'policyCurves'
  | 'sensitivities'
  | 'exactOptimum'
  | 'projection';

const URGENT = { urgent: true };

/** Reports on one item, always of its present inputs. */
export function itemReportHandlers({ pool, scenarios, tasks }: Context): Pick<Handlers, Methods> {
  async function oneItem({
    scenarioId,
    item,
    whatIf,
    supplierWhatIf,
  }: Request<'policyReport'>): Promise<OneItem> {
    const scenario = await scenarios.get(scenarioId);
    const { context } = scenario.basis();
    const input = scenario.inputOf(scenario.entryOf(item));
    const changed = { ...input, settings: overlayFields(input.settings, whatIf ?? {}) };
    if (!supplierWhatIf) return { context, input: changed };
    return { context, input: withSupplierWhatIf(changed, supplierWhatIf, context.calendar.period) };
  }

  async function storedReport(request: Request<'policyReport'>): Promise<PolicyReport | undefined> {
    const scenario = await scenarios.get(request.scenarioId);
    const isUpToDate =
      scenario.catalogue.basis && !scenario.isStale(scenario.entryOf(request.item));
    if (request.whatIf || request.supplierWhatIf || !isUpToDate) return undefined;
    const report = scenario.results.report(request.item);
    return isSkipped(report) ? undefined : report;
  }

  return {
    demandReport: async (request) => pool.run('demandReport', await oneItem(request), URGENT),
    policyReport: async (request) =>
      (await storedReport(request)) ?? pool.run('policyReport', await oneItem(request), URGENT),
    policyCurves: async (request) => pool.run('policyCurves', await oneItem(request), URGENT),
    sensitivities: async (request) => pool.run('sensitivities', await oneItem(request), URGENT),
    projection: async (request) => pool.run('projection', await oneItem(request), URGENT),
    exactOptimum: (request) =>
      tasks.run('Finding the exact optimum', async (control) =>
        pool.run('exactOptimum', await oneItem(request), control),
      ),
  };
}
