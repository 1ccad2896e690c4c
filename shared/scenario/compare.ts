import { ITEM_FIELDS, type ItemField, type ItemFields } from '../inputs/item-settings.ts';

/** The settings in which one item is not the same in all scenarios. */
export function differingFields([base, ...others]: ItemFields[]): ItemField[] {
  return ITEM_FIELDS.filter((field) => others.some((other) => !isSame(base[field], other[field])));
}

/**
 * How far one item's yearly cost with purchases lies apart between scenarios. A scenario that
 * does not plan the item spends nothing on it.
 */
export function spreadOf(results: ({ cost: number; purchases: number } | null)[]): number {
  const bills = results.map((result) => (result ? result.cost + result.purchases : 0));
  return Math.max(...bills) - Math.min(...bills);
}

function isSame(a: ItemFields[ItemField], b: ItemFields[ItemField]): boolean {
  if (typeof a !== 'object' || typeof b !== 'object') return a === b;
  if (Array.isArray(a) || Array.isArray(b)) return String(a) === String(b);
  return a.amount === b.amount && a.unit === b.unit;
}
