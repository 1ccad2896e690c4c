<script setup lang="ts">
defineProps<{ text?: string }>();
</script>

<template>
  <span class="sentence small" :title="text">{{ text }}</span>
</template>

<style scoped>
.sentence {
  display: -webkit-box;
  overflow: hidden;
  line-height: 16px;
  white-space: normal;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: var(--text-lines);
}
</style>
