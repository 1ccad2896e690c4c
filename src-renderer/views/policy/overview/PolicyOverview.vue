<script setup lang="ts">
import { computed } from 'vue';
import type { Response } from '../../../../shared/api/contract.ts';
import type { ItemBacktest } from '../../../../shared/backtest/backtest-report.ts';
import { earnsTick, promiseReport } from '../../../../shared/backtest/service-checks.ts';
import { OVER_CAPACITY_NOTE, otherCostParts } from '../../../../shared/export/cost-wording.ts';
import type { PolicyReport } from '../../../../shared/planning/item-reports.ts';
import { POLICIES, POLICY_LABELS } from '../../../../shared/policy/policies/policies.ts';
import { losesSales } from '../../../../shared/simulation/costs.ts';
import type { Query } from '../../../api/use-query.ts';
import AppCallout from '../../../components/AppCallout.vue';
import StatRow from '../../../components/StatRow.vue';
import StatTile from '../../../components/StatTile.vue';
import { useScenarioStore } from '../../../stores/scenario.ts';
import { chosenPolicy } from '../chosen-policy.ts';
import { departureNote } from '../departure-note.ts';
import { IF_STEADY, savingTile } from '../wording.ts';
import BacktestEvidence from './BacktestEvidence.vue';
import CostBars from './CostBars.vue';
import ItemTerms from './ItemTerms.vue';
import PolicyCertificate from './PolicyCertificate.vue';
import PolicyTable from './PolicyTable.vue';

const { report, settings, backtest } = defineProps<{
  report: PolicyReport;
  settings: Response<'itemSettings'>;
  backtest: Query<ItemBacktest>;
}>();
const emit = defineEmits<{ showBacktest: [] }>();
const scenario = useScenarioStore();
const { format } = scenario;

const plan = computed(() => report.plan);
/** The replayed service is held to today's quotes, since those are the ones that it stands under. */
const promise = computed(() => {
  if (backtest.data?.item !== plan.value.item || backtest.outdated) return undefined;
  const found = promiseReport([backtest.data]);
  const { fillRate, serviceLevel } = plan.value.performance;
  return {
    ...found,
    fillRate: { ...found.fillRate, promised: fillRate },
    serviceLevel: { ...found.serviceLevel, promised: serviceLevel },
  };
});
/** The figures of the tiles are for steady demand, so each has the replayed one under it. */
const replayed = computed(() => {
  const outcome = promise.value && backtest.data?.outcomes.basesurge;
  if (!outcome) return undefined;
  const { yearlyCost } = promise.value;
  return {
    cost: `${format.money(yearlyCost.replayed)} replayed, ${format.money(yearlyCost.promised)} quoted then`,
    fillRate: `${format.percent(outcome.fillRate)} replayed`,
    expressShare: `${format.percent(outcome.expressShare)} replayed`,
    averageStock: `${format.quantity(outcome.averageStock)} replayed`,
  };
});
const departure = computed(() => departureNote(plan.value, format));
const hasClosures = computed(() =>
  Object.values(settings.suppliers ?? {}).some(({ closed }) =>
    closed?.some(({ to }) => to >= (scenario.current?.planDate ?? '')),
  ),
);
const why = computed(() => {
  const { recommended, policy, yearly, reason } = plan.value;
  const wanted = settings.withDefaults.policy;
  if (!wanted) return reason;
  if (wanted !== policy) {
    const label = POLICY_LABELS[wanted].toLowerCase();
    return losesSales(plan.value.shortage) || POLICIES[wanted].backorders
      ? `Its suppliers rule out the pinned policy, ${label}. ${reason}`
      : `The pinned policy, ${label}, is only for items that lose sales. ${reason}`;
  }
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
      <p v-if="departure" class="muted">
        {{ departure }}
        <button class="link" @click="scenario.showItem(plan.item, 'orders')">See why</button>
      </p>
    </div>
    <AppCallout v-if="plan.isOverCapacity" class="wide" tone="danger">
      {{ OVER_CAPACITY_NOTE }} No level of service can be promised, and there is no certificate.
    </AppCallout>
    <StatRow v-else class="wide">
      <StatTile
        label="Cost"
        :value="format.money(plan.yearly.cost)"
        unit="a year"
        :note="replayed?.cost ?? IF_STEADY"
        :hint="`Express premium, ${otherCostParts([plan])}`"
      />
      <StatTile
        label="Saving"
        hint="Against the better of the two suppliers alone"
        :note="IF_STEADY"
        v-bind="savingTile(plan.yearly, format)"
      />
      <StatTile
        label="Fill rate"
        :value="format.percent(plan.performance.fillRate)"
        :note="replayed?.fillRate ?? IF_STEADY"
      />
      <StatTile
        label="Express share"
        :value="format.percent(plan.performance.expressShare)"
        :note="replayed?.expressShare ?? IF_STEADY"
      />
      <StatTile
        label="Average stock"
        :value="format.quantity(plan.performance.averageStock)"
        :note="replayed?.averageStock ?? IF_STEADY"
        unit="units"
      />
    </StatRow>
    <PolicyCertificate
      v-if="!plan.isOverCapacity"
      :key="JSON.stringify([plan.item, plan.yearly])"
      :report="report"
      :has-closures="hasClosures"
      :kept-service="earnsTick(promise)"
    />
    <BacktestEvidence
      :class="{ wide: plan.isOverCapacity }"
      :backtest="backtest"
      :promise="promise"
      @show="emit('showBacktest')"
    />
    <CostBars v-if="plan.demand.mean > 0" class="wide card" :report="report" />
    <PolicyTable class="wide card" :report="report" :own="settings.own" />
    <ItemTerms
      class="wide"
      :plan="plan"
      :promise="promise"
      :settings="settings.withDefaults"
      :standard-error="chosenPolicy(report).standardError"
    />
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
