<script setup lang="ts">
import { computed } from 'vue';
import type { ItemFilter, Scenario } from '../../../../shared/api/contract.ts';
import { countOf } from '../../../../shared/basics/wording.ts';
import { useQuery } from '../../../api/use-query.ts';
import { useScenarioStore } from '../../../stores/scenario.ts';

const { current } = defineProps<{ current: Scenario }>();
const emit = defineEmits<{ show: [only: ItemFilter['only']] }>();

const scenario = useScenarioStore();
const portfolio = useQuery('portfolio', () => ({ scenarioId: current.id }));

// Where every item is in one file only, the other has simply not been imported yet.
const unlessAll = (count: number): number => (count < current.itemCount ? count : 0);

const groups = computed(() =>
  (
    [
      ['skipped', portfolio.data?.skippedCount ?? 0, 'skipped'],
      ['no-history', unlessAll(current.itemsWithoutHistory), 'not in the demand history'],
      ['no-settings', unlessAll(current.itemsWithoutSettings), 'on the defaults only'],
    ] as const
  ).filter(([, count]) => count > 0),
);
</script>

<template>
  <button
    v-for="[only, count, words] in groups"
    :key="only"
    class="link small"
    @click="emit('show', only)"
  >
    {{ countOf(count, 'item', scenario.format) }} {{ words }}
  </button>
</template>
