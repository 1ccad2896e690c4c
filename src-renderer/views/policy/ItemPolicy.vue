<script setup lang="ts">
import { CircleSlash, Pin, X } from '@lucide/vue';
import { ref } from 'vue';
import type { HistoryCalendar } from '../../../shared/demand/history.ts';
import { policyTitle, POLICIES } from '../../../shared/policy/policies/policies.ts';
import { useQuery } from '../../api/use-query.ts';
import AppBadge from '../../components/AppBadge.vue';
import AppButton from '../../components/AppButton.vue';
import AppTabs from '../../components/AppTabs.vue';
import EmptyState from '../../components/EmptyState.vue';
import ErrorState from '../../components/ErrorState.vue';
import ItemHeader from '../../components/ItemHeader.vue';
import LoadingState from '../../components/LoadingState.vue';
import QueryState from '../../components/QueryState.vue';
import { useDataScreen } from '../../stores/data-screen.ts';
import { useScenarioStore } from '../../stores/scenario.ts';
import { useItemSettings } from '../../stores/use-item-settings.ts';
import ItemBacktest from './backtest/ItemBacktest.vue';
import { useItemBacktest } from './backtest/use-item-backtest.ts';
import PolicyCurves from './curves/PolicyCurves.vue';
import MethodNotes from './method/MethodNotes.vue';
import PolicyOverview from './overview/PolicyOverview.vue';
import ItemSensitivities from './what-if/ItemSensitivities.vue';
import WhatIf from './what-if/WhatIf.vue';

const { item } = defineProps<{ item: string; calendar: HistoryCalendar }>();
const emit = defineEmits<{ close: [] }>();
const scenario = useScenarioStore();
const dataScreen = useDataScreen();

const TABS = [
  { value: 'overview', label: 'Recommendation' },
  { value: 'curves', label: 'Cost curves' },
  { value: 'what-if', label: 'What if' },
  { value: 'backtest', label: 'Backtest' },
  { value: 'method', label: 'Method' },
] as const;
const tab = ref<(typeof TABS)[number]['value']>('overview');

const report = useQuery('policyReport', () => ({ scenarioId: scenario.id, item }), {
  on: 'inputs',
});
const settings = useItemSettings(() => item);
const backtest = useItemBacktest(
  () => (report.outdated ? undefined : report.data?.plan.item),
  () => tab.value === 'overview' || tab.value === 'backtest',
);
</script>

<template>
  <ItemHeader
    class="header"
    :item="item"
    :description="settings.loading ? undefined : settings.data?.description"
  >
    <template v-if="report.data && !report.loading" #badges>
      <AppBadge
        tone="accent"
        :icon="settings.data?.withDefaults.policy === report.data.plan.policy ? Pin : undefined"
        :title="POLICIES[report.data.plan.policy].meaning"
      >
        {{ policyTitle(report.data.plan.policy) }}
      </AppBadge>
    </template>
    <AppButton variant="ghost" :icon="X" label="Close the item" @click="emit('close')" />
  </ItemHeader>
  <EmptyState
    v-if="report.error?.kind === 'refused'"
    title="This item is skipped"
    :icon="CircleSlash"
  >
    {{ report.error.message }}
    <template #actions>
      <AppButton variant="primary" @click="dataScreen.open('items', { search: item })"
        >Fix it under Data</AppButton
      >
    </template>
  </EmptyState>
  <QueryState v-else v-slot="{ data }" :query="report" loading-label="Comparing the policies…">
    <AppTabs v-model="tab" label="About the item" :tabs="TABS">
      <template #overview>
        <PolicyOverview
          v-if="settings.data"
          class="page"
          :report="data"
          :settings="settings.data"
          :backtest="backtest"
          @show-backtest="tab = 'backtest'"
        />
      </template>
      <template #curves><PolicyCurves class="page" :report="data" /></template>
      <template #what-if>
        <div class="page stack">
          <WhatIf
            v-if="settings.data?.own.item === data.plan.item"
            :key="JSON.stringify(settings.data)"
            :base="data"
            :settings="settings.data.withDefaults"
          />
          <ItemSensitivities v-if="!data.plan.isOverCapacity" :report="data" />
        </div>
      </template>
      <template #backtest>
        <ErrorState v-if="backtest.error" :error="backtest.error" @retry="backtest.reload" />
        <ItemBacktest
          v-else-if="backtest.data"
          class="page"
          :backtest="backtest.data"
          :plan="data.plan"
          :calendar="calendar"
        />
        <LoadingState v-else label="Replaying the history…" />
      </template>
      <template #method><MethodNotes class="page" :plan="data.plan" /></template>
    </AppTabs>
  </QueryState>
</template>

<style scoped>
.item-header.header {
  height: 40px;
  padding-top: 5px;
}

.page {
  flex: 1 0 auto;
  padding: var(--space-3) var(--space-4) var(--space-4);
}
</style>
