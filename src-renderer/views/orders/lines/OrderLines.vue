<script setup lang="ts">
import { History, TriangleAlert } from '@lucide/vue';
import { computed, ref, shallowRef, useTemplateRef } from 'vue';
import type { OrderRow } from '../../../../shared/api/contract.ts';
import { EXCEPTION_LABELS } from '../../../../shared/planning/item-plan.ts';
import type { NextPurchaseOrder } from '../../../../shared/planning/suppliers/next-purchase-orders.ts';
import { usePagedRows } from '../../../api/use-paged-rows.ts';
import FlagIcon from '../../../components/FlagIcon.vue';
import SourceMark from '../../../components/SourceMark.vue';
import DataTable from '../../../components/table/DataTable.vue';
import type { Cell, Column } from '../../../components/table/column.ts';
import { useScenarioStore } from '../../../stores/scenario.ts';
import ItemName from '../ItemName.vue';
import SentenceCell from '../SentenceCell.vue';
import { EXCEPTION_TONES } from '../exception-tones.ts';
import WithItemPane from '../item/WithItemPane.vue';
import { useOrdersStore } from '../orders-store.ts';
import { overrideOrder } from '../override-order.ts';
import NoLines from './NoLines.vue';
import QuantityCell from './QuantityCell.vue';
import QuantityEditor from './QuantityEditor.vue';
import { lineColumns, REASON_COLUMN, type LineSort } from './line-columns.ts';

defineProps<{ isPlaced: boolean; nextOrders: NextPurchaseOrder[] }>();
const scenario = useScenarioStore();
const orders = useOrdersStore();
const table = useTemplateRef<{ focus(): void }>('table');
const sort = ref<LineSort>();
const rows = usePagedRows('listOrders', () => ({
  scenarioId: scenario.id,
  filter: { search: orders.search || undefined, supplier: orders.supplier },
  sort: sort.value,
}));
const columns = computed<Column<OrderRow>[]>(() => lineColumns(scenario.format));

const isSameLine = (a: OrderRow, b?: OrderRow): boolean =>
  a.item === b?.item && a.source === b.source;

/** An item can have two lines, and only the one that was picked is marked. */
const picked = shallowRef<OrderRow>();
function pick(line: OrderRow): void {
  picked.value = line;
  scenario.selectedItem = line.item;
}
const isSelected = (line: OrderRow): boolean =>
  line.item === scenario.selectedItem &&
  (picked.value?.item !== line.item || isSameLine(line, picked.value));

const editing = shallowRef<{ line: OrderRow; firstKey?: string }>();
function edit(line: OrderRow, firstKey?: string): void {
  pick(line);
  editing.value = { line, firstKey };
}

function onKey(event: KeyboardEvent, { row }: Cell<OrderRow>): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (/^[\d.,]$/.test(event.key)) edit(row, event.key);
  else if (event.key === 'F2') edit(row);
  else if (event.key === 'Delete' || event.key === 'Backspace') void overrideOrder(row, undefined);
  else return;
  event.preventDefault();
}

function stopEditing(byKey: boolean): void {
  editing.value = undefined;
  if (byKey) table.value?.focus();
}

const exceptionsOf = ({ exceptions }: OrderRow): string =>
  exceptions.map((kind) => EXCEPTION_LABELS[kind]).join(', ');
</script>

<template>
  <WithItemPane v-slot="{ roomy }">
    <DataTable
      id="orders"
      ref="table"
      v-model:sort="sort"
      label="Order lines"
      fixed-columns
      :columns="roomy ? [...columns, REASON_COLUMN] : columns"
      :rows="rows"
      :text-lines="3"
      :is-selected="isSelected"
      @select="pick"
      @activate="edit($event.row)"
      @cell-keydown="onKey"
    >
      <template #cell-item="{ row }">
        <ItemName :item="row.item" :description="row.description" />
        <FlagIcon v-if="row.stale" :icon="History" label="Out of date" />
        <FlagIcon
          v-else-if="row.exceptions.length > 0"
          :icon="TriangleAlert"
          :tone="EXCEPTION_TONES[row.exceptions[0]]"
          :label="exceptionsOf(row)"
        />
      </template>
      <template #cell-supplier="{ row }">
        <SourceMark :source="row.source" />
        <span class="truncate" :title="row.supplier">{{ row.supplier }}</span>
      </template>
      <template #cell-quantity="{ row }">
        <QuantityEditor
          v-if="editing && isSameLine(row, editing.line)"
          :label="`Quantity of ${row.item} from ${row.supplier}`"
          :quantity="row.quantity"
          :first-key="editing.firstKey"
          @commit="overrideOrder(row, $event)"
          @close="stopEditing"
        />
        <QuantityCell v-else :line="row" @click="edit(row)" />
      </template>
      <template #cell-reason="{ row }"><SentenceCell :text="row.reason" /></template>
      <template #empty><NoLines :is-placed="isPlaced" :next-orders="nextOrders" /></template>
    </DataTable>
    <p v-if="rows.total > 0" class="keys muted small truncate">
      Click a quantity, or type on its line, to change it. Delete brings the suggestion back.
    </p>
  </WithItemPane>
</template>

<style scoped>
.keys {
  flex: none;
  padding: var(--space-1) var(--space-4);
  border-top: 1px solid var(--border);
}
</style>
