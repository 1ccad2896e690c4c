<script setup lang="ts">
import { computed } from 'vue';
import type { Comparison } from '../../../shared/api/contract.ts';
import { formatFor } from '../../../shared/basics/format.ts';
import { useAppStore } from '../../stores/app.ts';
import CostChart from './CostChart.vue';
import InputRows from './InputRows.vue';
import MoversTable from './MoversTable.vue';
import OutcomeRows from './OutcomeRows.vue';
import ReplayedRows from './ReplayedRows.vue';
import ScenarioHeading from './ScenarioHeading.vue';
import ScenarioNotes from './ScenarioNotes.vue';
import { verdictOf } from './outcomes.ts';

const { comparison } = defineProps<{ comparison: Comparison }>();
const emit = defineEmits<{ makeBase: [scenarioId: number] }>();

const app = useAppStore();
const formats = computed(() =>
  comparison.scenarios.map(({ currency }) => formatFor(app.locale, currency)),
);
const isOneCurrency = computed(() => new Set(formats.value).size === 1);

const verdicts = computed(() =>
  comparison.scenarios
    .slice(1)
    .map(({ name, staleCount }, index) =>
      staleCount + comparison.scenarios[0].staleCount > 0
        ? `${name}: the figures below are out of date until planning has finished.`
        : verdictOf(comparison, index + 1, formats.value[0]),
    ),
);
</script>

<template>
  <div class="comparison" :class="{ wide: comparison.scenarios.length > 2 }">
    <div class="verdicts">
      <p v-for="(verdict, index) in verdicts" :key="index">{{ verdict }}</p>
    </div>
    <table class="plain-table side-by-side" aria-label="Scenarios side by side">
      <thead>
        <tr>
          <td />
          <th v-for="(compared, index) in comparison.scenarios" :key="compared.id" scope="col">
            <ScenarioHeading
              :compared="compared"
              :is-base="index === 0"
              @make-base="emit('makeBase', compared.id)"
            />
          </th>
        </tr>
      </thead>
      <InputRows :comparison="comparison" :formats="formats" />
      <OutcomeRows :comparison="comparison" :formats="formats" />
      <ReplayedRows :comparison="comparison" :formats="formats" />
    </table>
    <div class="beside">
      <CostChart
        v-if="isOneCurrency && comparison.movers.length > 0"
        class="card"
        :comparison="comparison"
        :format="formats[0]"
      />
      <div class="stack">
        <ScenarioNotes
          v-for="compared in comparison.scenarios"
          :key="compared.id"
          :compared="compared"
        />
      </div>
    </div>
    <MoversTable
      v-if="isOneCurrency"
      class="movers"
      :comparison="comparison"
      :format="formats[0]"
    />
  </div>
</template>

<style scoped>
.comparison {
  --difference-width: 80px;
  display: grid;
  flex: 1;
  grid-template-columns: minmax(0, 7fr) minmax(0, 4fr);
  align-content: start;
  gap: var(--space-3) var(--space-5);
  padding: var(--space-3) var(--space-4) var(--space-4);
  overflow: auto;
}

@media (width < 1700px) {
  .wide {
    grid-template-columns: minmax(0, 1fr);
  }
}

@media (width < 1240px) {
  .comparison {
    grid-template-columns: minmax(0, 1fr);
  }
}

.verdicts,
.movers {
  grid-column: 1 / -1;
}

.verdicts {
  font-size: 14px;
  font-weight: 500;
  overflow-wrap: anywhere;
}

.beside {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(100%, 380px), 1fr));
  align-content: start;
  gap: var(--space-3) var(--space-5);
}

.side-by-side {
  align-self: start;
  table-layout: fixed;
}

.side-by-side thead td {
  width: 188px;
}

.side-by-side :deep(tbody :is(th, td)) {
  padding-block: 3px;
}

.side-by-side :deep(tbody th.section) {
  padding-top: var(--space-3);
  font-weight: 600;
}
</style>
