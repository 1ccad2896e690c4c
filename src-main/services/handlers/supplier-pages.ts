import type { Handlers } from '../../../shared/api/contract.ts';
import { InputError } from '../../../shared/basics/input-error.ts';
import { safeFileName } from '../../../shared/export/file-name.ts';
import { MOST_PRINTED_ITEMS, supplierHtml } from '../../../shared/export/report/supplier-html.ts';
import { supplierRowKey, type SupplierRow } from '../../../shared/inputs/supplier-columns.ts';
import type {
  JoinedSupplier,
  SupplierRole,
} from '../../../shared/inputs/supplier-join/join-suppliers.ts';
import { supplierKey } from '../../../shared/inputs/suppliers.ts';
import {
  supplierItemRow,
  type ItemsByRole,
  type SupplierItem,
  type SupplierItemRow,
} from '../../../shared/planning/suppliers/supplier-items.ts';
import {
  supplierPage,
  supplierSummary,
  usualSchedule,
} from '../../../shared/planning/suppliers/supplier-page.ts';
import { capacityUnder } from '../../../shared/planning/suppliers/what-if.ts';
import type { ScenarioInputs } from '../../../shared/scenario/scenario-inputs.ts';
import type { Source } from '../../../shared/supply/suppliers.ts';
import { writeAtomically } from '../../files/write/write-atomically.ts';
import { costRequestOf, type CostRequest } from '../../jobs/cost-supplier.ts';
import type { Context } from '../context.ts';
import { searchFor } from '../lists/filter.ts';
import { listKey, pageOf, sorted, type Sort } from '../lists/paging.ts';
import { supplierItemsOf } from '../lists/supplier-items.ts';
import { saveFile } from '../save-file.ts';
import { placeholdersInUse } from '../scenarios/describe.ts';
import { withItemEdits } from '../scenarios/edit-items.ts';
import type { OpenScenario } from '../scenarios/open-scenario.ts';
import { SupplierCosting } from '../scenarios/supplier-costing.ts';
import { whenSolved } from '../scenarios/when-solved.ts';
import { FILE_TYPES } from './exports.ts';

type Methods =
  | 'listSupplierPages'
  | 'supplierPage'
  | 'listSupplierItems'
  | 'supplierCosts'
  | 'adoptOrderInterval'
  | 'exportSupplierPage';

interface OfRole {
  supplier: string;
  source: Source;
}

const NO_ITEMS: ItemsByRole = { regular: [], express: [] };
const BY_SPEND = { by: 'yearlySpend', descending: true } as const;

export function supplierPageHandlers(context: Context): Pick<Handlers, Methods> {
  const { platform, scenarios, changes, tasks } = context;
  const costing = new SupplierCosting(context);

  function itemRows(
    scenario: OpenScenario,
    role: OfRole,
    sort: Sort<keyof SupplierItemRow> = BY_SPEND,
  ): SupplierItemRow[] {
    const { period } = scenario.basis().context.calendar;
    const rows = roleOf(scenario, role).items.map((item) =>
      supplierItemRow(item, role.source, period),
    );
    return sorted(rows, sort, (row, column) => row[column], platform.locale);
  }

  return {
    async listSupplierPages(request) {
      const scenario = await scenarios.get(request.scenarioId);
      const { filter, sort = BY_SPEND } = request;
      const matches = searchFor(filter?.search);
      const suppliers = scenario.fromResults(listKey('supplier-pages', request), () => {
        const items = supplierItemsOf(scenario);
        const summaries = [...scenario.catalogue.suppliers]
          .filter(([, { name }]) => matches(name))
          .map(([key, supplier]) =>
            supplierSummary(supplier, items.get(key) ?? NO_ITEMS, scenario.basis().context),
          );
        return sorted(summaries, sort, (summary, column) => summary[column], platform.locale);
      });
      return pageOf(suppliers, request, (summary) => summary);
    },

    async supplierPage({ scenarioId, supplier }) {
      const scenario = await scenarios.get(scenarioId);
      return supplierPage(...supplierOf(scenario, supplier), scenario.basis().context);
    },

    async listSupplierItems(request) {
      const scenario = await scenarios.get(request.scenarioId);
      const matches = searchFor(request.filter?.search);
      const rows = scenario.fromResults(listKey('supplier-items', request), () =>
        itemRows(scenario, request, request.sort).filter(({ item, description }) =>
          matches(item, description),
        ),
      );
      return pageOf(rows, request, (row) => row);
    },

    async supplierCosts(request) {
      const scenario = await whenSolved(context, request.scenarioId, 'costed');
      return costing.forScreen(request.supplier, costRequest(scenario, request));
    },

    adoptOrderInterval: (request) =>
      changes.update(request.scenarioId, 'Adopt order interval', (scenario) =>
        withInterval(scenario, request, request.orderEvery),
      ),

    async exportSupplierPage({ scenarioId, supplier }) {
      const latest = (): Promise<OpenScenario> => whenSolved(context, scenarioId, 'exported');
      const before = await latest();
      const [{ name }] = supplierOf(before, supplier);
      const fileName = `${safeFileName(name)} review ${before.basis().context.date}.pdf`.trim();
      return saveFile(context, { title: 'Save as PDF', types: FILE_TYPES.pdf, fileName }, (path) =>
        tasks.run('Exporting', async (control) => {
          const scenario = await latest();
          const plan = scenario.basis().context;
          const page = supplierPage(...supplierOf(scenario, supplier), plan);
          const roles = [];
          for (const role of page.roles) {
            const which = { supplier, source: role.source };
            const items = itemRows(scenario, which).slice(0, MOST_PRINTED_ITEMS);
            roles.push({
              role,
              items,
              costs: await costing.costsOf(costRequest(scenario, which), control),
            });
          }
          const { isSample } = scenario.inputs.details;
          const placeholders = placeholdersInUse(scenario);
          const html = supplierHtml({
            name: page.name,
            context: plan,
            roles,
            isSample,
            placeholders,
          });
          await writeAtomically(path, await platform.printToPdf(html));
        }),
      );
    },
  };
}

