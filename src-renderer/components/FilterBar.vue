<script setup lang="ts">
import { ListFilter, X } from '@lucide/vue';
import { computed } from 'vue';
import type { ItemFilter } from '../../shared/api/contract.ts';
import { useScenarioStore } from '../stores/scenario.ts';
import AppButton from './AppButton.vue';
import AppMenu from './AppMenu.vue';
import SearchField from './SearchField.vue';
import { policyOptions, PATTERN_LABELS } from './labels.ts';

export type Facet = Exclude<keyof ItemFilter, 'search'>;

const { facets, searchLabel = undefined } = defineProps<{
  facets: Facet[];
  searchLabel?: string;
}>();
const filter = defineModel<ItemFilter>({ required: true });
const scenario = useScenarioStore();

const FACET_LABELS: Record<Facet, string> = {
  only: 'Status',
  abc: 'Class',
  pattern: 'Pattern',
  policy: 'Policy',
  supplier: 'Supplier',
  group: 'Group',
};

const ONLY_LABELS: Record<NonNullable<ItemFilter['only']>, string> = {
  skipped: 'Skipped',
  warnings: 'With warnings',
  pinned: 'Pinned policy',
  'no-history': 'Without a history',
  'no-settings': 'On the defaults only',
};

const choices = computed<Record<Facet, [value: string, label: string][]>>(() => ({
  only: Object.entries(ONLY_LABELS),
  abc: ['A', 'B', 'C'].map((abc) => [abc, `Class ${abc}`]),
  pattern: Object.entries(PATTERN_LABELS),
  policy: policyOptions(scenario.hasLostSales).map(({ value, label }) => [value, label]),
  supplier: scenario.current?.suppliers.map((name) => [name, name]) ?? [],
  group: scenario.current?.groups.map((name) => [name, name]) ?? [],
}));

function set(key: keyof ItemFilter, value?: string): void {
  filter.value = { ...filter.value, [key]: value || undefined };
}

const menus = computed(() =>
  facets
    .filter((facet) => choices.value[facet].length > 0)
    .map((facet) => ({
      label: FACET_LABELS[facet],
      entries: choices.value[facet].map(([value, label]) => {
        const checked = filter.value[facet] === value;
        return { label, checked, run: () => set(facet, checked ? undefined : value) };
      }),
    })),
);

const entries = computed(() => (menus.value.length === 1 ? menus.value[0].entries : menus.value));

const applied = computed(() =>
  facets.flatMap((facet) => {
    const value = filter.value[facet];
    const label = choices.value[facet].find(([choice]) => choice === value)?.[1] ?? value;
    return label ? [{ facet, label }] : [];
  }),
);
</script>

<template>
  <div class="filter-bar row">
    <SearchField
      :label="searchLabel"
      :model-value="filter.search"
      @update:model-value="set('search', $event)"
    />
    <AppMenu
      v-if="entries.length"
      label="Filter"
      :icon="ListFilter"
      :entries="entries"
      align="start"
    />
    <AppButton
      v-for="{ facet, label } in applied"
      :key="facet"
      class="applied"
      :aria-label="`Remove the filter ${label}`"
      @click="set(facet)"
    >
      <span class="truncate">{{ label }}</span> <X />
    </AppButton>
    <div v-if="$slots.default" class="others row"><slot /></div>
  </div>
</template>

<style scoped>
.filter-bar {
  flex: none;
  flex-wrap: wrap;
  padding: var(--space-2) var(--space-4);
  border-bottom: 1px solid var(--border);
}

.filter-bar .applied {
  max-width: 220px;
  border-color: transparent;
  background: var(--surface-selected);
  color: var(--accent);
}

.others {
  margin-left: auto;
}
</style>
