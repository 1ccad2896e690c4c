<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue';
import { computed } from 'vue';
import type { ResultRow } from '../../../shared/api/contract.ts';
import { countOf } from '../../../shared/basics/wording.ts';
import type { HistoryCalendar } from '../../../shared/demand/history.ts';
import FilterBar from '../../components/FilterBar.vue';
import FlagIcon from '../../components/FlagIcon.vue';
import ItemCell from '../../components/ItemCell.vue';
import ListDetail from '../../components/ListDetail.vue';
import { PATTERN_LABELS } from '../../components/labels.ts';
import DataTable from '../../components/table/DataTable.vue';
import type { Column } from '../../components/table/column.ts';
import { useScenarioStore } from '../../stores/scenario.ts';
import { useResultList } from '../../stores/use-result-list.ts';
import ItemDemand from './ItemDemand.vue';

defineProps<{ calendar: HistoryCalendar }>();

const scenario = useScenarioStore();
const { filter, sort, rows, selectedIndex } = useResultList('demand', {
  by: 'item',
  descending: false,
});

// The first row stands in until the planner picks one, and stays while they scroll away from it.
const firstItem = computed<string | undefined>(
  (before) => rows.at(0)?.item ?? (rows.total > 0 ? before : undefined),
);
const item = computed(() => scenario.selectedItem ?? firstItem.value);

const columns = computed<Column<ResultRow>[]>(() => [
  { key: 'item', label: 'Item', width: 104, grow: true, sortable: true },
  {
    key: 'pattern',
    label: 'Pattern',
    width: 92,
    sortable: true,
    text: ({ figures }) => figures && PATTERN_LABELS[figures.pattern],
  },
  {
    key: 'mean',
    label: 'Demand',
    unit: `units a ${scenario.period}`,
    width: 92,
    numeric: true,
    sortable: true,
    text: ({ figures }) => figures && scenario.format.quantity(figures.mean),
  },
]);
</script>

<template>
  <ListDetail detail-label="Demand of the item" list-width="clamp(300px, 34%, 400px)">
    <template #list>
      <FilterBar v-model="filter" :facets="['only', 'group', 'abc', 'pattern']" />
      <DataTable
        id="demand"
        v-model:sort="sort"
        label="Items"
        fixed-columns
        :columns="columns"
        :rows="rows"
        :reveal="selectedIndex"
        :is-selected="(row) => row.item === item"
        @select="scenario.selectedItem = $event.item"
        @activate="scenario.selectedItem = $event.row.item"
      >
        <template #cell-item="{ row }">
          <ItemCell :row="row" with-description />
          <FlagIcon
            v-if="row.figures?.warningCount"
            tone="warning"
            :icon="TriangleAlert"
            :label="countOf(row.figures.warningCount, 'warning', scenario.format)"
          />
        </template>
      </DataTable>
    </template>
    <template #detail>
      <ItemDemand
        v-if="item !== undefined"
        :key="calendar.period"
        :item="item"
        :calendar="calendar"
      />
    </template>
  </ListDetail>
</template>
