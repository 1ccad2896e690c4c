<script setup lang="ts">
import { computed } from 'vue';
import type { PolicyReport } from '../../../../shared/planning/item-reports.ts';
import { HALF_A_CENT } from '../../../../shared/planning/wording/phrases.ts';
import { useQuery } from '../../../api/use-query.ts';
import QueryState from '../../../components/QueryState.vue';
import StatTile from '../../../components/StatTile.vue';
import { useScenarioStore } from '../../../stores/scenario.ts';
import { chosenPolicy } from '../chosen-policy.ts';
import { leastMeasurable } from '../wording.ts';
import ServiceChart from './ServiceChart.vue';

const { report } = defineProps<{ report: PolicyReport }>();
const { id: scenarioId, format, period } = useScenarioStore();
const answer = useQuery('sensitivities', () => ({ scenarioId, item: report.plan.item }), {
  on: 'inputs',
});

const pair = computed(() => {
  const [slow, fast] = Object.values(report.plan.suppliers).sort((a, b) => b.leadTime - a.leadTime);
  if (!fast) return undefined;
  const premium = fast.landedCost - slow.landedCost;
  return { fastName: fast.name, premium };
});

function worthOf(saving: number): { value: string; unit?: string; note?: string } {
  const least = leastMeasurable(chosenPolicy(report).standardError);
  if (saving >= least) return { value: format.money(saving), unit: 'a year' };
  if (least === HALF_A_CENT) return { value: 'Nothing' };
  return { value: `Under ${format.money(least)}`, unit: 'a year', note: 'Too little to measure' };
}
</script>

<template>
  <div class="sensitivities card">
    <QueryState
      v-slot="{ data }"
      :query="answer"
      loading-label="Working out what the terms are worth…"
    >
      <div class="stack">
        <h3>For the negotiation</h3>
        <StatTile
          v-if="pair && data.breakEvenPremium"
          :label="`${pair.fastName}: worth a premium of up to`"
          :value="format.price(data.breakEvenPremium)"
          unit="a unit"
          :note="`It is ${format.price(pair.premium)} today.`"
        />
        <p v-else-if="pair && data.breakEvenPremium === 0">
          {{ pair.fastName }} is not worth any premium for this item.
        </p>
        <p v-else-if="pair">
          {{ pair.fastName }} is needed at any premium: the other supplier cannot meet demand alone.
        </p>
        <StatTile
          v-for="{ source, periods, saving } in data.fasterSupplier"
          :key="source"
          :label="`${report.plan.suppliers[source]?.name}: ${format.periods(periods, period)} faster is worth`"
          v-bind="worthOf(saving)"
        />
      </div>
      <ServiceChart v-if="data.service.length > 1" :service="data.service" :report="report" />
    </QueryState>
  </div>
</template>

<style scoped>
.sensitivities {
  display: grid;
  flex: 1 0 auto;
  grid-template-columns: minmax(260px, 1fr) 2fr;
  gap: var(--space-4);
}

.sensitivities > :deep(:is(.empty, .loading)) {
  grid-column: 1 / -1;
}

@container detail (width < 700px) {
  .sensitivities {
    grid-template-columns: minmax(0, 1fr);
  }
}
</style>
