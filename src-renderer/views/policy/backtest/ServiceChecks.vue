<script setup lang="ts">
import { CircleCheck, Info, TriangleAlert } from '@lucide/vue';
import type { ServiceCheck } from '../../../../shared/backtest/backtest-report.ts';
import { checkSentence, remedySentences } from '../../../../shared/backtest/promise-wording.ts';
import { useScenarioStore } from '../../../stores/scenario.ts';

defineProps<{ checks: ServiceCheck[]; isOneItem?: boolean }>();
const scenario = useScenarioStore();

const MARKS = {
  kept: { icon: CircleCheck, colour: 'text-good' },
  'within-chance': { icon: Info, colour: 'muted' },
  missed: { icon: TriangleAlert, colour: 'text-warning' },
};

function adviceOf({ remedies }: ServiceCheck): string {
  const calendar = scenario.current?.history?.calendar;
  return remedies && calendar ? remedySentences(remedies, calendar, scenario.format).join(' ') : '';
}
</script>

<template>
  <ul class="checks" aria-label="Service on past demand">
    <li v-for="(check, index) in checks" :key="index">
      <component :is="MARKS[check.verdict].icon" :class="MARKS[check.verdict].colour" />
      <span>
        <span :class="{ 'text-warning': check.verdict === 'missed' }">
          {{ checkSentence(check, scenario.format, !isOneItem) }}
        </span>
        {{ adviceOf(check) }}
      </span>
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
