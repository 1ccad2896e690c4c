<script setup lang="ts">
import { X } from '@lucide/vue';
import { SOURCES } from '../../../../shared/policy/problem.ts';
import { useQuery } from '../../../api/use-query.ts';
import AppButton from '../../../components/AppButton.vue';
import AppCallout from '../../../components/AppCallout.vue';
import QueryState from '../../../components/QueryState.vue';
import { useScenarioStore } from '../../../stores/scenario.ts';
import { EXCEPTION_TONES } from '../exception-tones.ts';
import ItemName from '../ItemName.vue';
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

const CALLOUT_TONES = { danger: 'danger', warning: 'warning', neutral: 'info' } as const;
</script>

<template>
  <header class="row">
    <h2 class="row spacer">
      <ItemName
        :item="item"
        :description="
          projection.data?.plan.item === item ? projection.data.plan.description : undefined
        "
      />
    </h2>
    <AppButton variant="ghost" :icon="X" label="Close the item" @click="emit('close')" />
  </header>
  <QueryState :query="projection" loading-label="Projecting stock…">
    <template #default="{ data }">
      <div class="body stack">
        <p class="muted small">
          {{ scenario.format.quantity(data.plan.onHand) }} on hand ·
          {{ scenario.format.quantity(data.plan.onOrder) }} on order · demand
          {{ scenario.format.quantity(data.plan.demand.mean) }} a {{ scenario.period }}
        </p>
        <AppCallout
          v-for="{ kind, text } in data.plan.exceptions"
          :key="text"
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
        <p role="status">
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

h2 :deep(.muted) {
  font-size: var(--text-body);
  font-weight: 400;
}

.body {
  gap: 10px;
  padding: 0 var(--space-4) var(--space-4);
  overflow-wrap: anywhere;
}
</style>
