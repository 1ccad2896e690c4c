import { NO_GAP_LABELS } from '../../planning/wording/certificate.ts';
import type { Gap } from '../../policy/gap.ts';
import type { Source } from '../../supply/suppliers.ts';
import type { ItemName, PlanDocument } from '../plan-document.ts';
import type { CellKind, CellValue, Column } from '../table.ts';

export const SOURCE_LABELS: Record<Source, string> = { regular: 'Regular', express: 'Express' };

export const NAME_COLUMNS: Column<ItemName>[] = [
  ['Item', 'text', ({ item }) => item],
  ['Description', 'text', ({ description }) => description],
];

/** "Value (EUR)". The currency stands in the header, so that the cells are plain numbers. */
export function inCurrency({ context }: PlanDocument, header: string): string {
  return context.currency ? `${header} (${context.currency})` : header;
}

/** A percentage, or in words why there is none. */
export function gapCell(gap: Gap): { kind: CellKind; value: CellValue } {
  return typeof gap === 'number'
    ? { kind: 'percent', value: gap }
    : { kind: 'text', value: NO_GAP_LABELS[gap] };
}
