<script setup lang="ts">
import type { Task } from '../../shared/api.ts';
import { call } from '../api/client.ts';
import { useScenarioStore } from '../stores/scenario.ts';

defineProps<{ task: Task }>();
const scenario = useScenarioStore();
</script>

<template>
  <div class="task row">
    <span class="truncate">{{ task.label }}</span>
    <progress v-if="task.progress === null" :aria-label="task.label" />
    <template v-else>
      <progress :aria-label="task.label" :value="task.progress" />
      <span class="percent figure">{{ scenario.format.percent(task.progress, 0) }}</span>
    </template>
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
}

.percent {
  flex: none;
  width: 34px;
}
</style>
