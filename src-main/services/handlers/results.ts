import type { Handlers, Request, ResultRow } from '../../../shared/api/contract.ts';
import { DEMAND_PATTERNS } from '../../../shared/demand/demand-report.ts';
import { POLICY_NAMES } from '../../../shared/policy/policies/policies.ts';
import type { Context } from '../context.ts';
import { abcClassOf, filterItems } from '../lists/filter.ts';
import { pageOf, sorted, type SortKey } from '../lists/paging.ts';
import { totalsOf } from '../lists/totals.ts';
import type { CatalogueItem } from '../scenarios/catalogue.ts';
import { NO_HISTORY, type OpenScenario } from '../scenarios/open-scenario.ts';

type Column = NonNullable<Request<'listResults'>['sort']>['by'];

type Methods = 'portfolio' | 'listResults' | 'findResult';

export function resultHandlers(context: Context): Pick<Handlers, Methods> {
  const { platform, scenarios } = context;

  function listOf(
    scenario: OpenScenario,
    { filter, sort }: Pick<Request<'listResults'>, 'filter' | 'sort'>,
  ): CatalogueItem[] {
    return scenario.fromResults(`results ${JSON.stringify({ filter, sort })}`, () =>
      sorted(
        filterItems(scenario, filter),
        sort,
        (entry, column) => sortKeyOf(entry, column, scenario),
        platform.locale,
      ),
    );
  }

  return {
    portfolio: async ({ scenarioId }) => totalsOf(await scenarios.get(scenarioId)),

    async listResults(request) {
      const scenario = await scenarios.get(request.scenarioId);
      return pageOf(listOf(scenario, request), request, (entry) => rowOf(entry, scenario));
    },

    async findResult(request) {
      const scenario = await scenarios.get(request.scenarioId);
      const index = listOf(scenario, request).findIndex(({ item }) => item === request.item);
      return index < 0 ? null : index;
    },
  };
}

function rowOf(entry: CatalogueItem, scenario: OpenScenario): ResultRow {
  const { item, description, settings } = entry;
  const { figures, skippedReason } = scenario.results.of(item) ?? {};
  const abc = abcClassOf(scenario, entry);
  return {
    item,
    description,
    stale: scenario.isStale(entry),
    figures: figures && abc && { ...figures, abc, pinned: settings.policy !== undefined },
    skippedReason: scenario.catalogue.basis ? skippedReason : NO_HISTORY,
  };
}

function sortKeyOf(entry: CatalogueItem, column: Column, scenario: OpenScenario): SortKey {
  if (column === 'item' || column === 'description') return entry[column];
  const { figures, share } = scenario.results.of(entry.item) ?? {};
  if (!figures || !share) return undefined;
  // From A to C is from the largest purchases to the smallest.
  if (column === 'abc') return -share.purchases;
  if (column === 'policy') return POLICY_NAMES.indexOf(figures.policy);
  if (column === 'pattern') return DEMAND_PATTERNS.indexOf(figures.pattern);
  if (column === 'gap') return typeof figures.gap === 'number' ? figures.gap : Number.MAX_VALUE;
  return figures[column];
}
