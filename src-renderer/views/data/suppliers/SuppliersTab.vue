<script setup lang="ts">
import { PackageCheck } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { ItemFilter, Request, Scenario } from '../../../../shared/api/contract.ts';
import AppButton from '../../../components/AppButton.vue';
import AppCallout from '../../../components/AppCallout.vue';
import { useAppStore } from '../../../stores/app.ts';
import { useDataScreen } from '../../../stores/data-screen.ts';
import { useScenarioStore } from '../../../stores/scenario.ts';
import GridTab from '../GridTab.vue';
import { useGridRows } from '../grid/use-grid-rows.ts';
import { supplierSheet } from './supplier-sheet.ts';

const { current } = defineProps<{ current: Scenario }>();

const app = useAppStore();
const scenario = useScenarioStore();
const dataScreen = useDataScreen();
const filter = ref<ItemFilter>({});
const sort = ref<Request<'listSupplierRows'>['sort']>();

const rows = useGridRows('listSupplierRows', () => ({
  scenarioId: current.id,
  filter: filter.value,
  sort: sort.value,
}));
const sheet = computed(() =>
  supplierSheet(current, { period: scenario.period, format: scenario.format, locale: app.locale }),
);
</script>

<template>
  <GridTab
    v-model:filter="filter"
    v-model:sort="sort"
    kind="suppliers"
    label="Suppliers"
    :facets="[]"
    search-label="Search suppliers"
    v-bind="{ sheet, rows }"
  >
    <template #actions>
      <AppButton
        v-if="current.receiptCount === 0"
        :icon="PackageCheck"
        @click="dataScreen.open('receipts')"
      >
        Learn delays…
      </AppButton>
    </template>
  </GridTab>
  <!-- Below the grid, so that a warning does not move the cell being typed in. -->
  <AppCallout
    v-if="current.supplierWarnings.length > 0"
    class="warnings"
    tone="warning"
    role="status"
  >
    <p v-for="warning in current.supplierWarnings" :key="warning">{{ warning }}</p>
  </AppCallout>
</template>

<style scoped>
.warnings {
  margin: 0 var(--space-4) var(--space-3);
}
</style>
