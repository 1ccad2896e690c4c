<script setup lang="ts">
import { CircleCheck, Info, TriangleAlert } from '@lucide/vue';
import type { Component } from 'vue';
import type { PromiseReport, ServiceCheck } from '../../../../shared/backtest/backtest-report.ts';
import {
  checkSentence,
  remedySentences,
  shortfallSentences,
} from '../../../../shared/backtest/promise-wording.ts';
import { earnsTick } from '../../../../shared/backtest/service-checks.ts';
import { useScenarioStore } from '../../../stores/scenario.ts';

const { promise } = defineProps<{ promise: PromiseReport; isOneItem?: boolean }>();
const scenario = useScenarioStore();

function markOf({ verdict }: ServiceCheck): { icon: Component; colour: string } {
  if (verdict === 'missed') return { icon: TriangleAlert, colour: 'text-warning' };
  return earnsTick(promise)
    ? { icon: CircleCheck, colour: 'text-good' }
    : { icon: Info, colour: 'muted' };
}

function adviceOf({ remedies }: ServiceCheck): string {
  const calendar = scenario.current?.history?.calendar;
  return remedies && calendar ? remedySentences(remedies, calendar, scenario.format).join(' ') : '';
}
</script>

<template>
  <ul class="checks" aria-label="Service on past demand">
    <li v-for="(check, index) in promise.checks" :key="index">
      <component :is="markOf(check).icon" :class="markOf(check).colour" />
      <span>
        <span :class="{ 'text-warning': check.verdict === 'missed' }">
          {{ checkSentence(check, scenario.format, !isOneItem) }}
        </span>
        {{ adviceOf(check) }}
      </span>
    </li>
    <li
      v-for="sentence in shortfallSentences(promise, scenario.format)"
      :key="sentence"
      class="text-warning"
    >
      {{ sentence }}
    </li>
    <slot />
  </ul>
</template>

<style scoped>
.checks {
  display: flex;
  flex-wrap: wrap;
  gap: 2px var(--space-4);
  padding: 0;
  list-style: none;
}

li {
  display: flex;
  gap: 6px;
  overflow-wrap: anywhere;
}

li svg {
  width: 1.1em;
  height: 1lh;
}
</style>
