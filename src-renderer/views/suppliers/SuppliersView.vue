<script setup lang="ts">
import { Ship } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { SupplierSummary } from '../../../shared/planning/suppliers/supplier-page.ts';
import { usePagedRows } from '../../api/use-paged-rows.ts';
import AppButton from '../../components/AppButton.vue';
import EmptyState from '../../components/EmptyState.vue';
import ListDetail from '../../components/ListDetail.vue';
import NoHistory from '../../components/NoHistory.vue';
import ScreenLayout from '../../components/ScreenLayout.vue';
import SearchField from '../../components/SearchField.vue';
import SourceMark from '../../components/SourceMark.vue';
import DataTable from '../../components/table/DataTable.vue';
import type { Column, Sort } from '../../components/table/column.ts';
import { useDataScreen } from '../../stores/data-screen.ts';
import { useScenarioStore } from '../../stores/scenario.ts';
import SupplierPage from './SupplierPage.vue';
import { useSuppliersStore } from './suppliers-store.ts';

const scenario = useScenarioStore();
const dataScreen = useDataScreen();
const suppliers = useSuppliersStore();

const search = ref('');
const sort = ref<Sort<'name' | 'yearlySpend'> | undefined>({ by: 'yearlySpend', descending: true });
const rows = usePagedRows('listSupplierPages', () =>
  scenario.current?.history
    ? { scenarioId: scenario.id, filter: { search: search.value }, sort: sort.value }
    : null,
);

// The first row stands in until the planner picks one, and stays while they scroll away from it.
const first = computed<string | undefined>(
  (before) => rows.at(0)?.name ?? (rows.total > 0 ? before : undefined),
);
const shown = computed(() => suppliers.selected ?? first.value);

const columns = computed<Column<SupplierSummary>[]>(() => [
  { key: 'name', label: 'Supplier', width: 104, grow: true, sortable: true },
  {
    key: 'yearlySpend',
    label: 'Spend',
    unit: 'a year',
    width: 96,
    numeric: true,
    sortable: true,
    text: ({ yearlySpend }) => scenario.format.moneyLike(0)(yearlySpend),
  },
]);
</script>

<template>
  <ScreenLayout title="Suppliers" subtitle="Their terms, their record, and what those cost">
    <NoHistory v-if="!scenario.current?.history">
      This screen shows each supplier’s order dates, deliveries and costs.
    </NoHistory>
    <EmptyState
      v-else-if="!rows.loading && !rows.error && rows.total === 0 && !search"
      title="No suppliers yet"
      :icon="Ship"
    >
      Give your items a supplier, and each supplier gets a page here.
      <template #actions>
        <AppButton variant="primary" @click="dataScreen.open('defaults')">Go to Data</AppButton>
      </template>
    </EmptyState>
    <ListDetail v-else detail-label="The supplier’s page" list-width="clamp(224px, 19%, 320px)">
      <template #list>
        <div class="bar"><SearchField v-model="search" label="Search suppliers" /></div>
        <DataTable
          id="supplier-pages"
          v-model:sort="sort"
          label="Suppliers"
          fixed-columns
          :columns="columns"
          :rows="rows"
          :is-selected="(row) => row.name === shown"
          @select="suppliers.selected = $event.name"
          @activate="suppliers.selected = $event.row.name"
        >
          <template #cell-name="{ row }">
            <SourceMark v-for="source in row.sources" :key="source" :source="source" />
            <span class="name truncate" :title="row.name">{{ row.name }}</span>
          </template>
          <template #empty>
            <EmptyState title="No supplier matches">Try another part of its name.</EmptyState>
          </template>
        </DataTable>
      </template>
      <template #detail>
        <SupplierPage v-if="shown !== undefined" :key="shown" :supplier="shown" />
      </template>
    </ListDetail>
  </ScreenLayout>
</template>

<style scoped>
.bar {
  display: flex;
  flex: none;
  padding: var(--space-2);
}

.name {
  font-weight: 500;
}
</style>
