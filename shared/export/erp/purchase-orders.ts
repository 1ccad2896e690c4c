import { supplierOrders, type SupplierOrder } from '../order-lines.ts';
import type { ItemOrderLine, PlanDocument } from '../plan-document.ts';

/** An ERP starts a new order at each row that fills the order's own columns. */
export interface PurchaseOrderRow {
  order: SupplierOrder;
  line: ItemOrderLine;
  startsOrder: boolean;
}

export function purchaseOrderRows(document: PlanDocument, supplier?: string): PurchaseOrderRow[] {
  return supplierOrders(document, supplier).flatMap((order) =>
    order.lines.map((line, index) => ({ order, line, startsOrder: index === 0 })),
  );
}

/** A cell that is filled on an order's first line only. */
export function ofOrder(
  cell: (row: PurchaseOrderRow) => string | number | undefined,
): (row: PurchaseOrderRow) => string | number | undefined {
  return (row) => (row.startsOrder ? cell(row) : undefined);
}
