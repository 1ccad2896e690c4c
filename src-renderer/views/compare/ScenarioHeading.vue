<script setup lang="ts">
import { Ellipsis } from '@lucide/vue';
import { computed } from 'vue';
import type { Comparison } from '../../../shared/api.ts';
import { call } from '../../api/client.ts';
import AppBadge from '../../components/AppBadge.vue';
import AppMenu from '../../components/AppMenu.vue';
import { countOf } from '../../components/labels.ts';
import type { MenuEntry } from '../../components/menu-entry.ts';
import { useNotices } from '../../stores/notices.ts';
import { useScenarioStore } from '../../stores/scenario.ts';

const { compared, isBase } = defineProps<{
  compared: Comparison['scenarios'][number];
  isBase: boolean;
}>();
const emit = defineEmits<{ makeBase: [] }>();

const scenario = useScenarioStore();
const notices = useNotices();

const entries = computed<MenuEntry[]>(() => [
  { label: 'Open its data', run: () => scenario.open(compared.id, 'data') },
  { label: 'Make it the base', disabled: isBase, run: () => emit('makeBase') },
  {
    label: 'Solve its stale items',
    disabled: compared.staleCount === 0,
    run: () => notices.attempt(() => call('solveScenario', { scenarioId: compared.id })),
  },
]);
</script>

<template>
  <div class="heading row">
    <AppBadge v-if="compared.staleCount > 0" tone="warning">
      {{ countOf(compared.staleCount, 'stale item', scenario.format) }}
    </AppBadge>
    <AppBadge v-else-if="isBase">Base</AppBadge>
    <strong class="truncate" :title="compared.name">{{ compared.name }}</strong>
    <AppMenu
      :label="`Actions for ${compared.name}`"
      :icon="Ellipsis"
      icon-only
      variant="ghost"
      :entries="entries"
    />
  </div>
</template>

<style scoped>
.heading {
  justify-content: end;
  gap: 6px;
  margin-right: calc(-1 * var(--space-2));
}

strong {
  color: var(--text);
  font-size: var(--text-body);
}
</style>