function supplierOf(scenario: OpenScenario, name: string): [JoinedSupplier, ItemsByRole] {
  const supplier = scenario.catalogue.suppliers.get(supplierKey(name));
  if (!supplier) throw new InputError(`This scenario has no supplier ${name}. Choose another.`);
  return [supplier, supplierItemsOf(scenario).get(supplierKey(name)) ?? NO_ITEMS];
}

function roleOf(
  scenario: OpenScenario,
  { supplier, source }: OfRole,
): { role: SupplierRole; source: Source; items: SupplierItem[] } {
  const [{ name, roles }, items] = supplierOf(scenario, supplier);
  const role = roles[source];
  if (!role) throw new InputError(`No item has ${name} as its ${source} supplier.`);
  return { role, source, items: items[source] };
}

function costRequest(scenario: OpenScenario, role: OfRole): CostRequest {
  return costRequestOf(scenario.basis().context, roleOf(scenario, role), (item) =>
    scenario.inputOf(scenario.entryOf(item)),
  );
}

/** The new calendar starts on the supplier's next order date, so the order that is due stays due. */
function withInterval(
  scenario: OpenScenario,
  which: OfRole,
  periods: number,
): Promise<ScenarioInputs> {
  const { context } = scenario.basis();
  const { role, source, items } = roleOf(scenario, which);
  const [{ name: supplier, roles }] = supplierOf(scenario, which.supplier);
  const suppliers = new Map(scenario.inputs.suppliers);
  // In a row for both roles, it would change the other role's calendar too.
  const hasOwnRow =
    Boolean(roles.regular && roles.express) || suppliers.has(supplierRowKey({ supplier, source }));
  const named = hasOwnRow ? { supplier, source } : { supplier };
  const row: SupplierRow = {
    ...named,
    ...suppliers.get(supplierRowKey(named)),
    orderEvery: { amount: periods, unit: context.calendar.period },
    nextOrderDate:
      usualSchedule(role, items, source, context)?.slotFrom(0).orderDate ?? context.date,
  };
  delete row.orderDay;
  // The advice was for capacities that follow the interval.
  const change = { orderEvery: periods, period: context.calendar.period };
  const edits = items.flatMap(({ settings }) => {
    const capacity = capacityUnder(settings, source, role.terms.input, change);
    return capacity === undefined
      ? []
      : { item: settings.item, set: { [`${source}Capacity`]: capacity } };
  });
  return withItemEdits(
    { ...scenario.inputs, suppliers: suppliers.set(supplierRowKey(row), row) },
    edits,
  );
}
