<script setup lang="ts">
import { Pin, TriangleAlert } from '@lucide/vue';
import { computed, ref, useTemplateRef } from 'vue';
import type { ResultRow } from '../../../shared/api/contract.ts';
import { countOf } from '../../../shared/basics/wording.ts';
import { OVER_CAPACITY_NOTE } from '../../../shared/export/cost-wording.ts';
import { POLICY_ACTIONS, policyTitle } from '../../../shared/policy/policies/policies.ts';
import { useQuery } from '../../api/use-query.ts';
import AppButton from '../../components/AppButton.vue';
import FilterBar from '../../components/FilterBar.vue';
import FlagIcon from '../../components/FlagIcon.vue';
import ItemCell from '../../components/ItemCell.vue';
import ListDetail from '../../components/ListDetail.vue';
import NoHistory from '../../components/NoHistory.vue';
import ScreenLayout from '../../components/ScreenLayout.vue';
import DataTable from '../../components/table/DataTable.vue';
import { useScenarioStore } from '../../stores/scenario.ts';
import { useResultList } from '../../stores/use-result-list.ts';
import ItemPolicy from './ItemPolicy.vue';
import PolicyPin from './PolicyPin.vue';
import PortfolioSummary from './PortfolioSummary.vue';
import BacktestDialog from './backtest/BacktestDialog.vue';
import { resultColumns } from './result-columns.ts';

const scenario = useScenarioStore();
const table = useTemplateRef<{ focus(): void }>('table');
const calendar = computed(() => scenario.current?.history?.calendar);
const isOpen = computed(() => scenario.selectedItem !== undefined);
const showsBacktest = ref(false);

const { filter, sort, rows, selectedIndex } = useResultList('policy', {
  by: 'cost',
  descending: true,
});
const totals = useQuery('portfolio', () => ({ scenarioId: scenario.id }));

/** Beside an open item there is room only for the item and the figure that the list is sorted by. */
const columns = computed(() => {
  const all = resultColumns(scenario.format, {
    period: scenario.period,
    typicalCost: (totals.data?.yearly.cost ?? 0) / (totals.data?.plannedCount || 1),
    hasSkipped: Boolean(totals.data?.skippedCount),
    longestItemCode: scenario.current?.longestItemCode ?? 0,
    hasDescriptions: scenario.current?.fieldsInUse.includes('description') ?? false,
  });
  if (!isOpen.value) return all;
  const sorted = all.find(({ key, numeric }) => numeric && key === sort.value?.by)?.key ?? 'cost';
  const figures = all.flatMap((column) =>
    column.key === sorted ? { ...column, grow: false } : [],
  );
  return [{ ...all[0], width: 120 }, ...figures];
});

/** The arrow keys browse the full table; once an item is open, they open the next. */
function select({ item }: ResultRow, by: 'pointer' | 'keyboard'): void {
  if (by === 'pointer' || isOpen.value) scenario.selectedItem = item;
}

function close(): void {
  scenario.selectedItem = undefined;
  table.value?.focus();
}
</script>

<template>
  <ScreenLayout title="Policy" subtitle="How to split each item between its suppliers">
    <template v-if="calendar" #actions>
      <PolicyPin />
      <AppButton @click="showsBacktest = true">Backtest…</AppButton>
    </template>
    <NoHistory v-if="!calendar">This screen recommends a policy for each item.</NoHistory>
    <template v-else>
      <PortfolioSummary
        v-if="totals.data"
        :totals="totals.data"
        :class="{ 'gives-way': isOpen }"
        @show="filter = { only: $event }"
        @backtest="showsBacktest = true"
      />
      <ListDetail
        detail-label="Policy of the item"
        list-width="clamp(296px, 22%, 380px)"
        @keydown.esc="close"
      >
        <template #list>
          <FilterBar v-model="filter" :facets="['only', 'policy', 'abc', 'pattern', 'supplier']">
            <template v-if="!isOpen" #default>
              <span class="muted small">{{ countOf(rows.total, 'item', scenario.format) }}</span>
            </template>
          </FilterBar>
          <DataTable
            :id="isOpen ? 'policy-beside-item' : 'policy'"
            ref="table"
            v-model:sort="sort"
            label="Items"
            :fixed-columns="isOpen"
            :columns="columns"
            :rows="rows"
            :reveal="selectedIndex"
            :is-selected="(row) => row.item === scenario.selectedItem"
            @select="select"
            @activate="scenario.selectedItem = $event.row.item"
          >
            <template #cell-item="{ row }"
              ><ItemCell :row="row" :with-description="isOpen"
            /></template>
            <template #cell-policy="{ row }">
              <span v-if="row.figures" class="truncate" :title="policyTitle(row.figures.policy)">{{
                POLICY_ACTIONS[row.figures.policy]
              }}</span>
              <span v-else class="reason muted truncate" :title="row.skippedReason">{{
                row.skippedReason ?? 'Not planned yet'
              }}</span>
              <FlagIcon
                v-if="row.figures?.isOverCapacity"
                :icon="TriangleAlert"
                tone="danger"
                :label="OVER_CAPACITY_NOTE"
              />
              <Pin v-if="row.figures?.pinned" class="pin" role="img" aria-label="Pinned" />
            </template>
          </DataTable>
        </template>
        <template v-if="scenario.selectedItem !== undefined" #detail>
          <ItemPolicy
            :key="`${scenario.current?.currency} ${calendar.period}`"
            :item="scenario.selectedItem"
            :calendar="calendar"
            @close="close"
          />
        </template>
      </ListDetail>
      <BacktestDialog v-if="showsBacktest" :calendar="calendar" @close="showsBacktest = false" />
    </template>
  </ScreenLayout>
</template>

<style scoped>
svg.pin {
  width: 12px;
  color: var(--accent);
}

/* An item without figures lends their empty cells to the reason. */
:deep(.table-cell:has(.reason)) {
  overflow: visible;
}

.reason {
  flex: 0 0 560px;
}

@media (height < 900px) {
  .gives-way {
    display: none;
  }
}
</style>
