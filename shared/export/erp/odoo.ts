import { asDelivered } from '../order-lines.ts';
import type { PlanDocument } from '../plan-document.ts';
import { tableOf, type Table } from '../table.ts';
import { ofOrder, purchaseOrderRows, type PurchaseOrderRow } from './purchase-orders.ts';

/**
 * Requests for quotation for Odoo's import. Orders and lines carry external ids that depend only
 * on what they are, so a second import updates them: without its own id, a line would be added again.
 */
export function odooTable(document: PlanDocument, supplier?: string): Table {
  const { name, context, earlierLots = [] } = document;
  function orderId({ order }: PurchaseOrderRow): string {
    const lot = earlierLots.filter((suppliers) => suppliers.includes(order.supplier)).length + 1;
    return `basesurge_${context.date.replaceAll('-', '')}_${fingerprint(name, order.supplier)}_${lot}`;
  }
  const lineId = (row: PurchaseOrderRow): string =>
    `${orderId(row)}_${fingerprint(row.line.item, row.line.source)}`;

  return tableOf('Purchase orders', purchaseOrderRows(document, supplier), [
    ['id', 'text', ofOrder(orderId)],
    ['partner_id', 'text', ofOrder(({ order }) => order.supplier)],
    ['date_order', 'date', ofOrder(({ line }) => line.orderDate)],
    ['origin', 'text', ofOrder(() => `Basesurge ${context.date}`)],
    ['order_line/product_id', 'text', ({ line }) => line.item],
    ['order_line/product_qty', 'quantity', ({ line }) => line.quantity],
    ['order_line/price_unit', 'price', ({ line }) => line.unitPrice],
    ['order_line/date_planned', 'date', ({ line }) => asDelivered(line).dueDate],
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
