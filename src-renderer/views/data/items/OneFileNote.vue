<script setup lang="ts">
import { computed } from 'vue';
import type { Scenario } from '../../../../shared/api.ts';
import { countOf } from '../../../components/labels.ts';
import { useScenarioStore } from '../../../stores/scenario.ts';

const { current } = defineProps<{ current: Scenario }>();
const emit = defineEmits<{ show: [only: 'no-history' | 'no-settings'] }>();

const scenario = useScenarioStore();

// Where every item is in one file only, the other has simply not been imported yet.
const groups = computed(() =>
  [
    { only: 'no-history' as const, count: current.itemsWithoutHistory, lacks: 'no demand history' },
    {
      only: 'no-settings' as const,
      count: current.itemsWithoutSettings,
      lacks: 'only the defaults',
    },
  ].filter(({ count }) => count > 0 && count < current.itemCount),
);
</script>

<template>
  <p v-if="groups.length > 0" class="one-file row small muted">
    In one file only:
    <button
      v-for="{ only, count, lacks } in groups"
      :key="only"
      class="link"
      @click="emit('show', only)"
    >
      {{ countOf(count, 'item', scenario.format) }} with {{ lacks }}
    </button>
  </p>
</template>

<style scoped>
.one-file {
  flex: none;
  gap: var(--space-3);
  padding: 6px var(--space-4);
  border-bottom: 1px solid var(--border);
}
</style>
