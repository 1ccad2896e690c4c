<script setup lang="ts">
import { X } from '@lucide/vue';
import { computed } from 'vue';
import type { ItemPlan } from '../../../../shared/planning/item-plan.ts';
import { losesSales } from '../../../../shared/simulation/costs.ts';
import { SOURCES } from '../../../../shared/supply/suppliers.ts';
import { useQuery } from '../../../api/use-query.ts';
import AppButton from '../../../components/AppButton.vue';
import AppCallout from '../../../components/AppCallout.vue';
import ItemHeader from '../../../components/ItemHeader.vue';
import QueryState from '../../../components/QueryState.vue';
import { unitsOf } from '../../../components/labels.ts';
import { useDataScreen } from '../../../stores/data-screen.ts';
import { useScenarioStore } from '../../../stores/scenario.ts';
import { useItemSettings } from '../../../stores/use-item-settings.ts';
import { departureNote } from '../../policy/departure-note.ts';
import { EXCEPTION_TONES } from '../exception-tones.ts';
import ExpectedOrdersChart from './ExpectedOrdersChart.vue';
import RiskChart from './RiskChart.vue';
import StockFan from './StockFan.vue';
import SupplierOrder from './SupplierOrder.vue';
import { riskSentence } from './risk-sentence.ts';

const props = defineProps<{ item: string }>();
const emit = defineEmits<{ close: [] }>();
const dataScreen = useDataScreen();
const scenario = useScenarioStore();
const projection = useQuery('projection', () => ({ scenarioId: scenario.id, item: props.item }), {
  on: 'inputs',
});
const settings = useItemSettings(() => props.item);

const description = computed(() =>
  projection.data?.plan.item === props.item ? projection.data.plan.description : undefined,
);

function stockFacts({
  onHand,
  onOrder,
  demand,
  shortage,
  floor,
  isDiscontinued,
}: ItemPlan): string {
  const { format, period } = scenario;
  const stock =
    onHand < 0 && !losesSales(shortage)
      ? `${unitsOf(-onHand, format)} owed to customers`
      : `${unitsOf(onHand, format)} on hand`;
  const facts = [
    stock,
    `${format.quantity(onOrder)} on order`,
    `demand ${format.quantity(demand.mean)} a ${period}`,
  ];
  if (floor?.minStock) facts.push(`minimum stock ${format.quantity(floor.minStock)}`);
  if (isDiscontinued) facts.push('discontinued');
  else if (shortage.lostSaleCost !== undefined)
    facts.push(`a lost sale costs ${format.price(shortage.lostSaleCost)}`);
  return facts.join(' · ');
}

const CALLOUT_TONES = { danger: 'danger', warning: 'warning', neutral: 'info' } as const;
</script>

<template>
  <ItemHeader class="heading" :item="item" :description="description">
    <AppButton variant="ghost" :icon="X" label="Close the item" @click="emit('close')" />
  </ItemHeader>
  <QueryState :query="projection" loading-label="Projecting stock…">
    <template #default="{ data }">
      <div class="body stack">
        <p class="muted small">{{ stockFacts(data.plan) }}</p>
        <AppCallout
          v-for="{ kind, text } in data.plan.exceptions"
          :key="text"
          class="small"
          :tone="CALLOUT_TONES[EXCEPTION_TONES[kind]]"
        >
          {{ text }}
          <button
            v-if="kind === 'overdue'"
            class="link"
            @click="dataScreen.open('open-orders', { search: item })"
          >
            See its open orders
          </button>
        </AppCallout>
        <SupplierOrder
          v-for="source in SOURCES"
          :key="`${source} ${data.plan.item}`"
          :plan="data.plan"
          :source="source"
        />
        <p v-if="!data.plan.isDiscontinued" class="small" role="status">
          <strong>{{ riskSentence(data, scenario.period, scenario.format) }}</strong>
        </p>
        <StockFan
          :projection="data"
          :supplier-inputs="settings.loading ? undefined : settings.data?.suppliers"
        />
        <RiskChart :projection="data" />
        <ExpectedOrdersChart :projection="data" />
        <p class="muted">
          <strong>The steady rule.</strong> {{ data.plan.rule }}
          {{ departureNote(data.plan, scenario.format) }}
        </p>
      </div>
    </template>
    <template #fix>
      <AppButton @click="dataScreen.open('items', { search: item })">Fix it under Data</AppButton>
    </template>
  </QueryState>
</template>

<style scoped>
.heading.row {
  position: sticky;
  top: 0;
  z-index: 1;
  height: 36px;
  background: var(--surface);
}

.body {
  gap: var(--space-2);
  padding: 0 var(--space-4) var(--space-4);
  overflow-wrap: anywhere;
}
</style>
