<script setup lang="ts">
import { FileSpreadsheet } from '@lucide/vue';
import { computed } from 'vue';
import type { Scenario } from '../../../../shared/api/contract.ts';
import { periodLabeller } from '../../../charts/period-label.ts';
import PeriodTotals from '../../../components/PeriodTotals.vue';
import StatRow from '../../../components/StatRow.vue';
import StatTile from '../../../components/StatTile.vue';
import { useAppStore } from '../../../stores/app.ts';
import { useScenarioStore } from '../../../stores/scenario.ts';

const { history } = defineProps<{ history: NonNullable<Scenario['history']> }>();

const app = useAppStore();
const scenario = useScenarioStore();
const format = computed(() => scenario.format);
const period = computed(() => history.calendar.period);

const ADJECTIVES = { day: 'Daily', week: 'Weekly', month: 'Monthly' };

const span = computed(() => {
  const { calendar } = history;
  return [0, calendar.periodCount - 1].map(periodLabeller(calendar, app.locale)).join(' to ');
});
const mean = computed(() => format.value.quantity(history.total / history.calendar.periodCount));
</script>

<template>
  <div class="history stack">
    <div class="row">
      <FileSpreadsheet class="muted" />
      <h2 class="truncate" :title="history.fileName">{{ history.fileName }}</h2>
      <span class="spacer" />
      <slot />
    </div>
    <StatRow class="card">
      <StatTile label="Items" :value="format.number(history.itemCount)" />
      <StatTile
        :label="`${ADJECTIVES[period]} history`"
        :value="format.periods(history.calendar.periodCount, period)"
        :note="span"
      />
      <StatTile
        label="Total demand"
        :value="format.quantity(history.total)"
        unit="units"
        :note="`${mean} a ${period}, net of returns`"
      />
      <StatTile
        label="Flagged out of stock"
        :value="format.number(history.outOfStockCount)"
        :unit="`item-${period}s`"
        note="Where sales understate demand"
      />
    </StatRow>
    <PeriodTotals class="card totals" :calendar="history.calendar" :totals="history.periodTotals" />
    <section class="card stack notes">
      <h3>What the import did</h3>
      <ul v-if="history.warnings.length > 0">
        <li v-for="warning in history.warnings" :key="warning">{{ warning }}</li>
      </ul>
      <p v-else class="muted">Every row was read as it stands.</p>
    </section>
  </div>
</template>

<style scoped>
.history {
  flex: 1;
  padding: var(--space-3) var(--space-4) var(--space-4);
}

.totals {
  flex: 1;
  max-height: 600px;
}

.notes {
  gap: var(--space-1);
}

ul {
  padding-left: var(--space-4);
  overflow-wrap: anywhere;
}
</style>
