import { z } from 'zod';
import { isoDateSchema, nonNegative, shortText } from './field.ts';
import { itemCodeSchema } from './item-settings.ts';

/** One line of a past delivery. It says something only with an order date or a due date. */
export const receiptSchema = z.strictObject({
  supplier: shortText,
  receivedDate: isoDateSchema,
  orderDate: isoDateSchema.optional(),
  dueDate: isoDateSchema.optional(),
  item: itemCodeSchema.optional(),
  quantity: nonNegative.optional(),
  /** The purchase order's number. */
  reference: shortText.optional(),
});

export type Receipt = z.infer<typeof receiptSchema>;

/** The columns of a receipts file, besides the item. */
export const RECEIPT_LABELS = {
  supplier: 'Supplier',
  orderDate: 'Order date',
  dueDate: 'Due date',
  receivedDate: 'Received date',
  quantity: 'Quantity',
  reference: 'Order number',
};

export type ReceiptField = keyof typeof RECEIPT_LABELS;

export function isBeforeItsOrder({ orderDate, receivedDate }: Receipt): boolean {
  return orderDate !== undefined && receivedDate < orderDate;
}
