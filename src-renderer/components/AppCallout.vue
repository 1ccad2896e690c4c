<script setup lang="ts">
import { CircleAlert, CircleCheck, Info, TriangleAlert } from '@lucide/vue';

const { tone = 'info' } = defineProps<{ tone?: 'info' | 'good' | 'warning' | 'danger' }>();

const ICONS = { info: Info, good: CircleCheck, warning: TriangleAlert, danger: CircleAlert };
</script>

<template>
  <div class="callout" :class="tone" :role="tone === 'danger' ? 'alert' : undefined">
    <component :is="ICONS[tone]" class="icon" />
    <div class="words"><slot /></div>
    <div v-if="$slots.actions" class="actions row"><slot name="actions" /></div>
  </div>
</template>

<style scoped>
.callout {
  display: flex;
  flex: none;
  gap: var(--space-2);
  padding: var(--space-2) var(--space-3);
  border-radius: var(--radius);
  background: var(--fill, var(--surface-hover));
}

.icon {
  margin-top: 2px;
  color: var(--ink, var(--text-muted));
}

.words {
  flex: 1;
  min-width: 0;
  overflow-wrap: anywhere;
}

.actions {
  flex: none;
  margin-block: -4px;
}

.good {
  --fill: var(--good-soft);
  --ink: var(--good);
}

.warning {
  --fill: var(--warning-soft);
  --ink: var(--warning);
}

.danger {
  --fill: var(--danger-soft);
  --ink: var(--danger);
}
</style>
