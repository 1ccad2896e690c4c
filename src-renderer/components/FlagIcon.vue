<script setup lang="ts">
import type { Component } from 'vue';

const { tone = 'neutral' } = defineProps<{
  icon: Component;
  label: string;
  tone?: 'neutral' | 'warning' | 'danger';
}>();
</script>

<template>
  <span
    class="row"
    :class="tone === 'neutral' ? 'muted' : `text-${tone}`"
    role="img"
    :aria-label="label"
    :title="label"
  >
    <component :is="icon" />
  </span>
</template>

<style scoped>
span {
  flex: none;
}

span > svg {
  width: 14px;
}
</style>
