<script setup lang="ts">
import { computed } from 'vue';
import {
  costsNote,
  costTiles,
  recordSentence,
  roleTiles,
} from '../../../shared/planning/suppliers/page-wording.ts';
import type { RolePage } from '../../../shared/planning/suppliers/supplier-page.ts';
import { useQuery } from '../../api/use-query.ts';
import StatRow from '../../components/StatRow.vue';
import StatTile from '../../components/StatTile.vue';
import { useDataScreen } from '../../stores/data-screen.ts';
import { useScenarioStore } from '../../stores/scenario.ts';
import IntervalChoices from './IntervalChoices.vue';
import LeadTimeHistogram from './LeadTimeHistogram.vue';
import OrderTimeline from './OrderTimeline.vue';
import SupplierItems from './SupplierItems.vue';

const { supplier, role } = defineProps<{ supplier: string; role: RolePage }>();
const scenario = useScenarioStore();
const dataScreen = useDataScreen();

const costs = useQuery(
  'supplierCosts',
  () => (scenario.isPlanned ? { scenarioId: scenario.id, supplier, source: role.source } : null),
  { on: 'inputs' },
);
const tiles = computed(() => [
  ...roleTiles(role, scenario.format),
  ...(costs.data ? costTiles(costs.data, scenario.period, scenario.format) : []),
]);
const record = computed(() => recordSentence(role, scenario.format));
</script>

<template>
  <div class="page">
    <div class="wide figures" :aria-busy="costs.loading">
      <StatRow><StatTile v-for="tile in tiles" :key="tile.label" v-bind="tile" /></StatRow>
      <p class="muted small" role="status">
        <template v-if="!scenario.isPlanned"
          >These figures are not final until every item is planned.</template
        >
        <template v-else-if="costs.error">
          {{
            costs.error.kind === 'cancelled'
              ? 'Its terms have not been costed.'
              : costs.error.message
          }}
          <button class="link" @click="costs.reload">Try again</button>
        </template>
        <template v-else-if="costs.data">{{ costsNote(costs.data, scenario.format) }}</template>
        <template v-else>Working out what its terms cost…</template>
      </p>
    </div>

    <section class="card stack">
      <h3>Terms</h3>
      <dl class="terms">
        <template v-for="{ label, text } in role.terms" :key="label">
          <dt class="muted">{{ label }}</dt>
          <dd>{{ text }}</dd>
        </template>
      </dl>
    </section>
    <LeadTimeHistogram
      v-if="role.histogram"
      class="card"
      :histogram="role.histogram"
      :source="role.source"
      :summary="record"
    >
      {{ record }}
    </LeadTimeHistogram>
    <section v-else class="card stack">
      <h3>Promised and actual lead time</h3>
      <p class="muted">
        {{ record || 'There are no receipts from this supplier.' }} Import its past deliveries to
        see its record here, and to plan for how late it is.
        <button class="link" @click="dataScreen.open('receipts')">Go to Receipts</button>
      </p>
    </section>

    <OrderTimeline
      v-if="role.timeline"
      class="card"
      :class="costs.data?.orderInterval ? 'half' : 'wide'"
      :timeline="role.timeline"
      :source="role.source"
    />
    <IntervalChoices
      v-if="costs.data?.orderInterval"
      class="card half"
      :supplier="supplier"
      :role="role"
      :interval="costs.data.orderInterval"
    />
    <SupplierItems class="wide" :supplier="supplier" :role="role" />
  </div>
</template>

<style scoped>
.page {
  display: grid;
  flex: none;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: var(--space-3);
  padding: var(--space-2) var(--space-4) var(--space-4);
}

.wide,
.half {
  grid-column: 1 / -1;
}

.figures p {
  min-height: 1lh;
  margin-top: var(--space-2);
}

.card.stack {
  gap: var(--space-2);
}

.terms {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  gap: var(--space-2) var(--space-4);
}

@container detail (width > 1300px) {
  .half {
    grid-column: auto;
  }
}

@container detail (width < 700px) {
  .page {
    grid-template-columns: minmax(0, 1fr);
  }
}
</style>
