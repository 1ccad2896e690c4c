<script setup lang="ts">
import { computed } from 'vue';
import type { Response } from '../../../../shared/api/contract.ts';
import type { ItemBacktest } from '../../../../shared/backtest/backtest-report.ts';
import type { PolicyReport } from '../../../../shared/planning/item-reports.ts';
import { POLICY_LABELS } from '../../../../shared/policy/policies/policies.ts';
import type { Query } from '../../../api/use-query.ts';
import StatRow from '../../../components/StatRow.vue';
import { useScenarioStore } from '../../../stores/scenario.ts';
import BacktestEvidence from './BacktestEvidence.vue';
import ItemTerms from './ItemTerms.vue';
import PolicyCertificate from './PolicyCertificate.vue';
import PolicyTable from './PolicyTable.vue';
import StatTile from '../../../components/StatTile.vue';
import CostBars from './CostBars.vue';

const { report, settings } = defineProps<{
  report: PolicyReport;
  settings: Response<'itemSettings'>;
  backtest: Query<ItemBacktest>;
}>();
const emit = defineEmits<{ showBacktest: [] }>();
const { format } = useScenarioStore();

const plan = computed(() => report.plan);
const why = computed(() => {
  const { recommended, policy, yearly, reason } = plan.value;
  const wanted = settings.withDefaults.policy;
  if (!wanted) return reason;
  if (wanted !== policy)
    return `Its suppliers rule out the pinned policy, ${POLICY_LABELS[wanted].toLowerCase()}. ${reason}`;
  const pinned = settings.own.policy ? 'Pinned for this item' : 'Pinned for the scenario';
  if (policy === recommended) return `${pinned}, and also the recommendation.`;
  const difference = `${format.money(Math.abs(yearly.pinCost))} a year ${yearly.pinCost < 0 ? 'less' : 'more'}`;
  return `${pinned}: it costs ${difference} than ${POLICY_LABELS[recommended].toLowerCase()}, the recommendation.`;
});
</script>

<template>
  <div class="overview">
    <div class="wide">
      <p class="rule">{{ plan.rule }}</p>
      <p class="muted">
        {{ why }}
      </p>
    </div>
    <StatRow class="wide">
      <StatTile
        label="Cost"
        :value="format.money(plan.yearly.cost)"
        unit="a year"
        hint="Express premium, holding and backorders"
      />
      <StatTile
        label="Saving"
        hint="Against the better of the two suppliers alone"
        :value="format.moneyLike(plan.yearly.cost)(plan.yearly.saving)"
        unit="a year"
        :tone="plan.yearly.saving > 0 ? 'good' : plan.yearly.saving < 0 ? 'danger' : undefined"
      />
      <StatTile label="Fill rate" :value="format.percent(plan.performance.fillRate)" />
      <StatTile label="Express share" :value="format.percent(plan.performance.expressShare)" />
      <StatTile
        label="Average stock"
        :value="format.quantity(plan.performance.averageStock)"
        unit="units"
      />
    </StatRow>
    <PolicyCertificate :key="JSON.stringify([plan.item, plan.yearly])" :report="report" />
    <BacktestEvidence :backtest="backtest" @show="emit('showBacktest')" />
    <CostBars v-if="plan.demand.mean > 0" class="wide card" :report="report" />
    <PolicyTable class="wide card" :report="report" :own="settings.own" />
    <ItemTerms class="wide" :plan="plan" :settings="settings.withDefaults" />
  </div>
</template>

<style scoped>
.overview {
  display: grid;
  grid-auto-rows: max-content;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: var(--space-3);
}

.wide {
  grid-column: 1 / -1;
}

.rule {
  margin-bottom: var(--space-1);
  font-size: var(--text-large);
  font-weight: 500;
  line-height: 1.4;
  overflow-wrap: anywhere;
}
</style>
