import type { ScenarioTotals } from '../../../shared/api/contract.ts';
import {
  PORTFOLIO_SUMS,
  totalsOfSums,
  type PortfolioTotals,
  type PortfolioSums,
} from '../../../shared/planning/portfolio/totals.ts';
import {
  hasClosuresAhead,
  purchaseOrdersCost,
} from '../../../shared/planning/suppliers/all-suppliers.ts';
import type { OpenScenario } from '../scenarios/open-scenario.ts';
import { supplierItemsOf } from './supplier-items.ts';

/** Over the items' latest results, stale ones too. */
export function totalsOf(scenario: OpenScenario): ScenarioTotals {
  return scenario.fromResults('totals', () => {
    const sums = Object.fromEntries(PORTFOLIO_SUMS.map((sum) => [sum, 0])) as PortfolioSums;
    const policyCounts: PortfolioTotals['policyCounts'] = {};
    let plannedCount = 0;
    let skippedCount = 0;
    let overCapacityCount = 0;
    for (const item of scenario.items.keys()) {
      const { figures, share, skippedReason } = scenario.results.of(item) ?? {};
      if (skippedReason !== undefined) skippedCount++;
      if (!figures || !share) continue;
      plannedCount++;
      if (figures.isOverCapacity) overCapacityCount++;
      policyCounts[figures.policy] = (policyCounts[figures.policy] ?? 0) + 1;
      for (const sum of PORTFOLIO_SUMS) sums[sum] += share[sum];
    }
    const totals = totalsOfSums(sums, { plannedCount, skippedCount, policyCounts });
    const { basis, suppliers } = scenario.catalogue;
    if (!basis) return { ...totals, overCapacityCount };
    const purchaseOrderCost = purchaseOrdersCost(
      suppliers,
      () => supplierItemsOf(scenario),
      basis.context,
    );
    return {
      ...totals,
      yearly: { ...totals.yearly, purchaseOrderCost },
      overCapacityCount,
      hasClosures: hasClosuresAhead(suppliers, basis.context.date),
    };
  });
}
