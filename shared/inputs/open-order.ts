import { z } from 'zod';
import { nonNegative, isoDateSchema } from './field.ts';
import { itemCodeSchema } from './item-settings.ts';

/** Goods ordered and not yet received. */
export const openOrderSchema = z.strictObject({
  item: itemCodeSchema,
  /** `regular`, `express` or the supplier's name. */
  source: z.string().max(500),
  quantity: nonNegative,
  dueDate: isoDateSchema,
  /** An order placed in the period being planned uses up that period's standing order or limit. */
  orderDate: isoDateSchema.optional(),
  /** The purchase order's number. */
  reference: z.string().max(500).optional(),
});

export type OpenOrder = z.infer<typeof openOrderSchema>;

/** The columns of an open-orders file, besides the item. */
export const ORDER_LABELS = {
  source: 'Supplier or source',
  quantity: 'Quantity',
  received: 'Already received',
  dueDate: 'Due date',
  orderDate: 'Order date',
  reference: 'Order number',
  status: 'Status',
};

export type OrderField = keyof typeof ORDER_LABELS;
