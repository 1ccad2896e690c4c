<script setup lang="ts">
import type { PolicyReport } from '../../../../shared/planning/item-reports.ts';
import { useQuery } from '../../../api/use-query.ts';
import EmptyState from '../../../components/EmptyState.vue';
import QueryState from '../../../components/QueryState.vue';
import { useScenarioStore } from '../../../stores/scenario.ts';
import LeadTimeChart from './LeadTimeChart.vue';
import StandingOrderChart from './StandingOrderChart.vue';

const { report } = defineProps<{ report: PolicyReport }>();
const scenario = useScenarioStore();
const curves = useQuery(
  'policyCurves',
  () => (report.plan.isOverCapacity ? null : { scenarioId: scenario.id, item: report.plan.item }),
  {
    on: 'inputs',
  },
);
</script>

<template>
  <div class="stack">
    <EmptyState v-if="report.plan.demand.mean === 0" title="No curves for this item">
      No demand is expected, so every policy costs the same: nothing.
    </EmptyState>
    <EmptyState v-else-if="report.plan.isOverCapacity" title="No curves for this item">
      Its suppliers cannot keep up with demand, so no cost is steady. Raise a capacity under Data.
    </EmptyState>
    <QueryState v-else v-slot="{ data }" :query="curves" loading-label="Working out the curves…">
      <LeadTimeChart
        v-if="data.leadTimes.length > 0"
        class="curve card"
        :curves="data"
        :plan="report.plan"
      />
      <StandingOrderChart
        v-if="data.standingOrders.length > 1"
        class="curve card"
        :curves="data"
        :report="report"
      />
      <p v-else-if="data.standingOrders.length === 1" class="muted">
        Demand is too small to leave a choice of standing order: it can only be
        {{ scenario.format.quantity(data.standingOrders[0].standingOrder) }} units a
        {{ scenario.period }}.
      </p>
      <EmptyState
        v-if="data.leadTimes.length + data.standingOrders.length === 0"
        title="No curves for this item"
      >
        {{ data.note ?? 'They need two suppliers to split demand between.' }}
      </EmptyState>
    </QueryState>
  </div>
</template>

<style scoped>
.curve {
  flex: 1 0 auto;
}
</style>
