import type { OrderField } from '../mapping.ts';

export const ORDER_LABELS: Record<OrderField, string> = {
  source: 'Supplier or source',
  quantity: 'Quantity',
  received: 'Already received',
  dueDate: 'Due date',
  orderDate: 'Order date',
  reference: 'Order number',
  status: 'Status',
};
