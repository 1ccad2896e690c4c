import { z } from 'zod';
import type { History } from '../demand/history.ts';
import { isoDateSchema } from '../inputs/field.ts';
import { PERIODS } from '../time/calendar.ts';

/** A century of days. */
const MOST_PERIODS = 36_600;

export const calendarSchema = z.object({
  period: z.enum(PERIODS),
  first: isoDateSchema.refine((date) => date < '6000', 'is too far ahead'),
  periodCount: z.int().min(1).max(MOST_PERIODS),
  firstNumber: z.number().optional(),
  weekdaysOnly: z.literal(true).optional(),
});

/** An imported history at a glance. */
export const historySummarySchema = z.object({
  fileName: z.string(),
  calendar: calendarSchema,
  itemCount: z.int(),
  total: z.number(),
  /** Demand of all items in each period. */
  periodTotals: z.array(z.number()),
  /** Periods marked as out of stock, over all items. */
  outOfStockCount: z.int(),
  warnings: z.array(z.string()),
});

export type HistorySummary = z.infer<typeof historySummarySchema>;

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
