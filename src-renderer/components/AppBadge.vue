<script setup lang="ts">
import type { Component } from 'vue';

const { tone = 'neutral' } = defineProps<{
  tone?: 'neutral' | 'accent' | 'good' | 'warning' | 'danger';
  icon?: Component;
}>();
</script>

<template>
  <span class="badge" :class="tone"><component :is="icon" v-if="icon" /><slot /></span>
</template>

<style scoped>
.badge {
  display: inline-flex;
  flex: none;
  align-items: center;
  gap: var(--space-1);
  height: 19px;
  padding: 0 6px;
  border-radius: 4px;
  background: var(--surface-hover);
  color: var(--text-muted);
  font-size: 11.5px;
  font-weight: 500;
  white-space: nowrap;
}

.badge svg {
  width: 12px;
  height: 12px;
}

.accent {
  background: var(--surface-selected);
  color: var(--accent);
}

.good {
  background: var(--good-soft);
  color: var(--good);
}

.warning {
  background: var(--warning-soft);
  color: var(--warning);
}

.danger {
  background: var(--danger-soft);
  color: var(--danger);
}
</style>
