<script setup lang="ts">
import { computed } from 'vue';
import type { ItemBacktest } from '../../../../shared/backtest/backtest-report.ts';
import type { Query } from '../../../api/use-query.ts';
import AppCallout from '../../../components/AppCallout.vue';
import { useScenarioStore } from '../../../stores/scenario.ts';
import { fillRateSentence, verdictOf } from '../wording.ts';

const { backtest } = defineProps<{ backtest: Query<ItemBacktest> }>();
const emit = defineEmits<{ show: [] }>();
const { format } = useScenarioStore();

const verdict = computed(() => backtest.data && verdictOf(backtest.data.outcomes, format));

/** One item's replay is short, so only a wide miss of the promised fill rate counts against it. */
const WIDE_MISS = 0.1;
const fillRate = computed(() => backtest.data?.outcomes.basesurge?.fillRate ?? 0);
const isGood = computed(
  () => verdict.value?.won && fillRate.value > (backtest.data?.promisedFillRate ?? 0) - WIDE_MISS,
);
</script>

<template>
  <AppCallout v-if="backtest.data && verdict" :tone="isGood ? 'good' : 'warning'">
    <strong>{{ verdict.text }}</strong>
    <p class="small">
      {{ fillRateSentence(fillRate, backtest.data.promisedFillRate, format) }}
      <button class="link" @click="emit('show')">See the backtest</button>
    </p>
  </AppCallout>
  <AppCallout v-else-if="backtest.error">
    <strong>Not tested on past demand.</strong>
    <p class="small">{{ backtest.error.message }}</p>
  </AppCallout>
  <AppCallout v-else><span class="muted">Replaying past demand…</span></AppCallout>
</template>
