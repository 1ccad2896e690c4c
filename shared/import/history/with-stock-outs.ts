import type { History } from '../../demand/history.ts';
import { periodIndex, type IsoDate } from '../../time/calendar.ts';

/**
 * Marks the periods in which items were out of stock, in place of any marks that those items had
 * unless `keepsMarks`. Dates outside an item's life, and items that the history lacks, are passed over.
 */
export function withStockOuts(
  history: History,
  stockOuts: { item: string; dates: IsoDate[] }[],
  { keepsMarks = false } = {},
): History {
  const { first, period } = history.calendar;
  const datesOf = new Map(stockOuts.map(({ item, dates }) => [item, dates]));
  const items = history.items.map((own) => {
    const dates = datesOf.get(own.item);
    if (!dates) return own;
    const indexes = new Set(dates.map((date) => periodIndex(first, period, date)));
    if (keepsMarks) for (const index of own.outOfStock ?? []) indexes.add(index);
    const outOfStock = [...indexes]
      .filter((index) => index >= own.start && index < own.start + own.demand.length)
      .sort((a, b) => a - b);
    return { ...own, outOfStock: outOfStock.length > 0 ? outOfStock : undefined };
  });
  return { ...history, items };
}
