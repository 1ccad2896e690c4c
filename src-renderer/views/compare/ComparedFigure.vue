<script setup lang="ts">
import type { Difference } from './outcomes.ts';

defineProps<{ value: string; difference?: Difference }>();
</script>

<template>
  <div class="compared figure">
    <span>{{ value }}</span>
    <span v-if="difference" class="difference small" :class="difference.tone ?? 'muted'">
      {{ difference.text }}
    </span>
  </div>
</template>

<style scoped>
.compared {
  display: flex;
  flex-flow: row-reverse wrap;
  align-items: baseline;
  justify-content: space-between;
  gap: 0 var(--space-2);
}

.difference {
  min-width: 78px;
}

.good {
  color: var(--good);
}

.bad {
  color: var(--danger);
}
</style>
