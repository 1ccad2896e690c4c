import type { Source } from '../../../policy/problem.ts';
import type { ItemName, PlanDocument } from '../plan-document.ts';
import type { Column } from '../table.ts';

export const SOURCE_LABELS: Record<Source, string> = { regular: 'Regular', express: 'Express' };

export const NAME_COLUMNS: Column<ItemName>[] = [
  ['Item', 'text', ({ item }) => item],
  ['Description', 'text', ({ description }) => description],
];

/** "Value (EUR)". The currency stands in the header, so that the cells are plain numbers. */
export function inCurrency({ context }: PlanDocument, header: string): string {
  return context.currency ? `${header} (${context.currency})` : header;
}
