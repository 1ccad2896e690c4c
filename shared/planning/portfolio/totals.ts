import { gapOf, type Gap } from '../../policy/gap.ts';
import type { PolicyName } from '../../policy/policies/policies.ts';
import {
  isSkipped,
  servedDemand,
  unitValue,
  type ItemPlan,
  type ItemResult,
  type YearlyFigures,
} from '../item-plan.ts';

type CostPart = 'premiumCost' | 'holdingCost' | 'backorderCost' | 'orderingCost';

export interface PortfolioTotals {
  plannedCount: number;
  skippedCount: number;
  yearly: YearlyFigures & Record<CostPart, number>;
  /** An item without a certificate counts with all its cost, against a bound of 0. */
  gap: Gap;
  /** These three are weighted by each item's mean demand. */
  serviceLevel: number;
  fillRate: number;
  expressShare: number;
  /** Average stock at the cheaper landed cost. */
  stockValue: number;
  policyCounts: Partial<Record<PolicyName, number>>;
}

/** The sums behind the totals: each item's share adds up, in a loop or in a query. */
export const PORTFOLIO_SUMS = [
  'cost',
  'purchases',
  'saving',
  'pinCost',
  'limitsCost',
  'lowerBound',
  'premiumCost',
  'holdingCost',
  'backorderCost',
  'orderingCost',
  'standardError',
  'demand',
  'demandWithoutShortage',
  'demandFromStock',
  'expressDemand',
  'stockValue',
] as const;

export type PortfolioSums = Record<(typeof PORTFOLIO_SUMS)[number], number>;

/** One item's share of each sum. */
export function portfolioShare(plan: ItemPlan): PortfolioSums {
  const { yearly, performance } = plan;
  const demand = servedDemand(plan);
  const toYearly = performance.cost > 0 ? yearly.cost / performance.cost : 0;
  return {
    ...yearly,
    premiumCost: performance.premiumCost * toYearly,
    holdingCost: performance.holdingCost * toYearly,
    backorderCost: performance.backorderCost * toYearly,
    orderingCost: (performance.orderingCost ?? 0) * toYearly,
    standardError: performance.standardError * toYearly,
    lowerBound: plan.gap === 'fault' ? 0 : yearly.lowerBound,
    demand,
    demandWithoutShortage: demand * performance.serviceLevel,
    demandFromStock: demand * performance.fillRate,
    expressDemand: demand * performance.expressShare,
    stockValue: performance.averageStock * unitValue(plan),
  };
}

export function totalsOfSums(
  sums: PortfolioSums,
  counts: Pick<PortfolioTotals, 'plannedCount' | 'skippedCount' | 'policyCounts'>,
): PortfolioTotals {
  const { standardError, demand, stockValue, ...rest } = sums;
  const { demandWithoutShortage, demandFromStock, expressDemand, ...yearly } = rest;
  return {
    ...counts,
    yearly,
    gap: gapOf({ cost: yearly.cost, standardError }, yearly.lowerBound),
    serviceLevel: demand > 0 ? demandWithoutShortage / demand : 1,
    fillRate: demand > 0 ? demandFromStock / demand : 1,
    expressShare: demand > 0 ? expressDemand / demand : 0,
    stockValue,
  };
}

export function portfolioTotals(results: Iterable<ItemResult>): PortfolioTotals {
  const sums = Object.fromEntries(PORTFOLIO_SUMS.map((sum) => [sum, 0])) as PortfolioSums;
  const policyCounts: PortfolioTotals['policyCounts'] = {};
  let plannedCount = 0;
  let skippedCount = 0;
  for (const result of results) {
    if (isSkipped(result)) {
      skippedCount++;
      continue;
    }
    plannedCount++;
    policyCounts[result.policy] = (policyCounts[result.policy] ?? 0) + 1;
    const share = portfolioShare(result);
    for (const sum of PORTFOLIO_SUMS) sums[sum] += share[sum];
  }
  return totalsOfSums(sums, { plannedCount, skippedCount, policyCounts });
}
