<script setup lang="ts">
defineProps<{
  label: string;
  value: string;
  unit?: string;
  /** A line of context under the figure. */
  note?: string;
  hint?: string;
  tone?: 'good' | 'warning' | 'danger';
}>();
</script>

<template>
  <dl class="tile" :title="hint">
    <dt class="muted small">{{ label }}</dt>
    <dd>
      <span class="value" :class="tone && `text-${tone}`">{{ value }}</span>
      {{ ' ' }}
      <span v-if="unit" class="unit muted small">{{ unit }}</span>
    </dd>
    <dd v-if="note" class="muted small">{{ note }}</dd>
  </dl>
</template>

<style scoped>
.value {
  font-size: var(--text-figure);
  font-weight: 600;
  letter-spacing: -0.01em;
  line-height: 1.35;
}

.unit {
  white-space: nowrap;
}
</style>
