<script setup lang="ts">
import { computed } from 'vue';
import { countOf } from '../../shared/basics/wording.ts';
import { call } from '../api/client.ts';
import TaskProgress from '../components/TaskProgress.vue';
import { useAppStore } from '../stores/app.ts';
import { useScenarioStore } from '../stores/scenario.ts';

const app = useAppStore();
const scenario = useScenarioStore();

const facts = computed(() => {
  if (!scenario.current) return '';
  const { current, format, period } = scenario;
  const planned =
    current.planDate && `Planning the ${period} from ${format.date(current.planDate)}`;
  return [countOf(current.itemCount, 'item', format), planned].filter(Boolean).join(' · ');
});
</script>

<template>
  <footer class="status-bar row muted small">
    <TaskProgress v-for="task in app.tasks" :key="task.id" :task="task" />
    <div v-if="app.tasks.length === 0 && scenario.planning" class="row" role="status">
      <template v-if="scenario.planning.isSolving"><span class="dot stale" /> Planning…</template>
      <template v-else-if="scenario.planning.staleCount > 0">
        <span class="dot stale" />
        {{ countOf(scenario.planning.staleCount, 'item', scenario.format) }} out of date
        <button class="link" @click="call('solveScenario', { scenarioId: scenario.id })">
          Resume planning
        </button>
      </template>
      <template v-else><span class="dot" /> Saved and up to date</template>
    </div>
    <span class="spacer" />
    <span class="truncate">{{ facts }}</span>
  </footer>
</template>

<style scoped>
.status-bar {
  flex: none;
  gap: var(--space-5);
  height: 26px;
  padding: 0 var(--space-4);
  border-top: 1px solid var(--border);
  background: var(--surface-sunken);
}

.dot {
  width: 7px;
  height: 7px;
  border-radius: 50%;
  background: var(--good);
}

.stale {
  background: var(--warning);
}
</style>
