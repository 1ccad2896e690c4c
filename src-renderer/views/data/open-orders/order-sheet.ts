import type { Ref } from 'vue';
import type { OpenOrderRow, Scenario } from '../../../../shared/api/contract.ts';
import type { Format } from '../../../../shared/basics/format.ts';
import { countOf } from '../../../../shared/basics/wording.ts';
import { decimalMarkOf, writeNumber } from '../../../../shared/import/cells/numbers.ts';
import type { OpenOrder } from '../../../../shared/inputs/open-order.ts';
import { SOURCES } from '../../../../shared/supply/suppliers.ts';
import { call } from '../../../api/client.ts';
import type { GridCell, GridColumn, Sheet } from '../grid/sheet.ts';
import {
  COLUMN_LABELS,
  NEEDED_KEYS,
  ordersOfEntries,
  type OrderKey,
  type SavedOrder,
} from './order-edits.ts';

function orderColumns({ suppliers, planDate }: Scenario, locale: string): GridColumn<OrderKey>[] {
  const example = planDate ?? '2026-03-31';
  const local = new Date(example).toLocaleDateString(locale, { timeZone: 'UTC' });
  const columns: Omit<GridColumn<OrderKey>, 'label'>[] = [
    { key: 'item', width: 170, hint: 'Its code, as in the history.' },
    {
      key: 'source',
      width: 200,
      hint: 'Regular, express, or the supplier’s name.',
      suggestions: [...SOURCES, ...suppliers],
    },
    { key: 'quantity', width: 110, unit: 'units', numeric: true, hint: 'Still to be received.' },
    {
      key: 'dueDate',
      width: 180,
      hint: `As ${local} or ${example}. Overdue counts as due now, unless its supplier is known to be late.`,
    },
    { key: 'orderDate', width: 130, hint: 'Optional. It matters for orders placed this period.' },
    { key: 'reference', width: 160, grow: true, hint: 'Optional. As in your ERP.' },
  ];
  return columns.map((column) => ({ ...column, label: COLUMN_LABELS[column.key], sortable: true }));
}

function withoutOrigin(row: OpenOrderRow): SavedOrder {
  const { id, item, source, quantity, dueDate, orderDate, reference } = row;
  return { id, item, source, quantity, dueDate, orderDate, reference };
}

export function orderSheet(
  scenario: Scenario,
  { locale, format }: { locale: string; format: Format },
  draft: Ref<Partial<OpenOrder>>,
): Sheet<OpenOrderRow, OrderKey> {
  const { id: scenarioId, suppliers, planDate } = scenario;

  function valueCell(key: OrderKey, value: string | number = ''): GridCell {
    if (typeof value === 'number') {
      return { text: writeNumber(value, decimalMarkOf(locale)), shown: format.number(value, 3) };
    }
    return { text: value, shown: value && key.endsWith('Date') ? format.date(value) : value };
  }

  function draftCell(key: OrderKey): GridCell {
    if (draft.value[key] !== undefined) return valueCell(key, draft.value[key]);
    const isBegun = Object.values(draft.value).some((value) => value !== undefined);
    if (!isBegun) return { text: '', shown: key === 'item' ? 'New order…' : '', faint: true };
    if (!NEEDED_KEYS.includes(key)) return valueCell(key);
    return { text: '', shown: 'Needed', fault: 'The order is saved once this is filled in.' };
  }

  function tagOf(row: OpenOrderRow, key: OrderKey): string | undefined {
    if (key === 'dueDate' && planDate && row.dueDate < planDate) return 'overdue';
    if (key !== 'reference') return undefined;
    if (row.missingFromFile) return 'marked as ordered, but not in the latest file';
    return row.placedHere ? 'marked as ordered' : undefined;
  }

  return {
    noun: 'open order',
    columns: orderColumns(scenario, locale),
    cellOf: (row, key) =>
      row ? { ...valueCell(key, row[key]), tag: tagOf(row, key) } : draftCell(key),
    changeOf(entries) {
      const read = ordersOfEntries(
        entries.map(({ row, texts }) => ({ row: row && withoutOrigin(row), texts })),
        { locale, suppliers, draft: draft.value },
      );
      const orderOf = new Map(read.orders.map((order) => [order.id, order]));
      return {
        refusals: read.refusals,
        applyTo: (row) => ({ ...row, ...orderOf.get(row.id) }),
        async save() {
          if (read.orders.length > 0) {
            await call('editOpenOrders', { scenarioId, save: read.orders, remove: [] });
          }
          draft.value = read.draft;
        },
      };
    },
    async remove(rows) {
      await call('editOpenOrders', { scenarioId, save: [], remove: rows.map(({ id }) => id) });
      return `Removed ${countOf(rows.length, 'open order', format)}`;
    },
  };
}
