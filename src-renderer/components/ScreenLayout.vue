<script setup lang="ts">
defineProps<{ title: string; subtitle?: string }>();
</script>

<template>
  <div class="screen">
    <header class="row">
      <h1>{{ title }}</h1>
      <p class="subtitle muted truncate" :title="subtitle">{{ subtitle }}</p>
      <slot name="actions" />
    </header>
    <div v-if="$slots.summary" class="summary stack"><slot name="summary" /></div>
    <slot />
  </div>
</template>

<style scoped>
.screen {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
  min-height: 0;
}

header {
  flex: none;
  height: 46px;
  padding: 0 var(--space-4);
  border-bottom: 1px solid var(--border);
}

.subtitle {
  flex: 1;
  margin: 2px 0 0 var(--space-1);
}

.summary {
  flex: none;
  padding: 10px var(--space-4);
  border-bottom: 1px solid var(--border);
}

.summary:empty {
  display: none;
}
</style>
