<script setup lang="ts">
import { X } from '@lucide/vue';
import { computed } from 'vue';
import type { ItemPlan } from '../../../../shared/planning/item-plan.ts';
import { SOURCES } from '../../../../shared/policy/problem.ts';
import { useQuery } from '../../../api/use-query.ts';
import AppButton from '../../../components/AppButton.vue';
import AppCallout from '../../../components/AppCallout.vue';
import QueryState from '../../../components/QueryState.vue';
import { useScenarioStore } from '../../../stores/scenario.ts';
import { EXCEPTION_TONES } from '../exception-tones.ts';
import ExpectedOrdersChart from './ExpectedOrdersChart.vue';
import { riskSentence } from './risk-sentence.ts';
import RiskChart from './RiskChart.vue';
import StockFan from './StockFan.vue';
import SupplierOrder from './SupplierOrder.vue';

const props = defineProps<{ item: string }>();
const emit = defineEmits<{ close: [] }>();
const scenario = useScenarioStore();
const projection = useQuery('projection', () => ({ scenarioId: scenario.id, item: props.item }), {
  on: 'inputs',
});

const description = computed(() =>
  projection.data?.plan.item === props.item ? projection.data.plan.description : undefined,
);

function stockFacts({ onHand, onOrder, demand }: ItemPlan): string {
  const { quantity } = scenario.format;
  const stock =
    onHand < 0 ? `${quantity(-onHand)} owed to customers` : `${quantity(onHand)} on hand`;
  return `${stock} · ${quantity(onOrder)} on order · demand ${quantity(demand.mean)} a ${scenario.period}`;
}

const CALLOUT_TONES = { danger: 'danger', warning: 'warning', neutral: 'info' } as const;
</script>

<template>
  <header class="row">
    <h2 class="spacer truncate">
      {{ item }} <span class="description muted">{{ description }}</span>
    </h2>
    <AppButton variant="ghost" :icon="X" label="Close the item" @click="emit('close')" />
  </header>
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
        </AppCallout>
        <SupplierOrder
          v-for="source in SOURCES"
          :key="`${source} ${data.plan.item}`"
          :plan="data.plan"
          :source="source"
        />
        <p class="small" role="status">
          <strong>{{ riskSentence(data, scenario.period, scenario.format) }}</strong>
        </p>
        <StockFan :projection="data" />
        <RiskChart :projection="data" />
        <ExpectedOrdersChart :projection="data" />
        <p class="muted">
          {{ data.plan.rule }}
          <button class="link" @click="scenario.showItem(item, 'policy')">See the policy</button>
        </p>
      </div>
    </template>
    <template #mend>
      <AppButton @click="scenario.showItem(item, 'data')">Mend it under Data</AppButton>
    </template>
  </QueryState>
</template>

<style scoped>
header {
  position: sticky;
  top: 0;
  z-index: 1;
  flex: none;
  padding: 6px var(--space-2) 0 var(--space-4);
  background: var(--surface);
}

.description {
  font-size: var(--text-body);
  font-weight: 400;
}

.body {
  gap: var(--space-2);
  padding: 0 var(--space-4) var(--space-4);
  overflow-wrap: anywhere;
}
</style>
