import { tidy } from '../basics/numbers.ts';
import type { OpenOrder } from '../inputs/open-order.ts';
import type { Source } from '../supply/suppliers.ts';
import type { IsoDate } from '../time/calendar.ts';
import { overrideKey, type Override } from './scenario-inputs.ts';

/** null goes back to the suggestion. */
export function setOverride(
  overrides: Map<string, Override>,
  { item, planDate }: Omit<Override, 'quantities'>,
  source: Source,
  quantity: number | null,
): void {
  const key = overrideKey(planDate, item);
  const typed = Object.entries({ ...overrides.get(key)?.quantities, [source]: quantity });
  const kept = typed.filter(([, units]) => units !== null);
  if (kept.length === 0) overrides.delete(key);
  else overrides.set(key, { item, planDate, quantities: Object.fromEntries(kept) });
}

/**
 * Counts an order of this period towards the quantity typed for its supplier, which would
 * otherwise be asked for again. Gives whether there was one.
 */
export function takeOffOverride(
  overrides: Map<string, Override>,
  { item, quantity, orderDate = '' }: OpenOrder,
  source: Source | undefined,
  thisPeriod: IsoDate,
): boolean {
  const override = overrides.get(overrideKey(thisPeriod, item));
  const typed = source && override?.quantities[source];
  if (!override || !source || !typed || orderDate < thisPeriod) return false;
  setOverride(overrides, override, source, Math.max(0, tidy(typed - quantity)));
  return true;
}
