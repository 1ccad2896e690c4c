import type { ExportFormat, ExportOptions } from './export-options.ts';
import type { PlanDocument } from './plan-document.ts';

const FILES: Record<ExportFormat, { subject: string; extension: string }> = {
  xlsx: { subject: 'order plan', extension: 'xlsx' },
  csv: { subject: 'orders', extension: 'csv' },
  forecast: { subject: 'forecast', extension: 'csv' },
  odoo: { subject: 'orders for Odoo', extension: 'csv' },
  erpnext: { subject: 'orders for ERPNext', extension: 'csv' },
  pdf: { subject: 'report', extension: 'pdf' },
};

/** Short enough for any file system's 255 bytes, in any script. */
const LONGEST_OWNER = 50;

/** "Ningbo order plan 2026-01-05.xlsx". A supplier's copy does not give the scenario's name away. */
export function exportFileName(
  { name, context }: { name: string; context: Pick<PlanDocument['context'], 'date'> },
  { format, supplier }: ExportOptions,
): string {
  const { subject, extension } = FILES[format];
  return `${safeFileName(supplier ?? name)} ${subject} ${context.date}.${extension}`.trim();
}

/** A planner's text as part of a file's name. Empty where nothing of it can be used. */
export function safeFileName(text: string): string {
  const safe = text.replace(/^\.+|[\s<>:"/\\|?*\p{Cc}]+/gu, ' ');
  return [...safe].slice(0, LONGEST_OWNER).join('').trim();
}
