import { z } from 'zod';

export const EXPORT_FORMATS = ['xlsx', 'csv', 'forecast', 'odoo', 'erpnext', 'pdf'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export const exportOptionsSchema = z.strictObject({
  format: z.enum(EXPORT_FORMATS),
  /** Only this supplier's lines, to forward to them. */
  supplier: z.string().max(500).optional(),
  /** What ERPNext needs on every purchase order. */
  company: z.string().max(500).optional(),
  warehouse: z.string().max(500).optional(),
  unitOfMeasure: z.string().max(100).optional(),
});

export type ExportOptions = z.infer<typeof exportOptionsSchema>;
