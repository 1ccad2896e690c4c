import { SOURCES, type Source } from '../supply/suppliers.ts';
import { dayNumber, type Period } from '../time/calendar.ts';
import type { ItemFields } from './item-settings.ts';
import type { OpenOrder } from './open-order.ts';
import { nearestLeadTime } from './supplier-join/deliveries.ts';
import { sourceNamed, supplierKey, supplierName } from './suppliers.ts';

/** The role in which an order was placed. Where its supplier has both, by sea and by air, its dates tell. */
export function sourceOfOrder(
  { source: written, orderDate, dueDate }: OpenOrder,
  settings: ItemFields,
  period: Period,
): Source | undefined {
  const isNamed = (source: Source): boolean =>
    supplierKey(supplierName(settings, source)) === supplierKey(written);
  if (!orderDate || !SOURCES.every(isNamed)) return sourceNamed(written, settings);
  const stated = SOURCES.map((source) => ({ source, leadTime: settings[`${source}LeadTime`] }));
  return nearestLeadTime(stated, dayNumber(dueDate) - dayNumber(orderDate), period)?.source;
}
