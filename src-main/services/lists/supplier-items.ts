import {
  itemsBySupplier,
  type ItemsByRole,
} from '../../../shared/planning/suppliers/supplier-items.ts';
import type { OpenScenario } from '../scenarios/open-scenario.ts';

/** Each supplier's items with their latest results, by `supplierKey`. */
export function supplierItemsOf(scenario: OpenScenario): ReadonlyMap<string, ItemsByRole> {
  return scenario.fromResults('supplier-items', () =>
    itemsBySupplier(
      Array.from(scenario.items.values(), ({ item, settings, description }) => ({
        settings,
        description,
        plan: scenario.results.of(item),
      })),
    ),
  );
}
