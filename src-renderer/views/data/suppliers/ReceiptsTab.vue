<script setup lang="ts">
import { PackageCheck, Trash2 } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { ReceiptTotalsRow, Request, Scenario } from '../../../../shared/api/contract.ts';
import { call } from '../../../api/client.ts';
import { usePagedRows } from '../../../api/use-paged-rows.ts';
import AppButton from '../../../components/AppButton.vue';
import EmptyState from '../../../components/EmptyState.vue';
import DataTable from '../../../components/table/DataTable.vue';
import type { Column } from '../../../components/table/column.ts';
import { useNotices } from '../../../stores/notices.ts';
import { useScenarioStore } from '../../../stores/scenario.ts';
import ImportMenu from '../ImportMenu.vue';

const { current } = defineProps<{ current: Scenario }>();

const scenario = useScenarioStore();
const notices = useNotices();
const sort = ref<Request<'listReceiptTotals'>['sort']>({ by: 'receiptCount', descending: true });
const rows = usePagedRows(
  'listReceiptTotals',
  () => ({ scenarioId: current.id, sort: sort.value }),
  {
    on: 'inputs',
  },
);

const CAUSES: [keyof ReceiptTotalsRow['leftOut'], string][] = [
  ['sameDelivery', 'repeating a delivery'],
  ['beforeOrder', 'dated before their order'],
  ['afterPlanDate', 'after the plan date'],
  ['noPromise', 'with no due date or lead time'],
];

const columns = computed((): Column<ReceiptTotalsRow>[] => {
  const { number, percent } = scenario.format;
  const figure = { width: 88, numeric: true, sortable: true };
  return [
    {
      key: 'supplier',
      label: 'Supplier',
      width: 220,
      grow: true,
      sortable: true,
      text: (row) => row.supplier,
    },
    {
      ...figure,
      key: 'itemCount',
      label: 'Items',
      hint: 'Receipts are used only where an item names the supplier.',
      text: ({ itemCount }) => (itemCount > 0 ? number(itemCount) : 'none'),
    },
    { ...figure, key: 'receiptCount', label: 'Lines', text: (row) => number(row.receiptCount) },
    {
      ...figure,
      key: 'deliveryCount',
      label: 'Deliveries',
      hint: 'The lines that count as evidence.',
      text: (row) => number(row.deliveryCount),
    },
    {
      ...figure,
      key: 'onTimeShare',
      label: 'On time',
      hint: 'By the due date, or within the lead time where there is none.',
      text: ({ onTimeShare }) => (onTimeShare === undefined ? '' : percent(onTimeShare)),
    },
    {
      ...figure,
      key: 'meanDaysLate',
      label: 'Late by',
      unit: 'days',
      hint: 'The mean of the late deliveries.',
      text: ({ meanDaysLate }) => (meanDaysLate === undefined ? '' : number(meanDaysLate, 0)),
    },
    {
      key: 'leftOut',
      label: 'Lines left out',
      width: 240,
      grow: true,
      text: ({ leftOut }) =>
        CAUSES.flatMap(([cause, words]) =>
          leftOut[cause] > 0 ? `${number(leftOut[cause])} ${words}` : [],
        ).join(', '),
    },
  ];
});

function clear(): void {
  void notices.attempt(() => call('clearReceipts', { scenarioId: current.id }), {
    done: 'Removed the receipts',
    undoable: true,
  });
}
</script>

<template>
  <template v-if="current.receiptCount > 0">
    <div class="bar row">
      <p class="spacer muted">The plan allows for the delays that these past deliveries show.</p>
      <AppButton :icon="Trash2" @click="clear">Remove all</AppButton>
      <ImportMenu kind="receipts" />
    </div>
    <DataTable
      id="receipts"
      v-model:sort="sort"
      label="Receipts by supplier"
      fixed-columns
      v-bind="{ columns, rows }"
    />
  </template>
  <EmptyState v-else title="Learn how late your suppliers are" :icon="PackageCheck">
    Import past deliveries, each with its supplier, its order date or due date, and the day it was
    received. The plan then allows for each supplier’s delays.
    <template #actions><ImportMenu kind="receipts" /></template>
  </EmptyState>
</template>

<style scoped>
.bar {
  flex: none;
  padding: var(--space-2) var(--space-4);
}
</style>
