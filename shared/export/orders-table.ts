import { orderLines } from './order-lines.ts';
import type { PlanDocument } from './plan-document.ts';
import { tableOf, type Table } from './table.ts';

/** The order lines for scripts. It reads back as open orders. */
export function ordersTable(document: PlanDocument, supplier?: string): Table {
  // A reason tells of our stock and of the other supplier, so a supplier's copy has none.
  const isOurs = supplier === undefined;
  return tableOf('Orders', orderLines(document, supplier), [
    ['item', 'text', (line) => line.item],
    ['description', 'text', (line) => line.description],
    ['source', 'text', (line) => line.source],
    ['supplier', 'text', (line) => line.supplier],
    ['quantity', 'quantity', (line) => line.quantity],
    ['order_date', 'date', (line) => line.orderDate],
    ['due_date', 'date', (line) => line.dueDate],
    ['unit_price', 'price', (line) => line.unitPrice],
    ['value', 'money', (line) => line.value],
    ['currency', 'text', () => document.context.currency],
    ['suggested', 'quantity', (line) => (isOurs ? line.suggested : undefined)],
    ['reason', 'sentence', (line) => (isOurs ? line.reason : undefined)],
  ]);
}
