import type { Handlers, ItemEdit, ItemRow } from '../../../shared/api/contract.ts';
import { isCostedByPrice } from '../../../shared/inputs/item-defaults.ts';
import { DEFAULTS_ITEM, type ItemField } from '../../../shared/inputs/item-settings.ts';
import { historiesOf, ownSettingsOf } from '../../../shared/inputs/join-tables.ts';
import { isTargetMadeUp } from '../../../shared/scenario/placeholders.ts';
import { withDetails } from '../../../shared/scenario/scenario-inputs.ts';
import { SOURCES } from '../../../shared/supply/suppliers.ts';
import { lengthInPeriods } from '../../../shared/time/duration.ts';
import type { Context } from '../context.ts';
import { filterItems } from '../lists/filter.ts';
import { listKey, pageOf, sorted, type SortKey } from '../lists/paging.ts';
import { bulkEdits } from '../scenarios/bulk-edits.ts';
import type { CatalogueItem } from '../scenarios/catalogue.ts';
import { withItemEdits } from '../scenarios/edit-items.ts';
import type { OpenScenario } from '../scenarios/open-scenario.ts';

type Methods =
  `${'list' | 'edit' | 'delete'}Items` | 'itemSettings' | 'confirmDefaults' | 'bulkChange';

export function itemHandlers({ platform, scenarios, changes }: Context): Pick<Handlers, Methods> {
  return {
    async listItems(request) {
      const scenario = await scenarios.get(request.scenarioId);
      const entries = scenario.fromResults(listKey('items', request), () =>
        sorted(
          filterItems(scenario, request.filter),
          request.sort,
          (entry, column) => sortKeyOf(entry, column, scenario),
          platform.locale,
        ),
      );
      return pageOf(entries, request, (entry) => ({
        settings: ownSettingsOf(entry),
        description: entry.description,
        hasHistory: historiesOf(entry).length > 0,
        fromSuppliers: termsFromSuppliers(entry),
      }));
    },

    async itemSettings({ scenarioId, item }) {
      const scenario = await scenarios.get(scenarioId);
      const entry = scenario.entryOf(item);
      return {
        own: ownSettingsOf(entry),
        withDefaults: entry.settings,
        suppliers: entry.input.suppliers,
        skippedReason: scenario.results.of(item)?.skippedReason,
        description: entry.description,
      };
    },

    editItems: ({ scenarioId, edits }) =>
      changes.update(scenarioId, labelOfEdits(edits), ({ inputs }) => withItemEdits(inputs, edits)),

    confirmDefaults: ({ scenarioId }) =>
      changes.update(scenarioId, 'Confirm defaults', (scenario) => {
        const { inputs } = scenario;
        // Confirming must not move the items that are costed by their price to the service level.
        const pricesComeFirst =
          isTargetMadeUp(inputs) && scenario.count(({ settings }) => isCostedByPrice(settings)) > 0;
        return withDetails(inputs, {
          placeholders: [],
          ...(pricesComeFirst && { pricesComeFirst }),
        });
      }),

    deleteItems: ({ scenarioId, items: codes }) =>
      changes.update(
        scenarioId,
        codes.length === 1 ? 'Delete item' : 'Delete items',
        ({ inputs }) => {
          const items = new Map(inputs.items);
          for (const item of codes) items.delete(item);
          const { placeholders } = inputs.details;
          return withDetails(
            { ...inputs, items },
            { placeholders: items.has(DEFAULTS_ITEM) ? placeholders : [] },
          );
        },
      ),

    async bulkChange(request) {
      let changedCount = 0;
      await changes.update(request.scenarioId, 'Bulk change', async (scenario) => {
        const bulk = await bulkEdits(scenario, request);
        changedCount = bulk.changedCount;
        return withItemEdits(scenario.inputs, bulk.edits);
      });
      return { changedCount };
    },
  };
}

function termsFromSuppliers(entry: CatalogueItem): ItemRow['fromSuppliers'] {
  let terms: ItemRow['fromSuppliers'];
  for (const source of SOURCES) {
    const [leadTime, receivingTime] = [
      entry[source]?.leadTime,
      entry[source]?.input?.receivingTime,
    ];
    if (leadTime ?? receivingTime) (terms ??= {})[source] = { leadTime, receivingTime };
  }
  return terms;
}

function labelOfEdits(edits: ItemEdit[]): string {
  if (edits.length !== 1) return 'Edit items';
  return edits[0].item === DEFAULTS_ITEM ? 'Edit defaults' : 'Edit item';
}

/** By what the item is planned with, whether that is its own or a default. */
function sortKeyOf(
  entry: CatalogueItem,
  column: 'item' | ItemField,
  { catalogue }: OpenScenario,
): SortKey {
  const value = column === 'description' ? entry.description : entry.settings[column];
  if (typeof value === 'boolean') return Number(value);
  if (typeof value !== 'object') return value;
  if (Array.isArray(value)) return value.length;
  return lengthInPeriods(value, catalogue.basis?.context.calendar.period ?? 'week');
}
