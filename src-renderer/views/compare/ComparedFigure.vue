<script setup lang="ts">
import type { Difference } from './outcomes.ts';

defineProps<{
  value: string;
  difference?: Difference;
}>();

const TONES = { good: 'text-good', bad: 'text-danger' };
</script>

<template>
  <div class="compared figure">
    <span>{{ value }}</span>
    <span class="difference small" :class="difference?.tone ? TONES[difference.tone] : 'muted'"
      >{{ difference?.text }}
    </span>
  </div>
</template>

<style scoped>
.compared {
  display: flex;
  flex-wrap: wrap;
  align-items: baseline;
  justify-content: end;
  gap: 0 var(--space-2);
}

.difference {
  min-width: var(--difference-width);
}
</style>
