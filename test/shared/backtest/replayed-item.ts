import type { ItemBacktest } from '../../../shared/backtest/backtest-report.ts';

/** A replay of demand that waits, with that net stock at the end of each counted period. */
export function replayedItem(stock: number[], more: Partial<ItemBacktest> = {}): ItemBacktest {
  const none = stock.map(() => 0);
  return {
    item: 'A',
    start: 0,
    countedFrom: 0,
    outcomes: {},
    yearlyCost: 1500,
    promised: { fillRate: 0.99, serviceLevel: 0.96, yearlyCost: 1000 },
    target: { measure: 'serviceLevel', share: 0.95 },
    yearlyHoldingCost: 10,
    wholeUnits: true,
    firstSupplied: 0,
    demand: stock.map(() => 10),
    regularOrders: none,
    expressOrders: none,
    short: stock.map((units) => Math.max(0, -units)),
    atCapacity: stock.map(() => false),
    stock: { basesurge: stock },
    ...more,
  };
}

/** So many periods with 5 in stock, of which the first few are short by these units instead. */
export function shortBy(units: number[], periods: number): number[] {
  return Array.from({ length: periods }, (_, k) => (k < units.length ? -units[k] : 5));
}
