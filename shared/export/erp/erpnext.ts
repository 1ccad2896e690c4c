import type { ExportOptions } from '../export-options.ts';
import { asDelivered } from '../order-lines.ts';
import type { PlanDocument } from '../plan-document.ts';
import { tableOf, type Table } from '../table.ts';
import { ofOrder, purchaseOrderRows } from './purchase-orders.ts';

/** ERPNext's unit for goods that are counted. */
export const DEFAULT_UNIT_OF_MEASURE = 'Nos';

/** The longest text that an ERPNext name field holds. */
const LONGEST_NAME = 140;

/** Purchase orders for ERPNext's Data Import, in the company's own currency and stock unit. */
export function erpNextTable(document: PlanDocument, options: ExportOptions): Table {
  const unit = options.unitOfMeasure || DEFAULT_UNIT_OF_MEASURE;
  return tableOf('Purchase orders', purchaseOrderRows(document, options.supplier), [
    ['Series', 'text', ofOrder(() => 'PUR-ORD-.YYYY.-')],
    ['Supplier', 'text', ofOrder(({ order }) => order.supplier)],
    ['Company', 'text', ofOrder(() => options.company)],
    ['Date', 'date', ofOrder(({ line }) => line.orderDate)],
    ['Currency', 'text', ofOrder(() => document.context.currency)],
    ['Exchange Rate', 'quantity', ofOrder(() => 1)],
    ['Item Code (Items)', 'text', ({ line }) => line.item],
    [
      'Item Name (Items)',
      'text',
      ({ line }) => (line.description ?? line.item).slice(0, LONGEST_NAME),
    ],
    ['Required By (Items)', 'date', ({ line }) => asDelivered(line).dueDate],
    ['Quantity (Items)', 'quantity', ({ line }) => line.quantity],
    ['UOM (Items)', 'text', () => unit],
    ['Stock UOM (Items)', 'text', () => unit],
    ['UOM Conversion Factor (Items)', 'quantity', () => 1],
    ['Rate (Items)', 'price', ({ line }) => line.unitPrice],
    ['Target Warehouse (Items)', 'text', () => options.warehouse],
  ]);
}
