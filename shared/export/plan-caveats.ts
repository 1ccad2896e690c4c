import { formatFor, type Format } from '../basics/format.ts';
import { ITEM_COLUMNS } from '../inputs/item-columns.ts';
import type { ItemField } from '../inputs/item-settings.ts';
import type { IsoDate } from '../time/calendar.ts';
import { overCapacityWarning } from './cost-wording.ts';
import { plannedItems, type PlanDocument } from './plan-document.ts';

/** What whoever is handed the plan must know before acting on it. */
export function planCaveats(document: PlanDocument): string[] {
  const caveats: string[] = [];
  if ('results' in document && document.isSample) {
    caveats.push('This is the sample: its items, suppliers and demand are made up.');
  }
  if ('results' in document && document.placeholders?.length) {
    caveats.push(placeholderWarning(document.placeholders));
  }
  if (document.context.calendar.firstNumber !== undefined) {
    caveats.push('The history numbers its periods, so the dates here are stand-ins.');
  }
  return caveats;
}

/** With what only the planner's own company may read. */
export function ownCaveats(document: PlanDocument): string[] {
  const caveats = planCaveats(document);
  if (!('results' in document)) return caveats;
  const format = formatFor(document.context.locale);
  if (document.oldStockDate) caveats.push(oldStockWarning(document.oldStockDate, format));
  const overCapacity = plannedItems(document.results).filter(
    ({ isOverCapacity }) => isOverCapacity,
  );
  if (overCapacity.length > 0) caveats.push(overCapacityWarning(overCapacity.length, format));
  return caveats;
}

export function placeholderWarning(placeholders: ItemField[]): string {
  const labels = placeholders.map((field) => ITEM_COLUMNS[field].label.toLowerCase());
  return `Do not order from this plan yet. It rests on placeholder defaults: ${labels.join(', ')}.`;
}

export function oldStockWarning(planDate: IsoDate, format: Format): string {
  return `Stock on hand has not been updated since the plan of ${format.date(planDate)} was ordered, so these orders may be wrong.`;
}
