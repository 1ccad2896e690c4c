import type { Format } from '../../../../shared/basics/format.ts';
import type { ItemOrderLine } from '../../../../shared/export/plan-document.ts';
import type { Column, Sort } from '../../../components/table/column.ts';

export type LineSort = Sort<'item' | 'supplier' | 'quantity' | 'value' | 'dueDate'>;

/** None grows, so that a quantity stays under the pointer when the item's pane opens. */
export function lineColumns(format: Format): Column<ItemOrderLine>[] {
  const withCents = format.moneyLike(1);
  const columns: Column<ItemOrderLine>[] = [
    { key: 'item', label: 'Item', width: 184 },
    { key: 'supplier', label: 'Supplier', width: 144 },
    {
      key: 'quantity',
      label: 'Units',
      width: 88,
      numeric: true,
      text: ({ quantity }) => format.number(quantity, 4),
    },
    {
      key: 'value',
      label: 'Value',
      width: 96,
      numeric: true,
      text: ({ value }) => withCents(value),
    },
    { key: 'dueDate', label: 'Due', width: 72, text: ({ dueDate }) => format.dayAndMonth(dueDate) },
  ];
  return columns.map((column) => ({ ...column, sortable: true }));
}

export const REASON_COLUMN: Column<ItemOrderLine> = {
  key: 'reason',
  label: 'Reason',
  width: 280,
  grow: true,
};
