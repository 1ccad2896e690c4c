<script setup lang="ts">
import type { Task } from '../../shared/api/contract.ts';
import { call } from '../api/client.ts';
import { useScenarioStore } from '../stores/scenario.ts';

defineProps<{ task: Task }>();
const scenario = useScenarioStore();
</script>

<template>
  <div class="task row">
    <span class="truncate">{{ task.label }}</span>
    <progress :aria-label="task.label" :value="task.progress ?? 0" />
    <span class="percent figure">{{
      task.progress === null ? '…' : scenario.format.percent(task.progress, 0)
    }}</span>
    <button type="button" class="link" @click="call('cancelTask', { taskId: task.id })">
      Cancel
    </button>
  </div>
</template>

<style scoped>
.task {
  color: var(--text);
}

progress {
  flex: none;
  width: 120px;
  height: 4px;
  overflow: hidden;
  border-radius: 2px;
  appearance: none;
}

progress::-webkit-progress-bar {
  background: var(--border-strong);
}

progress::-webkit-progress-value {
  background: var(--accent);
}

.percent {
  flex: none;
  width: 34px;
}
</style>
