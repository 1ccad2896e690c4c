<script setup lang="ts">
defineProps<{ item: string; description?: string }>();
</script>

<template>
  <span class="item-name" :title="description ? `${item} ${description}` : item">
    <span class="code truncate">{{ item }}</span>
    {{ ' ' }}
    <span v-if="description" class="truncate muted small">{{ description }}</span>
  </span>
</template>

<style scoped>
.item-name {
  display: grid;
  flex: 1;
  min-width: 0;
  line-height: 16px;
}

.code {
  font-weight: 500;
}
</style>
