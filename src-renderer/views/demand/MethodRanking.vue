<script setup lang="ts">
import { computed } from 'vue';
import { sum } from '../../../shared/basics/numbers.ts';
import type { WeightedMethod } from '../../../shared/demand/demand-report.ts';
import { useScenarioStore } from '../../stores/scenario.ts';

const { methods } = defineProps<{ methods: WeightedMethod[] }>();
const scenario = useScenarioStore();

const MOST_SHOWN = 7;
const ranked = computed(() => methods.toSorted((a, b) => b.weight - a.weight || a.score - b.score));
const others = computed(() => ranked.value.slice(MOST_SHOWN));

function againstBest(score: number): string {
  const best = Math.min(...methods.map((method) => method.score));
  if (score === best) return 'Least';
  return best > 0 ? `+${scenario.format.percent(score / best - 1)}` : 'Worse';
}
</script>

<template>
  <div>
    <h3>Forecast methods</h3>
    <table class="plain-table">
      <thead>
        <tr>
          <th>Method</th>
          <th class="figure">Weight</th>
          <th class="figure" title="Each past period was forecast from earlier ones only">
            Past error
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ label, score, weight } in ranked.slice(0, MOST_SHOWN)" :key="label">
          <th scope="row">{{ label }}</th>
          <td class="figure">{{ scenario.format.percent(weight, 0) }}</td>
          <td class="figure">{{ againstBest(score) }}</td>
        </tr>
        <tr v-if="others.length > 0" class="muted">
          <th scope="row">{{ others.length }} more</th>
          <td class="figure">
            {{ scenario.format.percent(sum(others.map(({ weight }) => weight)), 0) }}
          </td>
          <td />
        </tr>
      </tbody>
    </table>
    <p class="note muted small">
      The forecast blends these. Weight follows past error, with a head start for plainer methods.
    </p>
  </div>
</template>

<style scoped>
.note {
  margin-top: var(--space-2);
}

h3 {
  margin-bottom: 5px;
}
</style>
