<script setup lang="ts">
import type { RankedCandidate } from '../../../shared/demand/demand-report.ts';
import AppBadge from '../../components/AppBadge.vue';
import { useScenarioStore } from '../../stores/scenario.ts';

const { methods } = defineProps<{ methods: RankedCandidate[] }>();
const scenario = useScenarioStore();

function againstBest(score: number): string {
  const best = Math.min(...methods.map((method) => method.score));
  if (score === best) return 'Best';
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
          <th class="figure" title="Each past period was forecast from earlier ones only">
            Past error
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ label, score, chosen } in methods" :key="label" :class="{ chosen }">
          <th scope="row">{{ label }} <AppBadge v-if="chosen" tone="accent">Leads</AppBadge></th>
          <td class="figure">{{ againstBest(score) }}</td>
        </tr>
      </tbody>
    </table>
    <p class="note muted small">
      The forecast blends these, giving most weight to the one that erred least.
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
