<script setup lang="ts">
import { computed } from 'vue';
import type { ScenarioTotals } from '../../../shared/api/contract.ts';
import { replayedCostText } from '../../../shared/backtest/promise-wording.ts';
import { countOf } from '../../../shared/basics/wording.ts';
import {
  overCapacityWarning,
  savesNothing,
  steadyNote,
} from '../../../shared/export/cost-wording.ts';
import { ITEM_COLUMNS } from '../../../shared/inputs/item-columns.ts';
import {
  certificateOf,
  NO_GAP_LABELS,
  gapText,
} from '../../../shared/planning/wording/certificate.ts';
import { about } from '../../../shared/planning/wording/phrases.ts';
import AppButton from '../../components/AppButton.vue';
import AppCallout from '../../components/AppCallout.vue';
import StatRow from '../../components/StatRow.vue';
import StatTile from '../../components/StatTile.vue';
import { useDataScreen } from '../../stores/data-screen.ts';
import { useScenarioStore } from '../../stores/scenario.ts';
import { useAutomaticBacktest, useBacktestStore } from './backtest/backtest-store.ts';
import ReplayStatus from './backtest/ReplayStatus.vue';
import { IF_STEADY, savingTile, verdictOf } from './wording.ts';

const { totals } = defineProps<{ totals: ScenarioTotals }>();
const emit = defineEmits<{ show: [only: 'skipped' | 'pinned']; backtest: [] }>();
const dataScreen = useDataScreen();
const scenario = useScenarioStore();
const format = computed(() => scenario.format);

const backtest = useBacktestStore();
useAutomaticBacktest();
const replayed = computed(() => {
  const { current } = backtest;
  if (!current?.promise) return undefined;
  const { promise } = current;
  const { percent } = format.value;
  return {
    cost: replayedCostText(current, totals.plannedCount, format.value),
    fillRate: `${percent(promise.fillRate.replayed)} replayed`,
    serviceLevel: `${percent(promise.serviceLevel.replayed)} replayed`,
  };
});
const staleCount = computed(() => scenario.planning?.staleCount ?? 0);
const verdict = computed(
  () => backtest.last && verdictOf(backtest.last.backtest.outcomes, format.value),
);

/** Stock on hand moves the orders, but no policy. */
const placeholders = computed(() =>
  scenario.current?.placeholders
    .filter((field) => field !== 'onHand')
    .map((field) => ITEM_COLUMNS[field].label.toLowerCase())
    .join(', '),
);

const savingNote = computed(() => {
  if (savesNothing(totals.yearly)) return 'over one supplier alone';
  const { cost, saving } = totals.yearly;
  const share = Math.abs(saving) / (cost + saving || 1);
  return `${format.value.percent(share, share < 0.01 ? 1 : 0)}  ${saving < 0 ? 'above' : 'below'} one supplier alone`;
});
</script>

