<script setup lang="ts">
import type { Component } from 'vue';

const { variant = 'plain', type = 'button' } = defineProps<{
  variant?: 'plain' | 'primary' | 'ghost';
  type?: 'button' | 'submit';
  icon?: Component;
  /** The name of a button that shows only its icon. */
  label?: string;
}>();
</script>

<template>
  <button
    class="button"
    :class="[variant, { square: label }]"
    :type="type"
    :aria-label="label"
    :title="label"
  >
    <component :is="icon" v-if="icon" />
    <slot />
  </button>
</template>

<style scoped>
.button {
  display: inline-flex;
  flex: none;
  align-items: center;
  justify-content: center;
  gap: 6px;
  height: var(--control-height);
  padding: 0 10px;
  border: 1px solid var(--border-strong);
  border-radius: var(--radius);
  background: var(--surface-raised);
  font-weight: 500;
  white-space: nowrap;
  cursor: pointer;
  outline-offset: 1px;
}

.button:hover:enabled,
.button[aria-expanded='true'] {
  background: var(--surface-hover);
}

.button:disabled,
.button[aria-disabled='true'] {
  opacity: 0.5;
  cursor: default;
}

.square {
  width: var(--control-height);
  padding: 0;
}

.primary {
  border-color: transparent;
  background: var(--accent-fill);
  color: var(--on-accent);
}

.button.primary:hover:enabled,
.button.primary[aria-expanded='true'] {
  background: var(--accent-fill-hover);
}

.ghost {
  border-color: transparent;
  background: none;
  color: var(--text-muted);
  outline-offset: -2px;
}
</style>
