<script setup lang="ts">
import type { HistoryCalendar } from '../../../shared/demand/history.ts';
import { useQuery } from '../../api/use-query.ts';
import AppCallout from '../../components/AppCallout.vue';
import ItemHeader from '../../components/ItemHeader.vue';
import QueryState from '../../components/QueryState.vue';
import { useScenarioStore } from '../../stores/scenario.ts';
import { useItemSettings } from '../../stores/use-item-settings.ts';
import DemandFigures from './DemandFigures.vue';
import DemandHistory from './DemandHistory.vue';
import DistributionRanking from './DistributionRanking.vue';
import FitSettings from './FitSettings.vue';
import HistogramChart from './HistogramChart.vue';
import MethodRanking from './MethodRanking.vue';

const { item } = defineProps<{ item: string; calendar: HistoryCalendar }>();
const scenario = useScenarioStore();

const report = useQuery('demandReport', () => ({ scenarioId: scenario.id, item }), {
  on: 'inputs',
});
const settings = useItemSettings(() => item);
</script>

<template>
  <ItemHeader
    class="header"
    :item="item"
    :description="settings.loading ? undefined : settings.data?.description"
  />
  <div class="item-demand">
    <QueryState v-slot="{ data }" :query="report" loading-label="Fitting demand…">
      <DemandFigures class="wide" :report="data" />
      <AppCallout v-if="data.warnings.length > 0" class="wide" tone="warning">
        <p v-for="{ kind, text } in data.warnings" :key="kind" class="warning">{{ text }}</p>
      </AppCallout>
      <DemandHistory
        v-if="settings.data"
        class="wide card"
        :report="data"
        :calendar="calendar"
        :settings="settings.data.withDefaults"
        :locked="report.loading || settings.outdated"
      />
    </QueryState>
    <FitSettings
      v-if="settings.data"
      :key="settings.data.own.item"
      class="wide card"
      :own="settings.data.own"
      :with-defaults="settings.data.withDefaults"
    />
    <QueryState v-if="report.data && settings.data" v-slot="{ data }" :query="report">
      <HistogramChart class="card" :report="data" />
      <DistributionRanking
        class="card"
        :distributions="data.distributions"
        :own="settings.data.own"
      />
      <MethodRanking v-if="data.methods.length > 0" class="methods card" :methods="data.methods" />
    </QueryState>
  </div>
</template>

<style scoped>
.header {
  border-bottom: 1px solid var(--border);
}

.item-demand {
  position: relative;
  display: grid;
  grid-auto-rows: max-content;
  grid-template-columns: 1.15fr 1fr;
  gap: var(--space-3);
  padding: var(--space-3) var(--space-4) var(--space-4);
  overflow: auto;
}

.wide,
.methods,
.item-demand > :deep(:is(.empty, .loading)) {
  grid-column: 1 / -1;
}

.warning + .warning {
  margin-top: var(--space-1);
}

@container detail (width < 680px) {
  .item-demand {
    grid-template-columns: minmax(0, 1fr);
  }
}

@container detail (width > 1100px) {
  .item-demand {
    grid-template-columns: 1.15fr 1fr 1.35fr;
  }

  .methods {
    grid-column: auto;
  }
}
</style>