<template>
  <section class="summary stack" aria-label="All items">
    <StatRow v-if="totals.plannedCount > 0">
      <StatTile
        label="Cost"
        :value="format.money(totals.yearly.cost)"
        unit="a year"
        :note="replayed?.cost ?? IF_STEADY"
        :hint="`Express premium, ${totals.yearly.orderingCost > 0 ? 'holding, shortages and ordering' : 'holding and shortages'}. The purchase bill at the cheaper price is the same under every policy.`"
      />
      <StatTile
        label="Saving"
        v-bind="savingTile(totals.yearly, format)"
        :note="savingNote"
        hint="Against buying each item from the better of its two suppliers alone"
      />
      <StatTile
        label="Fill rate"
        :value="format.percent(totals.fillRate)"
        :note="replayed?.fillRate ?? IF_STEADY"
        hint="Demand met from stock"
      />
      <StatTile
        label="Service level"
        :value="format.percent(totals.serviceLevel)"
        :note="replayed?.serviceLevel ?? IF_STEADY"
        :hint="`The share of ${scenario.period}s without a shortage. The quote weights items by their demand; the replay counts all alike.`"
      />
      <StatTile
        label="Express share"
        :value="format.percent(totals.expressShare)"
        note="of units bought"
      />
      <StatTile
        v-if="typeof totals.gap === 'number'"
        label="Proven within"
        :value="gapText(totals.gap, format)"
        note="of best, if demand is steady"
        hint="No policies can cost less by more than this, for steady demand at today’s level under the fitted models"
      />
      <StatTile
        v-else
        label="Certificate"
        value="None"
        :note="totals.gap === 'fault' ? 'a cost is below its bound' : NO_GAP_LABELS[totals.gap]"
        :hint="certificateOf(totals.gap, totals.yearly.cost, format)"
      />
      <StatTile
        v-if="verdict"
        :label="backtest.last?.stale ? 'Backtest (out of date)' : 'Backtest cost'"
        :value="verdict.margin"
        :tone="verdict.won && !backtest.last?.stale ? 'good' : 'warning'"
        note="against the textbook rule"
        :hint="verdict.text"
      />
      <div v-else class="untested">
        <span class="muted small">Backtest</span>
        <button class="link" @click="emit('backtest')">
          {{ backtest.isReplaying() ? 'Running…' : 'Test on past demand' }}
        </button>
      </div>
    </StatRow>
    <p v-else-if="staleCount > 0" class="awaited row muted">
      The totals appear as the items are planned.
    </p>

    <ReplayStatus v-if="totals.plannedCount > 0" />

    <AppCallout
      v-if="totals.skippedCount > 0 && totals.plannedCount + staleCount === 0"
      tone="warning"
    >
      No item can be planned yet. Most often the suppliers’ prices and lead times are missing: give
      them once, as defaults for all items.
      <template #actions>
        <AppButton variant="primary" @click="dataScreen.open('defaults')">Go to Data</AppButton>
      </template>
    </AppCallout>
    <AppCallout v-else-if="placeholders" tone="warning">
      These figures rest on placeholder defaults: {{ placeholders }}.
      <template #actions>
        <AppButton @click="dataScreen.open('defaults')">Set the defaults</AppButton>
      </template>
    </AppCallout>
    <ul class="remarks muted small">
      <li v-if="staleCount > 0" class="text-warning">
        These totals are not final: {{ countOf(staleCount, 'item', format) }} still to plan.
      </li>
      <li v-if="totals.skippedCount > 0" class="text-warning">
        Left out of the totals:
        <button class="link" @click="emit('show', 'skipped')">
          {{ countOf(totals.skippedCount, 'skipped item', format) }}
        </button>
      </li>
      <li v-if="totals.overCapacityCount > 0" class="text-warning">
        {{ overCapacityWarning(totals.overCapacityCount, format) }}
      </li>
      <li v-if="totals.yearly.pinCost > 0">
        <button class="link" @click="emit('show', 'pinned')">Pinned policies</button>
        cost {{ format.money(totals.yearly.pinCost) }} a year more than the recommended ones.
      </li>
      <li v-if="totals.yearly.limitsCost > 0">
        Minimum orders, multiples and capacities cost
        {{ format.money(totals.yearly.limitsCost) }} a year.
      </li>
      <li v-if="totals.yearly.purchaseOrderCost">
        Purchase orders cost {{ about(totals.yearly.purchaseOrderCost, format) }} a year on top.
      </li>
      <li v-if="totals.plannedCount > 0">
        Purchases of {{ format.money(totals.yearly.purchases) }} a year come on top. Average stock
        is worth {{ format.money(totals.stockValue) }}.
        {{ steadyNote(totals.hasClosures) }}
      </li>
    </ul>
  </section>
</template>

<style scoped>
.summary {
  flex: none;
  gap: var(--space-2);
  padding: 10px var(--space-4);
  border-bottom: 1px solid var(--border);
}

/* As tall as the tiles, so that the table stays put when they arrive. */
.awaited {
  height: 60px;
}

.untested {
  display: grid;
  align-content: start;
  justify-items: start;
  gap: 5px;
}

.remarks {
  display: flex;
  flex-wrap: wrap;
  gap: 0 var(--space-4);
  padding: 0;
  list-style: none;
}
</style>
