import { z } from 'zod';
import { SOURCES } from '../policy/problem.ts';
import { DURATION_UNITS } from './duration.ts';

/** Which of an item's suppliers a change touches: by role, or by name in either role. */
const supplierSchema = z.union([
  z.strictObject({ source: z.enum(SOURCES) }),
  z.strictObject({ name: z.string().min(1).max(500) }),
]);

const amount = z.number().min(-1e12).max(1e12);

/** One change for many items, such as "+25% duty on Ningbo" or "regular lead time +3 weeks". */
export const bulkChangeSchema = z.discriminatedUnion('what', [
  z.strictObject({
    what: z.enum(['unitCost', 'freight', 'dutyRate', 'minOrder', 'multiple', 'capacity']),
    supplier: supplierSchema,
    how: z.enum(['set', 'add', 'scale']),
    amount,
  }),
  z.strictObject({
    what: z.literal('leadTime'),
    supplier: supplierSchema,
    how: z.enum(['set', 'add']),
    amount,
    unit: z.enum(DURATION_UNITS),
  }),
  z.strictObject({
    what: z.enum(['serviceLevel', 'fillRate', 'holdingRate', 'variability']),
    how: z.literal('set'),
    amount,
  }),
]);

export type BulkChange = z.infer<typeof bulkChangeSchema>;
