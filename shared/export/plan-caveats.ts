import { formatFor, type Format } from '../basics/format.ts';
import { ITEM_COLUMNS } from '../inputs/item-columns.ts';
import type { ItemField } from '../inputs/item-settings.ts';
import type { IsoDate } from '../time/calendar.ts';
import type { PlanDocument } from './plan-document.ts';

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
  const date = 'results' in document && document.oldStockDate;
  const ofStock = date ? [oldStockWarning(date, formatFor(document.context.locale))] : [];
  return [...planCaveats(document), ...ofStock];
}

export function placeholderWarning(placeholders: ItemField[]): string {
  const labels = placeholders.map((field) => ITEM_COLUMNS[field].label.toLowerCase());
  return `Do not order from this plan yet. It rests on placeholder defaults: ${labels.join(', ')}.`;
}

export function oldStockWarning(planDate: IsoDate, format: Format): string {
  return `Stock on hand has not been updated since the plan of ${format.date(planDate)} was ordered, so these orders may be wrong.`;
}

/** What the figures mean, and what the model takes for granted. */
export const MODEL_NOTES = {
  cost: 'Cost is the express premium, holding and backorders. It leaves out the purchase bill at the cheaper landed cost, which no policy changes.',
  saving: 'Saving is against the cheaper of buying each item from one supplier only.',
  model:
    'Yearly figures hold for steady demand at today’s level, lead times that are kept, and customers who wait when stock runs out. Orders and levels follow the forecast.',
};
