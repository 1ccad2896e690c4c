<script setup lang="ts">
defineProps<{ item: string; description?: string }>();
</script>

<template>
  <span class="truncate" :title="description ? `${item} ${description}` : item">
    {{ item }} <span class="muted">{{ description }}</span>
  </span>
</template>
