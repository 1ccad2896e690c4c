import type { Format } from '../../../shared/basics/format.ts';
import { called } from '../../../shared/inputs/suppliers.ts';
import type { ItemPlan } from '../../../shared/planning/item-plan.ts';
import { SOURCES } from '../../../shared/supply/suppliers.ts';

/** Where today's suggestions are not the rule's, says so. It goes beside the rule's sentence. */
export function departureNote(
  { suppliers, orders, leftOut }: ItemPlan,
  format: Format,
): string | undefined {
  const units = (quantity: number): string => (quantity > 0 ? format.quantity(quantity) : 'none');
  const departures = SOURCES.flatMap((source) => {
    const line = orders.find((order) => order.source === source);
    const byRule = (line ?? leftOut.find((order) => order.source === source))?.ruleQuantity;
    if (byRule === undefined) return [];
    const suggested = line?.suggested ?? line?.quantity ?? 0;
    const name = called(suppliers[source]?.name ?? source);
    return `${units(suggested)} from ${name} in place of ${units(byRule)}`;
  });
  if (departures.length === 0) return undefined;
  return `Today’s orders depart from the rule: ${departures.join(', and ')}.`;
}
