import { forecastSheet } from '../expected-orders.ts';
import { supplierOrders } from '../order-lines.ts';
import type { PlanDocument } from '../plan-document.ts';
import type { Table } from '../table.ts';
import { assumptionsSheet, coverSheet } from './fact-sheets.ts';
import {
  exceptionsSheet,
  inputsSheet,
  policySheet,
  projectionSheet,
  skippedSheet,
} from './item-sheets.ts';
import { leftOutSheet, forwardedOrderSheet, ordersSheet, suppliersSheet } from './order-sheets.ts';

const ITEM_SHEETS = [exceptionsSheet, skippedSheet, policySheet, projectionSheet, inputsSheet];

/** The whole plan, for the planner's own company. */
export function planSheets(document: PlanDocument): Table[] {
  const orders = supplierOrders(document);
  return [
    ordersSheet(document, orders),
    suppliersSheet(document, orders),
    ...('results' in document ? ITEM_SHEETS.map((sheet) => sheet(document)) : []),
    assumptionsSheet(document, orders),
    ...('results' in document ? [leftOutSheet(document)] : []),
  ];
}

/** One supplier's order and forecast, with nothing of other suppliers, our stock or our costs. */
export function supplierSheets(document: PlanDocument, supplier: string): Table[] {
  const [order = { supplier, lines: [], value: 0 }] = supplierOrders(document, supplier);
  return [
    forwardedOrderSheet(document, order.lines),
    ...('results' in document ? [forecastSheet(document, supplier)] : []),
    coverSheet(document, order),
  ];
}
