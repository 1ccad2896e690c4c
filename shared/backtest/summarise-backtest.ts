import { sum } from '../basics/numbers.ts';
import type {
  BacktestOutcome,
  BacktestRule,
  ItemBacktest,
  PortfolioBacktest,
} from './backtest-report.ts';
import { promiseReport } from './service-checks.ts';

const RULES: BacktestRule[] = ['basesurge', 'textbook', 'regular-only', 'express-only'];
const LOSSES_SHOWN = 10;

/**
 * Costs and stock add up over the items; shares are weighted by each item's demand, and the
 * service level by its counted periods. An item with
 * one supplier counts under both single-supplier rules with that one, so all totals are comparable.
 */
export function summariseBacktest(start: number, items: ItemBacktest[]): PortfolioBacktest {
  const demand = items.map((item) => sum(item.demand.slice(item.countedFrom - item.start)));
  const periods = items.map((item) => item.start + item.demand.length - item.countedFrom);
  const totalDemand = sum(demand);
  const weighted = (shares: number[], otherwise: number): number =>
    totalDemand > 0 ? sum(shares.map((share, k) => share * demand[k])) / totalDemand : otherwise;

  const outcomes: PortfolioBacktest['outcomes'] = {};
  for (const rule of RULES.filter((name) => items.some((item) => item.outcomes[name]))) {
    const each = items.flatMap(
      (item) =>
        item.outcomes[rule] ?? item.outcomes['regular-only'] ?? item.outcomes['express-only'] ?? [],
    );
    const figures = (name: keyof BacktestOutcome): number[] => each.map((outcome) => outcome[name]);
    outcomes[rule] = {
      cost: sum(figures('cost')),
      fillRate: weighted(figures('fillRate'), 1),
      serviceLevel:
        sum(figures('serviceLevel').map((share, k) => share * periods[k])) / sum(periods),
      averageStock: sum(figures('averageStock')),
      expressShare: weighted(figures('expressShare'), 0),
    };
  }

  const losses = items
    .map(({ item, outcomes: { basesurge, textbook } }) => ({
      item,
      cost: basesurge?.cost ?? 0,
      textbookCost: textbook?.cost ?? 0,
    }))
    .filter(({ cost, textbookCost }) => cost > textbookCost * (1 + 1e-9))
    .sort((a, b) => b.cost - b.textbookCost - (a.cost - a.textbookCost));
  const promise = promiseReport(items);
  return {
    start,
    itemCount: items.length,
    outcomes,
    promisedFillRate: promise.fillRate.promised,
    promise,
    lossCount: losses.length,
    worstLosses: losses.slice(0, LOSSES_SHOWN),
  };
}
