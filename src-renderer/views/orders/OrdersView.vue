<script setup lang="ts">
import { Download, PackageCheck, TriangleAlert } from '@lucide/vue';
import { computed } from 'vue';
import { sum } from '../../../shared/basics/numbers.ts';
import { countOf } from '../../../shared/basics/wording.ts';
import { periodName } from '../../../shared/planning/wording/phrases.ts';
import { addPeriods, periodStart, type IsoDate } from '../../../shared/time/calendar.ts';
import { useQuery } from '../../api/use-query.ts';
import AppBadge from '../../components/AppBadge.vue';
import AppButton from '../../components/AppButton.vue';
import ErrorState from '../../components/ErrorState.vue';
import LoadingState from '../../components/LoadingState.vue';
import NoHistory from '../../components/NoHistory.vue';
import ScreenLayout from '../../components/ScreenLayout.vue';
import { useScenarioStore } from '../../stores/scenario.ts';
import OrderTabs from './OrderTabs.vue';
import PlanWarnings from './PlanWarnings.vue';
import SupplierTiles from './SupplierTiles.vue';
import ExportDialog from './dialogs/ExportDialog.vue';
import MarkOrderedDialog from './dialogs/MarkOrderedDialog.vue';
import { orderTotal } from './order-total.ts';
import { useOrdersStore } from './orders-store.ts';

const scenario = useScenarioStore();
const orders = useOrdersStore();

const request = (): { scenarioId: number } | null =>
  scenario.current?.history ? { scenarioId: scenario.id } : null;
const summary = useQuery('orderSummary', request);
const placed = useQuery('listPlacedPlans', request, { on: 'inputs' });
const hasLines = computed(() => Boolean(summary.data && orderTotal(summary.data).lineCount));

/** The lots of this very period, newest first. */
const placedNow = computed(() => {
  const { history, planDate } = scenario.current ?? {};
  if (!history || !planDate) return [];
  const periodOf = (date: IsoDate): IsoDate => periodStart(history.calendar, date);
  return placed.data?.filter((lot) => periodOf(lot.planDate) === periodOf(planDate)) ?? [];
});

const subtitle = computed(() => {
  const { current, format, period } = scenario;
  if (!current?.planDate) return undefined;
  const hasPassed = Date.parse(`${addPeriods(current.planDate, period, 1)}T00:00`) <= Date.now();
  const changes = summary.data?.overrideCount;
  const ordered = sum(placedNow.value.map(({ lineCount }) => lineCount));
  return [
    `For ${periodName(period, format.date(current.planDate))}${hasPassed ? ', which has passed' : ''}`,
    ordered && `${countOf(ordered, 'line', format)} ordered`,
    changes && `${format.number(changes)} changed by hand`,
  ]
    .filter(Boolean)
    .join(' · ');
});
</script>

<template>
  <ScreenLayout title="Orders" :subtitle="subtitle">
    <template v-if="summary.data" #actions>
      <AppButton
        v-if="summary.data.skippedCount > 0"
        variant="ghost"
        @click="orders.tab = 'skipped'"
      >
        <AppBadge tone="warning" :icon="TriangleAlert"
          >{{ countOf(summary.data.skippedCount, 'item', scenario.format) }} not planned</AppBadge
        >
      </AppButton>
      <AppButton
        :icon="PackageCheck"
        :aria-disabled="!hasLines"
        @click="hasLines && (orders.dialog = { kind: 'mark' })"
      >
        Mark as ordered…
      </AppButton>
      <AppButton variant="primary" :icon="Download" @click="orders.startExport">Export…</AppButton>
    </template>
    <template v-if="summary.data" #summary>
      <PlanWarnings />
      <SupplierTiles
        v-if="summary.data.suppliers.length + summary.data.nextOrders.length > 0"
        :summary="summary.data"
      />
    </template>

    <NoHistory v-if="!scenario.current?.history"
      >This screen lists what to order from each supplier.</NoHistory
    >
    <ErrorState v-else-if="summary.error" :error="summary.error" @retry="summary.reload" />
    <template v-else-if="summary.data">
      <OrderTabs :summary="summary.data" :placed="placed" :is-placed="placedNow.length > 0" />
      <ExportDialog
        v-if="orders.dialog?.kind === 'export'"
        :key="orders.dialog.placed?.id"
        :summary="summary.data"
        :placed="orders.dialog.placed"
        :last-placed="placedNow.at(0)"
        @close="orders.dialog = undefined"
      />
      <MarkOrderedDialog
        v-else-if="orders.dialog"
        :summary="summary.data"
        @close="orders.dialog = undefined"
      />
    </template>
    <LoadingState v-else />
  </ScreenLayout>
</template>
