<script setup lang="ts">
import { History } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { PlacedPlan } from '../../../../shared/api/contract.ts';
import { formatFor } from '../../../../shared/basics/format.ts';
import EmptyState from '../../../components/EmptyState.vue';
import ListDetail from '../../../components/ListDetail.vue';
import DataTable from '../../../components/table/DataTable.vue';
import type { Column } from '../../../components/table/column.ts';
import type { RowSource } from '../../../components/table/row-source.ts';
import { useAppStore } from '../../../stores/app.ts';
import { useScenarioStore } from '../../../stores/scenario.ts';
import PlacedLines from './PlacedLines.vue';

const props = defineProps<{ plans: PlacedPlan[] }>();
const app = useAppStore();
const scenario = useScenarioStore();
const chosenId = ref<number>();
const chosen = computed(
  () => props.plans.find(({ id }) => id === chosenId.value) ?? props.plans.at(0),
);

const rows = computed<RowSource<PlacedPlan>>(() => ({
  total: props.plans.length,
  loading: false,
  error: undefined,
  listKey: '',
  at: (index) => props.plans[index],
  show: () => undefined,
  reload: () => Promise.resolve(),
}));

const COLUMNS: Column<PlacedPlan>[] = [
  {
    key: 'date',
    label: 'Plan date',
    width: 116,
    text: ({ planDate }) => scenario.format.date(planDate),
  },
  {
    key: 'suppliers',
    label: 'Suppliers',
    width: 110,
    grow: true,
    text: ({ suppliers }) => suppliers.join(', '),
  },
  {
    key: 'lines',
    label: 'Lines',
    width: 64,
    numeric: true,
    text: ({ lineCount }) => scenario.format.number(lineCount),
  },
  {
    key: 'value',
    label: 'Value',
    width: 110,
    numeric: true,
    text: ({ value, currency }) => formatFor(app.locale, currency).money(value),
  },
];
</script>

<template>
  <ListDetail v-if="chosen" detail-label="Placed plan" list-width="clamp(412px, 32%, 560px)">
    <template #list>
      <DataTable
        id="placed-plans"
        label="Placed plans"
        fixed-columns
        :columns="COLUMNS"
        :rows="rows"
        :is-selected="({ id }) => id === chosen?.id"
        @select="chosenId = $event.id"
      />
    </template>
    <template #detail><PlacedLines :plan="chosen" /></template>
  </ListDetail>
  <EmptyState v-else title="No plan has been placed yet" :icon="History">
    Once you have sent the orders, choose “Mark as ordered”. The lines are kept here and count as
    open orders, so the next plan does not order them again.
  </EmptyState>
</template>
