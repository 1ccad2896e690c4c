<script setup lang="ts">
import { CircleCheck } from '@lucide/vue';
import { computed, ref, watchEffect } from 'vue';
import type { OrderSummary, Response } from '../../../shared/api.ts';
import { EXCEPTION_KINDS, EXCEPTION_LABELS } from '../../../shared/planning/item-plan.ts';
import type { ExceptionKind } from '../../../shared/planning/item-plan.ts';
import { usePagedRows } from '../../api/use-paged-rows.ts';
import AppBadge from '../../components/AppBadge.vue';
import AppButton from '../../components/AppButton.vue';
import AppCallout from '../../components/AppCallout.vue';
import CloseOverdueButton from '../../components/CloseOverdueButton.vue';
import EmptyState from '../../components/EmptyState.vue';
import LoadingState from '../../components/LoadingState.vue';
import SelectField from '../../components/SelectField.vue';
import type { Column, Sort } from '../../components/table/column.ts';
import DataTable from '../../components/table/DataTable.vue';
import { useDataScreen } from '../../stores/data-screen.ts';
import { useScenarioStore } from '../../stores/scenario.ts';
import { EXCEPTION_TONES } from './exception-tones.ts';
import WithItemPane from './item/WithItemPane.vue';
import ItemName from './ItemName.vue';
import NoMatch from './NoMatch.vue';
import { useOrdersStore } from './orders-store.ts';
import SentenceCell from './SentenceCell.vue';

type Row = Response<'listExceptions'>['rows'][number];

const props = defineProps<{ counts: OrderSummary['exceptionCounts'] }>();
const scenario = useScenarioStore();
const orders = useOrdersStore();
const dataScreen = useDataScreen();
const kind = ref<ExceptionKind>();
const sort = ref<Sort<'item' | 'kind' | 'value'>>();

const rows = usePagedRows('listExceptions', () => ({
  scenarioId: scenario.id,
  filter: { search: orders.search || undefined },
  kind: kind.value,
  sort: sort.value,
}));

const kinds = computed(() =>
  EXCEPTION_KINDS.flatMap((value) => {
    const count = props.counts[value];
    if (!count) return [];
    return { value, label: `${EXCEPTION_LABELS[value]} (${scenario.format.number(count)})` };
  }),
);
watchEffect(() => {
  if (kind.value && !props.counts[kind.value]) kind.value = undefined;
});

const FIGURES: Column<Row>[] = [
  { key: 'item', label: 'Item', width: 220, sortable: true },
  { key: 'kind', label: 'Exception', width: 132, sortable: true },
  {
    key: 'value',
    label: 'Goods concerned',
    width: 136,
    numeric: true,
    sortable: true,
    text: ({ value }) => scenario.format.moneyLike(rows.at(0)?.value ?? 0)(value),
  },
];
const DETAILS: Column<Row> = {
  key: 'text',
  label: 'Details',
  width: 300,
  grow: true,
};
</script>

<template>
  <WithItemPane v-slot="{ roomy }">
    <AppCallout
      v-if="counts.shortage && scenario.current?.placeholders.includes('onHand')"
      class="no-stock"
    >
      Items whose stock on hand has not been entered start from 0, and so show a shortage.
      <template #actions
        ><AppButton @click="dataScreen.open('items')">Enter the stock</AppButton></template
      >
    </AppCallout>
    <div v-if="kinds.length > 1 || scenario.current?.overdueOrderCount" class="kinds row">
      <SelectField
        v-model="kind"
        label="Show"
        inline
        :options="[{ value: undefined, label: 'All exceptions' }, ...kinds]"
      />
      <span class="spacer" />
      <CloseOverdueButton />
    </div>
    <DataTable
      id="exceptions"
      v-model:sort="sort"
      label="Exceptions"
      fixed-columns
      :columns="roomy ? [...FIGURES, DETAILS] : FIGURES"
      :rows="rows"
      two-lines
      :is-selected="({ item }) => item === scenario.selectedItem"
      @select="scenario.selectedItem = $event.item"
      @activate="scenario.selectedItem = $event.row.item"
    >
      <template #cell-item="{ row }">
        <ItemName :item="row.item" :description="row.description" />
      </template>
      <template #cell-kind="{ row }">
        <AppBadge :tone="EXCEPTION_TONES[row.kind]">{{ EXCEPTION_LABELS[row.kind] }}</AppBadge>
      </template>
      <template #cell-text="{ row }"><SentenceCell :text="row.text" /></template>
      <template #empty>
        <NoMatch v-if="orders.search" />
        <LoadingState
          v-else-if="scenario.current?.staleCount"
          label="None among the items planned so far…"
        />
        <EmptyState v-else title="No exceptions" :icon="CircleCheck">
          Nothing in this plan needs a second look.
          <template #actions>
            <AppButton @click="orders.tab = 'lines'">See the order lines</AppButton>
          </template>
        </EmptyState>
      </template>
    </DataTable>
  </WithItemPane>
</template>

<style scoped>
.no-stock {
  margin: var(--space-2) var(--space-4);
}

.kinds {
  padding: 6px var(--space-4);
  border-bottom: 1px solid var(--border);
}
</style>
