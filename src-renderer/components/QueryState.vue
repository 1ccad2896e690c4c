<script setup lang="ts" generic="Value">
import type { Query } from '../api/use-query.ts';
import ErrorState from './ErrorState.vue';
import LoadingState from './LoadingState.vue';

defineProps<{ query: Query<Value>; loadingLabel?: string }>();
defineSlots<{
  default: (answer: { data: Value }) => unknown;
  /** Buttons that lead to the fix, where the input was refused. */
  fix?: () => unknown;
}>();
</script>

<template>
  <ErrorState v-if="query.error" :error="query.error" @retry="query.reload">
    <slot name="fix" />
  </ErrorState>
  <div v-else-if="query.data !== undefined" class="answer" :aria-busy="query.outdated">
    <slot :data="query.data" />
  </div>
  <LoadingState v-else-if="query.loading" :label="loadingLabel" />
</template>

<style scoped>
.answer {
  display: contents;
}

/* An outdated answer fades only if its successor is slow. */
.answer[aria-busy='true'] > :deep(*) {
  opacity: 0.4;
  transition: opacity 100ms 200ms;
}
</style>
