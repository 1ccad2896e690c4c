<script setup lang="ts">
import type { Component } from 'vue';

defineProps<{ title: string; icon?: Component }>();
</script>

<template>
  <div class="empty">
    <span v-if="icon" class="icon"><component :is="icon" /></span>
    <p class="title">{{ title }}</p>
    <p class="muted"><slot /></p>
    <div v-if="$slots.actions" class="actions row"><slot name="actions" /></div>
  </div>
</template>

<style scoped>
.empty {
  display: flex;
  flex-direction: column;
  align-items: center;
  gap: var(--space-1);
  max-width: 500px;
  margin: auto;
  padding: var(--space-5);
  text-align: center;
  text-wrap: pretty;
  overflow-wrap: anywhere;
}

.icon {
  display: flex;
  margin-bottom: var(--space-2);
  padding: 10px;
  border-radius: 10px;
  background: var(--surface-hover);
  color: var(--text-muted);
}

.icon svg {
  width: 20px;
  height: 20px;
}

.title {
  font-size: 14px;
  font-weight: 600;
}

.actions {
  margin-top: var(--space-3);
}
</style>
