<script setup lang="ts">
import { computed } from 'vue';
import type { ItemBacktest, PromiseReport } from '../../../../shared/backtest/backtest-report.ts';
import {
  checkSentence,
  remedySentences,
  shortfallSentences,
} from '../../../../shared/backtest/promise-wording.ts';
import type { Query } from '../../../api/use-query.ts';
import AppCallout from '../../../components/AppCallout.vue';
import { useScenarioStore } from '../../../stores/scenario.ts';
import { backtestTone, verdictOf } from '../wording.ts';

const { backtest, promise } = defineProps<{
  backtest: Query<ItemBacktest>;
  /** Unset while the replay is not of the inputs on show. */
  promise?: PromiseReport;
}>();
const emit = defineEmits<{ show: [] }>();
const scenario = useScenarioStore();
const { format } = scenario;

/** The cost comes first only where service was kept. */
const sentences = computed(() => {
  const calendar = scenario.current?.history?.calendar;
  if (!backtest.data || !promise || !calendar) return undefined;
  const cost = verdictOf(backtest.data.outcomes, format).text;
  const [check] = promise.checks;
  if (!check) return [cost];
  const service = checkSentence(check, format, false);
  const shortfalls = shortfallSentences(promise, format);
  if (check.verdict === 'kept') return [cost, service, ...shortfalls];
  const remedies = check.remedies ? remedySentences(check.remedies, calendar, format) : [];
  return [service, ...remedies, ...shortfalls, cost];
});
</script>

<template>
  <AppCallout
    v-if="backtest.data && sentences"
    :tone="backtestTone(verdictOf(backtest.data.outcomes, format), promise)"
  >
    <strong>{{ sentences[0] }}</strong>
    <p class="small">
      {{ sentences.slice(1).join(' ') }}
      <button class="link" @click="emit('show')">See the backtest</button>
    </p>
  </AppCallout>
  <AppCallout v-else-if="backtest.error">
    <strong>Not tested on past demand.</strong>
    <p class="small">{{ backtest.error.message }}</p>
  </AppCallout>
  <AppCallout v-else><span class="muted">Replaying past demand…</span></AppCallout>
</template>
