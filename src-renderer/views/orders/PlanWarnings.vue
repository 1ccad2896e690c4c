<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { countOf } from '../../../shared/basics/wording.ts';
import { oldStockWarning, placeholderWarning } from '../../../shared/export/plan-caveats.ts';
import { call } from '../../api/client.ts';
import AppButton from '../../components/AppButton.vue';
import AppCallout from '../../components/AppCallout.vue';
import { useAppStore } from '../../stores/app.ts';
import { useDataScreen } from '../../stores/data-screen.ts';
import { useNotices } from '../../stores/notices.ts';
import { useScenarioStore } from '../../stores/scenario.ts';
import { useDemandScreen } from '../demand/demand-store.ts';
import { useOrdersStore } from './orders-store.ts';

defineProps<{ skippedCount?: number }>();

const app = useAppStore();
const demand = useDemandScreen();
const dataScreen = useDataScreen();
const orders = useOrdersStore();
const scenario = useScenarioStore();
const notices = useNotices();

const lacksStock = computed(() => scenario.current?.placeholders.includes('onHand'));
const supplierWarnings = computed(() => scenario.current?.supplierWarnings ?? []);
const shiftWarning = computed(() => scenario.current?.shiftWarning);

/** One item is planned again sooner than this, and a warning for that would only jolt the table. */
const PATIENCE_MS = 1500;
const staleCount = computed(() => scenario.planning?.staleCount ?? 0);
const staysStale = ref(staleCount.value > 0);
watch(
  () => staleCount.value > 0,
  (isStale, _, onCleanup) => {
    staysStale.value = false;
    const timer = setTimeout(() => (staysStale.value = isStale), PATIENCE_MS);
    onCleanup(() => clearTimeout(timer));
  },
);

function showSkipped(): void {
  orders.dialog = undefined;
  orders.tab = 'skipped';
}

function showEdits(): void {
  orders.dialog = undefined;
  demand.tab = 'edits';
  app.screen = 'demand';
}

const resume = (): unknown =>
  notices.attempt(() => call('solveScenario', { scenarioId: scenario.id }));
</script>

<template>
  <AppCallout v-if="scenario.current?.placeholders.length" tone="warning">
    {{ placeholderWarning(scenario.current.placeholders) }}
    <template v-if="lacksStock">Items with no stock entered are planned from 0.</template>
    <template #actions>
      <AppButton v-if="lacksStock" @click="dataScreen.open('items')">Enter the stock</AppButton>
      <AppButton @click="dataScreen.open('defaults')">Set the defaults</AppButton>
    </template>
  </AppCallout>
  <AppCallout v-else-if="scenario.current?.openOrderCount === 0">
    No open orders are listed, so anything that is already on order will be ordered again.
    <template #actions>
      <AppButton @click="dataScreen.open('open-orders')">Add open orders</AppButton>
    </template>
  </AppCallout>
  <AppCallout v-if="scenario.current?.oldStockDate" tone="warning">
    {{ oldStockWarning(scenario.current.oldStockDate, scenario.format) }}
    <template #actions>
      <AppButton @click="dataScreen.open('items')">Update the stock</AppButton>
    </template>
  </AppCallout>
  <AppCallout v-if="supplierWarnings.length > 0" tone="warning">
    {{ supplierWarnings[0] }}
    <template #actions>
      <AppButton @click="dataScreen.open('suppliers')">
        {{
          supplierWarnings.length > 1 ? `See all ${supplierWarnings.length}` : 'Check the suppliers'
        }}
      </AppButton>
    </template>
  </AppCallout>
  <AppCallout v-if="shiftWarning" tone="warning">
    {{ shiftWarning }}
    <template #actions><AppButton @click="showEdits">Edits and promotions</AppButton></template>
  </AppCallout>
  <AppCallout v-if="staysStale && scenario.planning?.isSolving">
    Still planning {{ countOf(staleCount, 'item', scenario.format) }}. Until then their lines are
    missing or out of date, and so are the totals.
  </AppCallout>
  <AppCallout v-else-if="staysStale" tone="warning">
    Planning stopped with {{ countOf(staleCount, 'item', scenario.format) }} left. Their lines are
    missing or out of date, and so are the totals.
    <template #actions><AppButton @click="resume">Resume planning</AppButton></template>
  </AppCallout>
  <AppCallout v-if="skippedCount" tone="warning">
    Nothing is ordered for {{ countOf(skippedCount, 'item', scenario.format) }} that could not be
    planned. <button type="button" class="link" @click="showSkipped">See why</button>
  </AppCallout>
</template>
