import { InputError } from '../basics/input-error.ts';
import { erpNextTable } from './erp/erpnext.ts';
import { odooTable } from './erp/odoo.ts';
import { forecastTable } from './expected-orders.ts';
import type { ExportOptions } from './export-options.ts';
import { checkSupplier } from './order-lines.ts';
import { ordersTable } from './orders-table.ts';
import type { PlanDocument } from './plan-document.ts';
import type { Table } from './table.ts';
import { planSheets, supplierSheets } from './workbook/workbook-sheets.ts';

/** What an export holds: several tables for the workbook, and one for every other format. */
export function exportTables(document: PlanDocument, options: ExportOptions): Table[] {
  const { format, supplier } = options;
  if (supplier !== undefined) checkSupplier(document, supplier);
  switch (format) {
    case 'xlsx':
      return supplier === undefined ? planSheets(document) : supplierSheets(document, supplier);
    case 'csv':
      return [ordersTable(document, supplier)];
    case 'odoo':
      return [odooTable(document, supplier)];
    case 'erpnext':
      return [erpNextTable(document, options)];
    case 'forecast':
      if ('results' in document) return [forecastTable(document, supplier)];
      throw new InputError('A placed plan keeps no forecast. Export it from the current plan.');
    case 'pdf':
      throw new InputError('Only the app can print the PDF report. Export it from Orders there.');
  }
}
