<script setup lang="ts">
import { computed, ref, watchEffect } from 'vue';
import type { OrderSummary, Response } from '../../../shared/api/contract.ts';
import {
  EXCEPTION_KINDS,
  EXCEPTION_LABELS,
  type ExceptionKind,
} from '../../../shared/planning/item-plan.ts';
import { usePagedRows } from '../../api/use-paged-rows.ts';
import AppBadge from '../../components/AppBadge.vue';
import CloseOverdueButton from '../../components/CloseOverdueButton.vue';
import SelectField from '../../components/SelectField.vue';
import type { Column, Sort } from '../../components/table/column.ts';
import { useScenarioStore } from '../../stores/scenario.ts';
import ItemsToCheck from './ItemsToCheck.vue';
import { EXCEPTION_TONES } from './exception-tones.ts';
import WithItemPane from './item/WithItemPane.vue';
import { useOrdersStore } from './orders-store.ts';

type Row = Response<'listExceptions'>['rows'][number];

const props = defineProps<{ counts: OrderSummary['exceptionCounts'] }>();
const scenario = useScenarioStore();
const orders = useOrdersStore();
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
  { key: 'item', label: 'Item', width: 184, sortable: true },
  { key: 'kind', label: 'Exception', width: 132, sortable: true },
  {
    key: 'value',
    label: 'Value at risk',
    width: 112,
    numeric: true,
    sortable: true,
    text: ({ value }) => scenario.format.moneyLike(rows.at(0)?.value ?? 0)(value),
  },
];
const DETAILS: Column<Row> = {
  key: 'sentence',
  label: 'Details',
  width: 300,
  grow: true,
  text: ({ text }) => text,
};
const WITHOUT_DETAILS = FIGURES.map((column) => ({ ...column, grow: column.key === 'item' }));

const allClear = computed(() => ({
  title: 'No exceptions',
  text: scenario.current?.placeholders.includes('onHand')
    ? 'Shortages are looked for once an item’s stock on hand is entered.'
    : 'Nothing in this plan needs a second look.',
}));
</script>

<template>
  <WithItemPane v-slot="{ roomy }">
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
    <ItemsToCheck
      id="exceptions"
      v-model:sort="sort"
      label="Exceptions"
      :columns="roomy ? [...FIGURES, DETAILS] : WITHOUT_DETAILS"
      :rows="rows"
      :all-clear="allClear"
      @activate="scenario.selectedItem = $event"
    >
      <template #kind="{ row }">
        <AppBadge :tone="EXCEPTION_TONES[row.kind]">{{ EXCEPTION_LABELS[row.kind] }}</AppBadge>
      </template>
    </ItemsToCheck>
  </WithItemPane>
</template>

<style scoped>
.kinds {
  padding: 6px var(--space-4);
  border-bottom: 1px solid var(--border);
}
</style>
