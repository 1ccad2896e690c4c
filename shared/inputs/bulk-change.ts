import { z } from 'zod';
import { tidy } from '../basics/numbers.ts';
import { SOURCES, type Source } from '../supply/suppliers.ts';
import type { Period } from '../time/calendar.ts';
import { DURATION_UNITS, lengthInPeriods, type Duration } from '../time/duration.ts';
import type { ItemFields } from './item-settings.ts';
import { buysFrom, supplierName } from './suppliers.ts';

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

type SupplierChange = Extract<BulkChange, { supplier: unknown }>;

const SUPPLIER_FIELDS = {
  unitCost: 'UnitCost',
  freight: 'Freight',
  dutyRate: 'DutyRate',
  minOrder: 'MinOrder',
  multiple: 'Multiple',
  capacity: 'Capacity',
} as const;

/**
 * The fields that a change gives new values, for an item with these settings (defaults included).
 * The values are not checked: a change may take one below 0.
 */
export function changedFields(
  settings: ItemFields,
  change: BulkChange,
  period: Period,
): ItemFields {
  if (!('supplier' in change)) return { [change.what]: change.amount };
  const changed: ItemFields = {};
  for (const source of SOURCES.filter((each) => touches(change, settings, each))) {
    if (change.what === 'leadTime') {
      const { how, amount, unit } = change;
      const before = settings[`${source}LeadTime`];
      const after = how === 'set' ? { amount, unit } : before && lengthened(before, change, period);
      if (after) changed[`${source}LeadTime`] = after;
    } else {
      const field = `${source}${SUPPLIER_FIELDS[change.what]}` as const;
      const after = changedAmount(settings[field], change);
      if (after !== undefined) changed[field] = after;
    }
  }
  return changed;
}

function touches({ supplier }: SupplierChange, settings: ItemFields, source: Source): boolean {
  if (!buysFrom(settings, source)) return false;
  return 'source' in supplier
    ? supplier.source === source
    : supplier.name === supplierName(settings, source);
}

function changedAmount(
  before: number | undefined,
  { what, how, amount }: SupplierChange,
): number | undefined {
  if (how === 'set') return amount;
  // A price that is missing stays missing, and a capacity that is missing or 0 is no limit.
  if (what === 'unitCost' ? before === undefined : what === 'capacity' && !before) return undefined;
  if (how === 'add') return tidy((before ?? 0) + amount);
  return before === undefined ? undefined : tidy(before * amount);
}

/** In the lead time's own unit where the two agree, and else in days. */
function lengthened(leadTime: Duration, extra: Duration, period: Period): Duration {
  const [first, second] = [leadTime, extra].map(({ amount, unit }) => ({
    amount,
    unit: unit === 'period' ? period : unit,
  }));
  if (first.unit === second.unit) {
    return { amount: tidy(first.amount + second.amount), unit: leadTime.unit };
  }
  const days = lengthInPeriods(first, 'day') + lengthInPeriods(second, 'day');
  // Rounded down, since lead times are rounded up to whole periods later.
  return { amount: Math.floor(tidy(days * 100)) / 100, unit: 'day' };
}
