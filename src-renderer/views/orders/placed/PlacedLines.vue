<script setup lang="ts">
import { Download } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { PlacedPlan } from '../../../../shared/api/contract.ts';
import { formatFor } from '../../../../shared/basics/format.ts';
import { usePagedRows } from '../../../api/use-paged-rows.ts';
import AppButton from '../../../components/AppButton.vue';
import SourceMark from '../../../components/SourceMark.vue';
import DataTable from '../../../components/table/DataTable.vue';
import { useAppStore } from '../../../stores/app.ts';
import { useScenarioStore } from '../../../stores/scenario.ts';
import ItemName from '../ItemName.vue';
import NoMatch from '../NoMatch.vue';
import SentenceCell from '../SentenceCell.vue';
import { lineColumns, REASON_COLUMN, type LineSort } from '../lines/line-columns.ts';
import { useOrdersStore } from '../orders-store.ts';

const { plan } = defineProps<{ plan: PlacedPlan }>();
const app = useAppStore();
const scenario = useScenarioStore();
const orders = useOrdersStore();
const sort = ref<LineSort>();
const rows = usePagedRows(
  'listPlacedLines',
  () => ({
    scenarioId: scenario.id,
    planId: plan.id,
    filter: { search: orders.search || undefined },
    sort: sort.value,
  }),
  { on: 'inputs' },
);
const columns = computed(() => [
  ...lineColumns(formatFor(app.locale, plan.currency)),
  { ...REASON_COLUMN, hidden: true },
]);
const placedAt = computed(() =>
  new Date(plan.placedAt).toLocaleString(app.locale, { dateStyle: 'medium', timeStyle: 'short' }),
);
</script>

<template>
  <header class="row">
    <h2 class="spacer truncate">Marked as ordered on {{ placedAt }}</h2>
    <AppButton :icon="Download" @click="orders.dialog = { kind: 'export', placed: plan }">
      Export these lines…
    </AppButton>
  </header>
  <DataTable
    id="placed-lines"
    v-model:sort="sort"
    label="Placed lines"
    :columns="columns"
    :rows="rows"
    :text-lines="3"
  >
    <template #cell-item="{ row }">
      <ItemName :item="row.item" :description="row.description" />
    </template>
    <template #cell-supplier="{ row }">
      <SourceMark :source="row.source" />
      <span class="truncate" :title="row.supplier">{{ row.supplier }}</span>
    </template>
    <template #cell-reason="{ row }"><SentenceCell :text="row.reason" /></template>
    <template #empty><NoMatch /></template>
  </DataTable>
</template>

<style scoped>
header {
  padding: 6px var(--space-4);
  border-bottom: 1px solid var(--border);
}

h2 {
  font-size: var(--text-body);
}
</style>
