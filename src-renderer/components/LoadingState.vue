<script setup lang="ts">
import { LoaderCircle } from '@lucide/vue';

const { label = 'Loading…' } = defineProps<{ label?: string }>();
</script>

<template>
  <p class="loading row muted" role="status"><LoaderCircle /> {{ label }}</p>
</template>

<style scoped>
/* A quick answer arrives before this shows. */
.loading {
  margin: auto;
  padding: var(--space-5);
  animation: appear 0s 250ms backwards;
}

svg {
  animation: spin 1s linear infinite;
}

@keyframes appear {
  from {
    visibility: hidden;
  }
}

@keyframes spin {
  to {
    rotate: 1turn;
  }
}
</style>
