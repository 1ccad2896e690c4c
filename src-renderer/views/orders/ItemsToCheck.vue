<script
  setup
  lang="ts"
  generic="Row extends { item: string; description?: string }, By extends string"
>
import { CircleCheck } from '@lucide/vue';
import AppButton from '../../components/AppButton.vue';
import EmptyState from '../../components/EmptyState.vue';
import LoadingState from '../../components/LoadingState.vue';
import DataTable from '../../components/table/DataTable.vue';
import type { Column, Sort } from '../../components/table/column.ts';
import type { RowSource } from '../../components/table/row-source.ts';
import { useScenarioStore } from '../../stores/scenario.ts';
import ItemName from './ItemName.vue';
import NoMatch from './NoMatch.vue';
import SentenceCell from './SentenceCell.vue';
import { useOrdersStore } from './orders-store.ts';

// A table of items that need a second look, which draws the columns `item`, `kind` and `sentence`.

defineProps<{
  id: string;
  label: string;
  columns: Column<Row>[];
  rows: RowSource<Row>;
  /** What to say when there are none. */
  allClear: { title: string; text: string };
}>();
const sort = defineModel<Sort<By>>('sort');
const emit = defineEmits<{ activate: [item: string] }>();
defineSlots<{ kind?: (cell: { row: Row }) => unknown }>();
const scenario = useScenarioStore();
const orders = useOrdersStore();
</script>

<template>
  <DataTable
    v-model:sort="sort"
    v-bind="{ id, label, columns, rows }"
    fixed-columns
    :text-lines="3"
    :is-selected="({ item }) => item === scenario.selectedItem"
    @select="scenario.selectedItem = $event.item"
    @activate="emit('activate', $event.row.item)"
  >
    <template #cell-item="{ row }">
      <ItemName :item="row.item" :description="row.description" />
    </template>
    <template #cell-kind="{ row }"><slot name="kind" :row="row" /></template>
    <template #cell-sentence="{ row, column }"
      ><SentenceCell :text="column.text?.(row)"
    /></template>
    <template #empty>
      <NoMatch v-if="orders.search" />
      <LoadingState
        v-else-if="scenario.planning?.staleCount"
        label="None among the items planned so far…"
      />
      <EmptyState v-else :title="allClear.title" :icon="CircleCheck">
        {{ allClear.text }}
        <template #actions>
          <AppButton @click="orders.tab = 'lines'">See the order lines</AppButton>
        </template>
      </EmptyState>
    </template>
  </DataTable>
</template>
