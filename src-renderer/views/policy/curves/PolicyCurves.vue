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
  () => ({ scenarioId: scenario.id, item: report.plan.item }),
  {
    on: 'inputs',
  },
);
</script>

<template>
  <div class="stack">
    <QueryState v-slot="{ data }" :query="curves" loading-label="Working out the curves…">
      <LeadTimeChart
        v-if="data.leadTimes.length > 0"
        class="curve card"
        :curves="data"
        :plan="report.plan"
      />
      <StandingOrderChart
        v-if="data.standingOrders.length > 0"
        class="curve card"
        :curves="data"
        :report="report"
      />
      <EmptyState
        v-if="data.leadTimes.length + data.standingOrders.length === 0"
        title="No curves for this item"
      >
        {{ data.note ?? 'They need demand, and two suppliers to split it between.' }}
      </EmptyState>
    </QueryState>
  </div>
</template>

<style scoped>
.curve {
  flex: 1 0 auto;
}
</style>
