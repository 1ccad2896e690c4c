import type { PlanDocument } from '../plan-document.ts';
import { tableOf, type Table } from '../table.ts';
import { ofOrder, purchaseOrderRows, type PurchaseOrderRow } from './purchase-orders.ts';

/**
 * Requests for quotation for Odoo's import. Orders and lines carry external ids that depend only
 * on what they are, so a second import updates them: without its own id, a line would be added again.
 */
export function odooTable(document: PlanDocument, supplier?: string): Table {
  const { name, context, placedBefore = 0 } = document;
  const prefix = `basesurge_${context.date.replaceAll('-', '')}_${placedBefore + 1}`;
  const orderId = ({ order }: PurchaseOrderRow): string =>
    `${prefix}_${fingerprint(name, order.supplier)}`;
  const lineId = ({ line }: PurchaseOrderRow): string =>
    `${prefix}_line_${fingerprint(name, line.supplier, line.item, line.source)}`;

  return tableOf('Purchase orders', purchaseOrderRows(document, supplier), [
    ['id', 'text', ofOrder(orderId)],
    ['partner_id', 'text', ofOrder(({ order }) => order.supplier)],
    ['date_order', 'date', ofOrder(({ line }) => line.orderDate)],
    ['origin', 'text', ofOrder(() => `Basesurge ${context.date}`)],
    ['order_line/product_id', 'text', ({ line }) => line.item],
    ['order_line/product_qty', 'quantity', ({ line }) => line.quantity],
    ['order_line/price_unit', 'price', ({ line }) => line.unitPrice],
    ['order_line/date_planned', 'date', ({ line }) => line.dueDate],
    ['order_line/id', 'text', lineId],
  ]);
}

/** 64-bit FNV-1a, since an external id cannot hold the dots and spaces that names do. */
function fingerprint(...parts: string[]): string {
  const text = JSON.stringify(parts);
  let hash = 0xcbf29ce484222325n;
  for (let index = 0; index < text.length; index++) {
    hash = BigInt.asUintN(64, (hash ^ BigInt(text.charCodeAt(index))) * 0x100000001b3n);
  }
  return hash.toString(36);
}
