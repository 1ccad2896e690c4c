import type { ItemFilter } from '../../../shared/api/contract.ts';
import { historiesOf } from '../../../shared/inputs/join-tables.ts';
import { groupKey } from '../../../shared/inputs/known-demand-rows.ts';
import { supplierNames } from '../../../shared/inputs/suppliers.ts';
import { abcClassifier, type AbcClass } from '../../../shared/scenario/abc-classes.ts';
import type { CatalogueItem } from '../scenarios/catalogue.ts';
import type { OpenScenario } from '../scenarios/open-scenario.ts';

/** The items that pass every part of the filter, in the catalogue's order. */
export function filterItems(scenario: OpenScenario, filter?: ItemFilter): CatalogueItem[] {
  return [...scenario.items.values()].filter(itemTest(scenario, filter));
}

export function itemTest(
  scenario: OpenScenario,
  filter: ItemFilter = {},
): (entry: CatalogueItem) => boolean {
  const { search, supplier, group, policy, pattern, abc, only } = filter;
  const matches = searchFor(search);
  const isOnly = only && ONLY[only];
  return (entry) => {
    const figures = (policy ?? pattern) && scenario.results.of(entry.item)?.figures;
    return (
      matches(entry.item, entry.description) &&
      (!supplier || supplierNames(entry.settings).includes(supplier)) &&
      (!group || groupKey(entry.settings.group ?? '') === groupKey(group)) &&
      (!policy || figures?.policy === policy) &&
      (!pattern || figures?.pattern === pattern) &&
      (!abc || abcClassOf(scenario, entry) === abc) &&
      (!isOnly || isOnly(entry, scenario))
    );
  };
}

/** Gives a test of whether some texts hold, between them, every word searched for. */
export function searchFor(search = ''): (...texts: (string | undefined)[]) => boolean {
  const words = fold(search).split(/\s+/).filter(Boolean);
  if (words.length === 0) return () => true;
  return (...texts) => {
    const all = fold(texts.join(' '));
    return words.every((word) => all.includes(word));
  };
}

/** By the item's yearly purchases. Undefined until it is planned. */
export function abcClassOf(scenario: OpenScenario, { item }: CatalogueItem): AbcClass | undefined {
  const { items, results } = scenario;
  const purchases = results.of(item)?.share?.purchases;
  if (purchases === undefined) return undefined;
  const classOf = scenario.fromResults('abc', () =>
    abcClassifier([...items.keys()].map((other) => results.of(other)?.share?.purchases ?? 0)),
  );
  return classOf(purchases);
}

const ONLY: Record<
  NonNullable<ItemFilter['only']>,
  (entry: CatalogueItem, scenario: OpenScenario) => boolean
> = {
  skipped: ({ item }, { results }) => results.of(item)?.skippedReason !== undefined,
  warnings: ({ item }, { results }) => Boolean(results.of(item)?.figures?.warningCount),
  pinned: ({ settings }) => settings.policy !== undefined,
  'no-history': (entry) => historiesOf(entry).length === 0,
  'no-settings': ({ own }) => !own,
};

/** Without capitals and accents. */
function fold(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}
