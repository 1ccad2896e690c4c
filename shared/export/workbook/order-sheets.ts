import type { SupplierOrder } from '../order-lines.ts';
import {
  leftOutOrders,
  plannedItems,
  type CurrentPlan,
  type ItemOrderLine,
  type PlanDocument,
} from '../plan-document.ts';
import { tableOf, type Column, type Table } from '../table.ts';
import { inCurrency, NAME_COLUMNS, SOURCE_LABELS } from './headers.ts';

export function ordersSheet(document: PlanDocument, orders: SupplierOrder[]): Table {
  const lines = orders.flatMap((order) => order.lines);
  return tableOf<ItemOrderLine>('Orders', lines, [
    ...NAME_COLUMNS,
    ['Supplier', 'text', (line) => line.supplier],
    ...purchaseColumns(document),
    ['Source', 'text', (line) => SOURCE_LABELS[line.source]],
    ['Changed from', 'quantity', (line) => line.suggested],
    ['Reason', 'sentence', (line) => line.reason],
    ['Rule alone', 'quantity', (line) => line.ruleQuantity],
    [inCurrency(document, 'Cost of the change'), 'money', (line) => line.overrideCost],
  ]);
}

export function leftOutSheet({ results }: CurrentPlan): Table {
  return tableOf('Left out', leftOutOrders(plannedItems(results)), [
    ...NAME_COLUMNS,
    ['Supplier', 'text', (order) => order.supplier],
    ['Rule alone', 'quantity', (order) => order.ruleQuantity],
    ['Reason', 'sentence', (order) => order.reason],
  ]);
}

/** Only what a purchase order would tell that supplier anyway. */
export function forwardedOrderSheet(document: PlanDocument, lines: ItemOrderLine[]): Table {
  return tableOf<ItemOrderLine>('Order', lines, [...NAME_COLUMNS, ...purchaseColumns(document)]);
}

export function suppliersSheet(document: PlanDocument, orders: SupplierOrder[]): Table {
  const dueDates = ({ lines }: SupplierOrder): string[] => lines.map((line) => line.dueDate).sort();
  return tableOf('Suppliers', orders, [
    ['Supplier', 'text', (order) => order.supplier],
    ['Order lines', 'quantity', (order) => order.lines.length],
    [inCurrency(document, 'Value'), 'money', (order) => order.value],
    ['First due', 'date', (order) => dueDates(order)[0]],
    ['Last due', 'date', (order) => dueDates(order).at(-1)],
  ]);
}

function purchaseColumns(document: PlanDocument): Column<ItemOrderLine>[] {
  return [
    ['Quantity', 'quantity', (line) => line.quantity],
    [inCurrency(document, 'Unit price'), 'price', (line) => line.unitPrice],
    [inCurrency(document, 'Value'), 'money', (line) => line.value],
    ['Order date', 'date', (line) => line.orderDate],
    ['Due date', 'date', (line) => line.dueDate],
  ];
}
