<script setup lang="ts">
import { CircleCheck } from '@lucide/vue';
import type { ResultRow } from '../../../shared/api.ts';
import { usePagedRows } from '../../api/use-paged-rows.ts';
import AppButton from '../../components/AppButton.vue';
import EmptyState from '../../components/EmptyState.vue';
import type { Column } from '../../components/table/column.ts';
import DataTable from '../../components/table/DataTable.vue';
import { useDataScreen } from '../../stores/data-screen.ts';
import { useScenarioStore } from '../../stores/scenario.ts';
import WithItemPane from './item/WithItemPane.vue';
import ItemName from './ItemName.vue';
import NoMatch from './NoMatch.vue';
import { useOrdersStore } from './orders-store.ts';
import SentenceCell from './SentenceCell.vue';

const dataScreen = useDataScreen();
const scenario = useScenarioStore();
const orders = useOrdersStore();
const rows = usePagedRows('listResults', () => ({
  scenarioId: scenario.id,
  filter: { only: 'skipped' as const, search: orders.search || undefined },
}));

const COLUMNS: Column<ResultRow>[] = [
  { key: 'item', label: 'Item', width: 220 },
  {
    key: 'reason',
    label: 'Why it has no plan',
    width: 300,
    grow: true,
  },
];
</script>

<template>
  <WithItemPane>
    <DataTable
      id="skipped"
      label="Skipped items"
      fixed-columns
      :columns="COLUMNS"
      :rows="rows"
      two-lines
      :is-selected="({ item }) => item === scenario.selectedItem"
      @select="scenario.selectedItem = $event.item"
      @activate="dataScreen.open('items', { search: $event.row.item })"
    >
      <template #cell-item="{ row }">
        <ItemName :item="row.item" :description="row.description" />
      </template>
      <template #cell-reason="{ row }"><SentenceCell :text="row.skippedReason" /></template>
      <template #empty>
        <NoMatch v-if="orders.search" />
        <EmptyState v-else title="No item is skipped" :icon="CircleCheck">
          Every item has what it needs for a plan.
          <template #actions>
            <AppButton @click="orders.tab = 'lines'">See the order lines</AppButton>
          </template>
        </EmptyState>
      </template>
    </DataTable>
  </WithItemPane>
</template>
