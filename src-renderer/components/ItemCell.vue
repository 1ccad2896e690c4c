<script setup lang="ts">
import { History } from '@lucide/vue';
import type { ResultRow } from '../../shared/api/contract.ts';
import AppBadge from './AppBadge.vue';

defineProps<{ row: ResultRow; withDescription?: boolean }>();

const STALE = 'Out of date: its inputs have changed since it was planned';
</script>

<template>
  <span class="item truncate" :title="row.item">{{ row.item }}</span>
  <span
    v-if="withDescription && row.description"
    class="description muted truncate"
    :title="row.description"
  >
    {{ row.description }}
  </span>
  <AppBadge v-if="row.skippedReason && !row.stale" tone="danger" :title="row.skippedReason"
    >Skipped</AppBadge
  >
  <AppBadge
    v-else-if="row.stale && (row.figures || row.skippedReason)"
    tone="warning"
    role="img"
    :icon="History"
    :aria-label="STALE"
    :title="STALE"
  />
</template>

<style scoped>
.item {
  font-weight: 500;
}

.description {
  flex: 1;
}
</style>
