<script setup lang="ts">
import { Ellipsis } from '@lucide/vue';
import { computed } from 'vue';
import type { Comparison } from '../../../shared/api/contract.ts';
import { countOf } from '../../../shared/basics/wording.ts';
import { call } from '../../api/client.ts';
import AppBadge from '../../components/AppBadge.vue';
import AppMenu from '../../components/AppMenu.vue';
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
    label: 'Resume planning',
    disabled: compared.staleCount === 0,
    run: () => notices.attempt(() => call('solveScenario', { scenarioId: compared.id })),
  },
]);
</script>

<template>
  <div class="heading">
    <strong :title="compared.name">{{ compared.name }}</strong>
    <div class="beside row">
      <AppBadge
        v-if="compared.staleCount > 0"
        tone="warning"
        :title="countOf(compared.staleCount, 'item', scenario.format)"
      >
        Out of date
      </AppBadge>
      <AppBadge v-else-if="isBase">Base</AppBadge>
      <AppMenu
        :label="`Actions for ${compared.name}`"
        :icon="Ellipsis"
        icon-only
        variant="ghost"
        :entries="entries"
      />
    </div>
  </div>
</template>

<style scoped>
.heading {
  display: flex;
  align-items: center;
  justify-content: end;
  gap: var(--space-2);
}

.beside {
  flex: none;
  justify-content: end;
  gap: 2px;
  min-width: var(--difference-width);
}

strong {
  max-height: 2lh;
  overflow: hidden;
  color: var(--text);
  font-size: var(--text-body);
  text-align: right;
  overflow-wrap: anywhere;
}
</style>
