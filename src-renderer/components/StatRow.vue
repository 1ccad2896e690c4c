<template>
  <div class="stats"><slot /></div>
</template>

<style scoped>
.stats {
  display: flex;
  flex: none;
  flex-wrap: wrap;
  gap: var(--space-2) var(--space-4);
}

.stats > :deep(*) {
  flex: 1 1 auto;
}

.stats > :deep(:not(:last-child)) {
  padding-right: var(--space-4);
  border-right: 1px solid var(--border);
}
</style>
