<script setup lang="ts">
import { Copy, GitCompareArrows, ListChecks, SlidersHorizontal } from '@lucide/vue';
import { storeToRefs } from 'pinia';
import { computed, ref } from 'vue';
import { useQuery } from '../../api/use-query.ts';
import AppButton from '../../components/AppButton.vue';
import AppMenu from '../../components/AppMenu.vue';
import EmptyState from '../../components/EmptyState.vue';
import QueryState from '../../components/QueryState.vue';
import ScreenLayout from '../../components/ScreenLayout.vue';
import type { MenuEntry } from '../../components/menu-entry.ts';
import { useAppStore } from '../../stores/app.ts';
import { useScenarioActions } from '../../stores/scenario-actions.ts';
import { useScenarioStore } from '../../stores/scenario.ts';
import BulkChangeDialog from '../data/bulk/BulkChangeDialog.vue';
import ComparisonPanel from './ComparisonPanel.vue';
import { MOST_COMPARED, useCompareStore } from './compare-store.ts';

const app = useAppStore();
const scenario = useScenarioStore();
const actions = useScenarioActions();
const { compared } = storeToRefs(useCompareStore());
const isChanging = ref(false);

const canCompare = computed(() => compared.value.length >= 2);
const query = useQuery('compareScenarios', () =>
  canCompare.value ? { scenarioIds: compared.value } : null,
);

const choices = computed(() =>
  app.scenarios.map(({ id, name }): MenuEntry => {
    const ids = compared.value;
    const checked = ids.includes(id);
    return {
      label: name,
      checked,
      keepOpen: true,
      disabled: checked ? ids.length <= 2 || id === scenario.id : ids.length >= MOST_COMPARED,
      run: () => (compared.value = checked ? ids.filter((other) => other !== id) : [...ids, id]),
    };
  }),
);

function makeBase(id: number): void {
  compared.value = [id, ...compared.value.filter((other) => other !== id)];
}
</script>

<template>
  <ScreenLayout title="Compare" subtitle="Scenarios side by side, each against the first">
    <template v-if="canCompare" #actions>
      <AppButton :icon="Copy" @click="actions.ask('duplicate')">Duplicate…</AppButton>
      <AppButton :icon="SlidersHorizontal" @click="isChanging = true"
        ><span class="truncate changed">Change {{ scenario.current?.name }}</span
        >…</AppButton
      >
      <AppMenu label="Scenarios" :icon="ListChecks" :entries="choices" />
    </template>
    <QueryState v-if="canCompare" v-slot="{ data }" :query="query">
      <ComparisonPanel :comparison="data" @make-base="makeBase" />
    </QueryState>
    <EmptyState v-else title="Comparing takes a second scenario" :icon="GitCompareArrows">
      Duplicate this one and change something in the copy, such as a duty, a lead time or the
      service level. This screen then shows what that does to cost, stock and service.
      <template #actions>
        <AppButton variant="primary" :icon="Copy" @click="actions.ask('duplicate')">
          Duplicate this scenario…
        </AppButton>
      </template>
    </EmptyState>
    <BulkChangeDialog v-if="isChanging" @close="isChanging = false" />
  </ScreenLayout>
</template>

<style scoped>
.changed {
  max-width: 220px;
  margin-right: -6px;
}
</style>
