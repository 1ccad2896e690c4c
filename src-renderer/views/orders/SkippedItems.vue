<script setup lang="ts">
import type { ResultRow } from '../../../shared/api/contract.ts';
import { usePagedRows } from '../../api/use-paged-rows.ts';
import type { Column } from '../../components/table/column.ts';
import { useDataScreen } from '../../stores/data-screen.ts';
import { useScenarioStore } from '../../stores/scenario.ts';
import ItemsToCheck from './ItemsToCheck.vue';
import WithItemPane from './item/WithItemPane.vue';
import { useOrdersStore } from './orders-store.ts';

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
    key: 'sentence',
    label: 'Why it has no plan',
    width: 300,
    grow: true,
    text: ({ skippedReason }) => skippedReason,
  },
];
</script>

<template>
  <WithItemPane>
    <ItemsToCheck
      id="skipped"
      label="Skipped items"
      :columns="COLUMNS"
      :rows="rows"
      :all-clear="{ title: 'No item is skipped', text: 'Every item has what it needs for a plan.' }"
      @activate="dataScreen.open('items', { search: $event })"
    />
  </WithItemPane>
</template>
