import { z } from 'zod';
import type { Adjustment } from '../demand/known-demand.ts';
import { PERIODS } from '../time/calendar.ts';
import { figure, isoDateSchema, nonNegative, shortText } from './field.ts';
import { itemCodeSchema } from './item-settings.ts';

// The rows of the tables that say what the planner knows of demand.

/** One item's row of a forecast file. */
export const forecastRowSchema = z.strictObject({
  item: itemCodeSchema,
  period: z.enum(PERIODS),
  first: isoDateSchema,
  quantities: z.array(nonNegative.nullable()),
});

/** Ordered by a customer, and not yet delivered. */
export const customerOrderSchema = z.strictObject({
  item: itemCodeSchema,
  quantity: nonNegative,
  dueDate: isoDateSchema,
  extra: z.boolean().optional(),
  reference: shortText.optional(),
});

/** A promotion, or an edit of the forecast. With neither `items` nor `group` it is for every item. */
export const adjustmentRowSchema = z.strictObject({
  items: z.array(itemCodeSchema).optional(),
  group: shortText.optional(),
  from: isoDateSchema,
  to: isoDateSchema,
  /** For each of its items. */
  quantity: nonNegative.optional(),
  /** In place of `quantity`: one for each of `items`, as a typed total was shared out. */
  quantities: z.array(nonNegative).optional(),
  uplift: figure.min(-1, 'cannot be below −100%').optional(),
  isPromotion: z.boolean().optional(),
  note: shortText.optional(),
  /** The plan's date when it was made in the app. Left out: it came from a file. */
  madeOn: isoDateSchema.optional(),
});

export type ForecastRow = z.infer<typeof forecastRowSchema>;
export type CustomerOrder = z.infer<typeof customerOrderSchema>;
export type AdjustmentRow = z.infer<typeof adjustmentRowSchema>;

/** The columns of a file of customer orders, besides the item. */
export const CUSTOMER_ORDER_LABELS = {
  quantity: 'Quantity',
  received: 'Already delivered',
  dueDate: 'Due date',
  extra: 'Extra',
  reference: 'Order number',
  status: 'Status',
};

/** The columns of a file of promotions, besides the item. */
export const PROMOTION_LABELS = {
  group: 'Group',
  from: 'From',
  to: 'To',
  uplift: 'Uplift',
  note: 'Note',
};

export type CustomerOrderField = keyof typeof CUSTOMER_ORDER_LABELS;
export type PromotionField = keyof typeof PROMOTION_LABELS;

/** Names of groups match whatever their case and outer spaces. */
export function groupKey(group: string): string {
  return group.trim().toLowerCase();
}

export function groupOf({ group }: { group?: string }): string | undefined {
  return group === undefined ? undefined : groupKey(group);
}

const quantitiesByItem = new WeakMap<AdjustmentRow, Map<string, number>>();

/** What a row says of one of its items. */
export function adjustmentOf(row: AdjustmentRow, item: string): Adjustment {
  const { items, quantities, from, to, uplift, isPromotion, note, madeOn } = row;
  if (items && quantities && !quantitiesByItem.has(row)) {
    quantitiesByItem.set(row, new Map(items.map((code, place) => [code, quantities[place]])));
  }
  const quantity = quantitiesByItem.get(row)?.get(item) ?? row.quantity;
  return { from, to, quantity, uplift, isPromotion, note, madeOn };
}

/** Finds the adjustments of an item, in the order of `rows`. */
export function adjustmentFinder<Row extends AdjustmentRow>(
  rows: Iterable<Row>,
): (item: string, group: string | undefined) => Row[] {
  const all = [...rows];
  const places = new Map<string, number[]>();
  all.forEach(({ items, group }, place) => {
    const keys = items?.map((item) => `item ${item}`) ?? [group ? `group ${groupKey(group)}` : ''];
    for (const key of new Set(keys)) {
      const earlier = places.get(key);
      if (earlier) earlier.push(place);
      else places.set(key, [place]);
    }
  });
  if (all.length === 0) return () => [];
  return (item, group) =>
    ['', `item ${item}`, `group ${groupKey(group ?? '')}`]
      .flatMap((key) => places.get(key) ?? [])
      .sort((a, b) => a - b)
      .map((place) => all[place]);
}
