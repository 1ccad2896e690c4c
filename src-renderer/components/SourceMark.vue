<script setup lang="ts">
import type { Source } from '../../shared/supply/suppliers.ts';

defineProps<{ source: Source }>();
</script>

<template>
  <span
    class="mark"
    :class="source"
    role="img"
    :aria-label="source"
    :title="`The ${source} supplier`"
  />
</template>

<style scoped>
/* The shapes differ too, so that colour is never the only sign. */
.mark {
  display: inline-block;
  flex: none;
  width: 8px;
  height: 8px;
}

.regular {
  border-radius: 50%;
  background: var(--regular);
}

.express {
  background: var(--express);
  transform: rotate(45deg) scale(0.9);
}
</style>
