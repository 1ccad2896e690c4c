import { z } from 'zod';

export const TABLE_KINDS = ['history', 'items', 'open-orders', 'stock-outs'] as const;
export type TableKind = (typeof TABLE_KINDS)[number];

/** The planner's choices for reading a file. Whatever is left out is guessed. */
export const mappingSchema = z.object({ sheet: z.string() }).partial();

export type Mapping = z.infer<typeof mappingSchema>;
