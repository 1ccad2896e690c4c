import type { History, HistoryCalendar } from '../demand/history.ts';

/** An imported history at a glance. */
export interface HistorySummary {
  fileName: string;
  calendar: HistoryCalendar;
  itemCount: number;
  total: number;
  /** Demand of all items in each period. */
  periodTotals: number[];
  /** Periods marked as out of stock, over all items. */
  outOfStockCount: number;
  warnings: string[];
}

export type HistoryOrigin = Pick<HistorySummary, 'fileName' | 'warnings'>;

export function summariseHistory(
  { calendar, items }: History,
  { fileName, warnings }: HistoryOrigin,
): HistorySummary {
  const periodTotals = new Array<number>(calendar.periodCount).fill(0);
  let total = 0;
  let outOfStockCount = 0;
  for (const item of items) {
    total += item.total;
    outOfStockCount += item.outOfStock?.length ?? 0;
    item.demand.forEach((units, offset) => {
      if (!Number.isNaN(units)) periodTotals[item.start + offset] += units;
    });
  }
  const itemCount = items.length;
  return { fileName, calendar, itemCount, total, periodTotals, outOfStockCount, warnings };
}
