<script setup lang="ts">
import { ref } from 'vue';
import type { LeftOutRow } from '../../../shared/api/contract.ts';
import { usePagedRows } from '../../api/use-paged-rows.ts';
import type { Column, Sort } from '../../components/table/column.ts';
import { useScenarioStore } from '../../stores/scenario.ts';
import ItemsToCheck from './ItemsToCheck.vue';
import WithItemPane from './item/WithItemPane.vue';
import { useOrdersStore } from './orders-store.ts';

const scenario = useScenarioStore();
const orders = useOrdersStore();
const sort = ref<Sort<'item' | 'ruleQuantity'>>();
const rows = usePagedRows('listLeftOut', () => ({
  scenarioId: scenario.id,
  filter: { search: orders.search || undefined },
  sort: sort.value,
}));

const FIGURES: Column<LeftOutRow>[] = [
  { key: 'item', label: 'Item', width: 184, sortable: true },
  { key: 'supplier', label: 'Supplier', width: 144, text: ({ supplier }) => supplier },
  {
    key: 'ruleQuantity',
    label: 'Units by the rule',
    width: 136,
    numeric: true,
    sortable: true,
    text: ({ ruleQuantity }) => scenario.format.quantity(ruleQuantity),
  },
];
const REASON: Column<LeftOutRow> = {
  key: 'sentence',
  label: 'Why it is not ordered',
  width: 300,
  grow: true,
  text: ({ reason }) => reason,
};
const ALL_CLEAR = {
  title: 'No order is left out',
  text: 'Every order that a rule asks for has a line.',
};
</script>

<template>
  <WithItemPane v-slot="{ roomy }">
    <ItemsToCheck
      id="left-out"
      v-model:sort="sort"
      label="Orders left out"
      :columns="roomy ? [...FIGURES, REASON] : FIGURES"
      :rows="rows"
      :all-clear="ALL_CLEAR"
      @activate="scenario.selectedItem = $event"
    />
  </WithItemPane>
</template>
