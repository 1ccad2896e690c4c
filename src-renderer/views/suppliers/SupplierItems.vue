<script setup lang="ts">
import { computed, ref } from 'vue';
import type { SupplierItemRow } from '../../../shared/planning/suppliers/supplier-items.ts';
import type { RolePage } from '../../../shared/planning/suppliers/supplier-page.ts';
import { usePagedRows } from '../../api/use-paged-rows.ts';
import ItemCell from '../../components/ItemCell.vue';
import DataTable from '../../components/table/DataTable.vue';
import type { Column, Sort } from '../../components/table/column.ts';
import { useScenarioStore } from '../../stores/scenario.ts';

type Figure = 'yearlyUnits' | 'yearlySpend' | 'nextQuantity';

const { supplier, role } = defineProps<{ supplier: string; role: RolePage }>();
const scenario = useScenarioStore();
const { format } = scenario;

const sort = ref<Sort<'item' | Figure> | undefined>({ by: 'yearlySpend', descending: true });
const rows = usePagedRows('listSupplierItems', () => ({
  scenarioId: scenario.id,
  supplier,
  source: role.source,
  sort: sort.value,
}));

function figure(
  key: Figure | 'unitPrice',
  label: string,
  unit: string,
  write: (value: number) => string,
): Column<SupplierItemRow> {
  const text = (row: SupplierItemRow): string => (row[key] === undefined ? '–' : write(row[key]));
  return { key, label, unit, text, width: 112, numeric: true, sortable: key !== 'unitPrice' };
}

const columns = computed<Column<SupplierItemRow>[]>(() => [
  { key: 'item', label: 'Item', width: 180, grow: true, sortable: true },
  figure('unitPrice', 'Price', 'a unit', format.price),
  figure('yearlyUnits', 'Bought', 'units a year', format.quantity),
  figure('yearlySpend', 'Spend', 'a year', format.moneyLike(0)),
  figure(
    'nextQuantity',
    'Next order',
    role.nextOrder?.isNow ? 'units' : 'likely units',
    format.quantity,
  ),
]);

/** In pixels, as the table draws them. A longer list scrolls. */
const [HEADER, ROW, MOST_ROWS] = [46, 30, 14];
const height = computed(() => `${HEADER + ROW * Math.min(role.itemCount, MOST_ROWS)}px`);
</script>

<template>
  <div class="items" :style="{ height }">
    <DataTable
      id="supplier-items"
      v-model:sort="sort"
      label="Items from this supplier"
      fixed-columns
      :columns="columns"
      :rows="rows"
      @activate="scenario.showItem($event.row.item, 'policy')"
    >
      <template #cell-item="{ row }"
        ><ItemCell :row="{ ...row, stale: false }" with-description
      /></template>
    </DataTable>
  </div>
</template>

<style scoped>
.items {
  display: flex;
  flex-direction: column;
  overflow: hidden;
  border: 1px solid var(--border);
  border-radius: 8px;
}
</style>
