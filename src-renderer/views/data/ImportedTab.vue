<script setup lang="ts">
import { Megaphone, Trash2, TrendingUp } from '@lucide/vue';
import { computed } from 'vue';
import type { Request, Scenario } from '../../../shared/api/contract.ts';
import { call } from '../../api/client.ts';
import { useQuery } from '../../api/use-query.ts';
import AppButton from '../../components/AppButton.vue';
import AppCallout from '../../components/AppCallout.vue';
import EmptyState from '../../components/EmptyState.vue';
import StatRow from '../../components/StatRow.vue';
import StatTile from '../../components/StatTile.vue';
import { useAppStore } from '../../stores/app.ts';
import { useNotices } from '../../stores/notices.ts';
import { useScenarioStore } from '../../stores/scenario.ts';
import ImportMenu from './ImportMenu.vue';

const { current, kind } = defineProps<{
  current: Scenario;
  kind: Request<'importedSummary'>['kind'];
}>();

const WORDS = {
  forecast: {
    icon: TrendingUp,
    title: 'Plan from your own forecast',
    invitation:
      'Import it in any layout of a history. A blank period keeps Basesurge’s forecast, and only a 0 is zero.',
    use: 'Your figures take the place of Basesurge’s forecast in their periods.',
  },
  promotions: {
    icon: Megaphone,
    title: 'Tell the plan of promotions',
    invitation:
      'Import their items or groups, their first and last days, and any uplift that you expect, such as +80%.',
    use: 'Past promotions are left out of the baseline, and planned ones raise the forecast.',
  },
};

const app = useAppStore();
const scenario = useScenarioStore();
const notices = useNotices();
const words = computed(() => WORDS[kind]);
const count = computed(() =>
  kind === 'forecast' ? current.forecastItemCount : current.importedPromotionCount,
);
const summary = useQuery('importedSummary', () => ({ scenarioId: current.id, kind }), {
  on: 'inputs',
});

function clear(): void {
  void notices.attempt(() => call('clearImported', { scenarioId: current.id, kind }), {
    done: `Removed the imported ${kind}`,
    undoable: true,
  });
}
</script>

<template>
  <div v-if="count > 0" class="imported stack">
    <div class="row">
      <p class="spacer muted">
        {{ words.use }}
        <button class="link" @click="app.screen = 'demand'">See them under Demand</button>
      </p>
      <AppButton :icon="Trash2" @click="clear">Remove all</AppButton>
      <ImportMenu :kind="kind" />
    </div>
    <AppCallout v-if="summary.error" tone="danger">{{ summary.error.message }}</AppCallout>
    <template v-else-if="summary.data?.span">
      <StatRow class="card">
        <StatTile
          v-if="kind === 'promotions'"
          label="Imported promotions"
          :value="scenario.format.number(count)"
        />
        <StatTile
          label="Items"
          :value="scenario.format.number(summary.data.itemCount)"
          :unit="`of ${scenario.format.number(current.itemCount)}`"
        />
        <StatTile label="From" :value="scenario.format.date(summary.data.span.from)" />
        <StatTile label="To" :value="scenario.format.date(summary.data.span.to)" />
      </StatRow>
      <AppCallout v-for="warning in summary.data.warnings" :key="warning" tone="warning">{{
        warning
      }}</AppCallout>
    </template>
  </div>
  <EmptyState v-else :title="words.title" :icon="words.icon">
    {{ words.invitation }}
    <template #actions><ImportMenu :kind="kind" /></template>
  </EmptyState>
</template>

<style scoped>
.imported {
  padding: var(--space-2) var(--space-4) var(--space-4);
}
</style>
