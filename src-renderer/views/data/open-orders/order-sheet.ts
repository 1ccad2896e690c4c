import type { Ref } from 'vue';
import type { CustomerOrderRow, OpenOrderRow, Scenario } from '../../../../shared/api/contract.ts';
import type { Format } from '../../../../shared/basics/format.ts';
import { countOf } from '../../../../shared/basics/wording.ts';
import { decimalMarkOf, writeNumber } from '../../../../shared/import/cells/numbers.ts';
import type { CustomerOrder } from '../../../../shared/inputs/known-demand-rows.ts';
import type { OpenOrder } from '../../../../shared/inputs/open-order.ts';
import { SOURCES } from '../../../../shared/supply/suppliers.ts';
import { call } from '../../../api/client.ts';
import type { GridCell, GridColumn, Sheet } from '../grid/sheet.ts';
import {
  COLUMN_LABELS,
  neededKeys,
  ordersOfEntries,
  type OrderCells,
  type OrderKey,
  type SavedOrder,
} from './order-edits.ts';

interface Writing {
  locale: string;
  format: Format;
}

/** What differs between the grids of open orders and of customer orders. */
interface OrderGrid<Row> {
  noun: string;
  columns: Omit<GridColumn<OrderKey>, 'label'>[];
  suppliers?: string[];
  tagOf(row: Row, key: OrderKey): string | undefined;
  /** Each order to save has all the cells that it needs. */
  edit(save: SavedOrder[], remove: number[]): Promise<unknown>;
}

const ITEM = { key: 'item', width: 170, hint: 'Its code, as in the history.' } as const;
const QUANTITY = { key: 'quantity', width: 110, unit: 'units', numeric: true } as const;
const REFERENCE = {
  key: 'reference',
  width: 160,
  grow: true,
  hint: 'Optional. As in your ERP.',
} as const;

function dateHint({ planDate }: Scenario, locale: string): string {
  const example = planDate ?? '2026-03-31';
  return `As ${new Date(example).toLocaleDateString(locale, { timeZone: 'UTC' })} or ${example}.`;
}

export function openOrderSheet(
  scenario: Scenario,
  writing: Writing,
  draft: Ref<OrderCells>,
): Sheet<OpenOrderRow, OrderKey> {
  const { id: scenarioId, suppliers } = scenario;
  return orderSheet<OpenOrderRow>(scenario, writing, draft, {
    noun: 'open order',
    suppliers,
    columns: [
      ITEM,
      {
        key: 'source',
        width: 200,
        hint: 'Regular, express, or the supplier’s name.',
        suggestions: [...SOURCES, ...suppliers],
      },
      { ...QUANTITY, hint: 'Still to be received.' },
      {
        key: 'dueDate',
        width: 180,
        hint: `${dateHint(scenario, writing.locale)} Overdue counts as due now, unless its supplier is known to be late.`,
      },
      { key: 'orderDate', width: 130, hint: 'Optional. It matters for orders placed this period.' },
      REFERENCE,
    ],
    tagOf(row, key) {
      if (key !== 'reference') return undefined;
      if (row.missingFromFile) return 'marked as ordered, but not in the latest file';
      return row.placedHere ? 'marked as ordered' : undefined;
    },
    edit: (save, remove) =>
      call('editOpenOrders', { scenarioId, save: save as OpenOrder[], remove }),
  });
}

export function customerOrderSheet(
  scenario: Scenario,
  writing: Writing,
  draft: Ref<OrderCells>,
): Sheet<CustomerOrderRow, OrderKey> {
  const { id: scenarioId } = scenario;
  return orderSheet<CustomerOrderRow>(scenario, writing, draft, {
    noun: 'customer order',
    columns: [
      { ...ITEM, width: 220 },
      { ...QUANTITY, hint: 'Still to be delivered. Demand in its period is at least this.' },
      {
        key: 'dueDate',
        width: 180,
        hint: `When the goods leave. ${dateHint(scenario, writing.locale)}`,
      },
      {
        key: 'extra',
        width: 90,
        hint: 'Yes if it comes on top of the forecast. Otherwise it is a part of it.',
        suggestions: ['yes', 'no'],
      },
      REFERENCE,
    ],
    tagOf: (row, key) => (key === 'item' && row.isUnknown ? 'no such item' : undefined),
    edit: (save, remove) =>
      call('editCustomerOrders', { scenarioId, save: save as CustomerOrder[], remove }),
  });
}

function orderSheet<Row extends OrderCells & { id: number; dueDate: string }>(
  { planDate }: Scenario,
  { locale, format }: Writing,
  draft: Ref<OrderCells>,
  { noun, columns, suppliers, tagOf, edit }: OrderGrid<Row>,
): Sheet<Row, OrderKey> {
  function valueCell(key: OrderKey, value: OrderCells[OrderKey] = ''): GridCell {
    if (typeof value === 'number') {
      return { text: writeNumber(value, decimalMarkOf(locale)), shown: format.number(value, 3) };
    }
    if (typeof value === 'boolean')
      return { text: value ? 'yes' : 'no', shown: value ? 'Yes' : 'No' };
    return { text: value, shown: value && key.endsWith('Date') ? format.date(value) : value };
  }

  function draftCell(key: OrderKey): GridCell {
    if (draft.value[key] !== undefined) return valueCell(key, draft.value[key]);
    const isBegun = Object.values(draft.value).some((value) => value !== undefined);
    if (!isBegun) return { text: '', shown: key === 'item' ? 'New order…' : '', faint: true };
    if (!neededKeys(suppliers).includes(key)) return valueCell(key);
    return { text: '', shown: 'Needed', fault: 'The order is saved once this is filled in.' };
  }

  function cellsOf(row: Row): SavedOrder {
    return { id: row.id, ...Object.fromEntries(columns.map(({ key }) => [key, row[key]])) };
  }

  return {
    noun,
    columns: columns.map((column) => ({
      ...column,
      label: COLUMN_LABELS[column.key],
      sortable: true,
    })),
    cellOf(row, key) {
      if (!row) return draftCell(key);
      const isOverdue = key === 'dueDate' && planDate && row.dueDate < planDate;
      return { ...valueCell(key, row[key]), tag: isOverdue ? 'overdue' : tagOf(row, key) };
    },
    changeOf(entries) {
      const read = ordersOfEntries(
        entries.map(({ row, texts }) => ({ row: row && cellsOf(row), texts })),
        { locale, suppliers, draft: draft.value },
      );
      const orderOf = new Map(read.orders.map((order) => [order.id, order]));
      return {
        refusals: read.refusals,
        applyTo: (row) => ({ ...row, ...orderOf.get(row.id) }),
        async save() {
          if (read.orders.length > 0) await edit(read.orders, []);
          draft.value = read.draft;
        },
      };
    },
    async remove(rows) {
      await edit(
        [],
        rows.map(({ id }) => id),
      );
      return `Removed ${countOf(rows.length, noun, format)}`;
    },
  };
}
