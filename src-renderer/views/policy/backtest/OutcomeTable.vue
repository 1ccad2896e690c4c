<script setup lang="ts">
import { computed } from 'vue';
import type { BacktestRule, SavedBacktest } from '../../../../shared/backtest/backtest-report.ts';
import { costSentence, singleSupplierNotes } from '../../../../shared/backtest/promise-wording.ts';
import AppBadge from '../../../components/AppBadge.vue';
import AppCallout from '../../../components/AppCallout.vue';
import { useScenarioStore } from '../../../stores/scenario.ts';
import { backtestTone, RULE_LABELS, verdictOf } from '../wording.ts';
import ServiceChecks from './ServiceChecks.vue';

const { outcomes, promise } = defineProps<
  Pick<SavedBacktest, 'outcomes' | 'promise'> & { isOneItem?: boolean }
>();
const { format } = useScenarioStore();

const rows = computed(() =>
  (Object.keys(RULE_LABELS) as BacktestRule[]).flatMap((rule) => {
    const outcome = outcomes[rule];
    return outcome ? { rule, ...outcome } : [];
  }),
);
const cheapest = computed(
  () => rows.value.reduce((best, row) => (row.cost < best.cost ? row : best)).rule,
);
const money = computed(() => format.moneyLike(Math.max(...rows.value.map(({ cost }) => cost))));
const verdict = computed(() => verdictOf(outcomes, format));
/** A miss of service has its own warning, under the verdict on cost. */
const tone = computed(() => {
  const overall = backtestTone(verdict.value, promise);
  return verdict.value.won && overall === 'warning' ? 'info' : overall;
});
</script>

<template>
  <div class="stack">
    <AppCallout :tone="tone">
      <strong>{{ verdict.text }}</strong>
      <p v-if="promise" class="small">{{ costSentence(promise, format) }}</p>
    </AppCallout>
    <ServiceChecks v-if="promise" :promise="promise" :is-one-item="isOneItem" />
    <table class="plain-table" aria-label="Outcome of each rule">
      <thead>
        <tr>
          <th>Rule</th>
          <th class="figure">Cost over the replay</th>
          <th class="figure">Fill rate</th>
          <th class="figure">Service level</th>
          <th class="figure">Average stock, units</th>
          <th class="figure">Express share</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="row in rows" :key="row.rule" :class="{ chosen: row.rule === 'basesurge' }">
          <th scope="row">
            {{ RULE_LABELS[row.rule] }}
            <AppBadge v-if="row.rule === cheapest" tone="good">Cheapest</AppBadge>
          </th>
          <td class="figure">{{ money(row.cost) }}</td>
          <td class="figure">{{ format.percent(row.fillRate) }}</td>
          <td class="figure">
            {{ row.serviceLevel === undefined ? '–' : format.percent(row.serviceLevel) }}
          </td>
          <td class="figure">{{ format.quantity(row.averageStock) }}</td>
          <td class="figure">{{ format.percent(row.expressShare) }}</td>
        </tr>
      </tbody>
    </table>
    <p v-for="note in singleSupplierNotes(outcomes, format)" :key="note" class="muted small">
      {{ note }}
    </p>
  </div>
</template>

<style scoped>
tbody th {
  white-space: nowrap;
}
</style>
