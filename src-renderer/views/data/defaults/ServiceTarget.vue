<script setup lang="ts">
import { computed } from 'vue';
import type { ItemEdit, Scenario } from '../../../../shared/api/contract.ts';
import { hasTarget, isDemandLost } from '../../../../shared/inputs/item-defaults.ts';
import { DEFAULTS_ITEM, type ItemField } from '../../../../shared/inputs/item-settings.ts';
import { call } from '../../../api/client.ts';
import SelectField from '../../../components/SelectField.vue';
import { useNotices } from '../../../stores/notices.ts';
import { useScenarioStore } from '../../../stores/scenario.ts';
import ReplayStatus from '../../policy/backtest/ReplayStatus.vue';
import AlternativeField from './AlternativeField.vue';
import { lostSalesSentence } from './default-sentences.ts';

const { current, implied } = defineProps<{ current: Scenario; implied?: string }>();

const scenario = useScenarioStore();
const notices = useNotices();

const OUTCOMES = [
  { value: false, label: 'customers wait' },
  { value: true, label: 'the sale is lost' },
];
const WHEN_WAITING: ItemField[] = ['serviceLevel', 'fillRate', 'backorderCost'];
const WHEN_LOST: ItemField[] = ['serviceLevel', 'fillRate', 'lostSaleCost', 'sellingPrice'];

const isLost = computed(() => isDemandLost(current.defaults));
const goesByPrice = computed(() => {
  const { defaults, targetIsMadeUp, itemsCostedByPrice, itemCount } = current;
  const isEveryItem = targetIsMadeUp && itemCount > 0 && itemsCostedByPrice === itemCount;
  return isLost.value && (isEveryItem || !hasTarget(defaults));
});
const sentence = computed(() => {
  if (isLost.value) return lostSalesSentence(current, scenario.format);
  return hasTarget(current.defaults) ? implied : 'While it is empty, each item needs its own.';
});

function edit(change: Omit<ItemEdit, 'item'>): void {
  const edits = [{ item: DEFAULTS_ITEM, ...change }];
  call('editItems', { scenarioId: current.id, edits }).catch(notices.report);
}

function chooseOutcome(lost?: boolean): void {
  if (lost) return edit({ set: { unmetDemand: 'lost' } });
  // Emptying a cost that is not set would confirm a placeholder service level.
  const hasCost = current.defaults.lostSaleCost !== undefined;
  edit({ clear: hasCost ? ['unmetDemand', 'lostSaleCost'] : ['unmetDemand'] });
}

/** Prices are mostly given item by item, so there may be nothing to type that ends the old target. */
function chooseTarget(field: ItemField): void {
  if (field !== 'sellingPrice') return;
  edit({ set: { unmetDemand: 'lost' }, clear: ['serviceLevel', 'fillRate', 'lostSaleCost'] });
}
</script>

<template>
  <div class="heading row">
    <h2>Service target</h2>
    <span class="spacer" />
    <SelectField
      inline
      label="When out of stock,"
      :options="OUTCOMES"
      :model-value="isLost"
      @update:model-value="chooseOutcome"
    />
  </div>
  <AlternativeField
    :key="String(isLost)"
    label="Kind of service target"
    :current="current"
    :fields="isLost ? WHEN_LOST : WHEN_WAITING"
    :in-force="goesByPrice ? 'sellingPrice' : undefined"
    :implied="sentence"
    @choose="chooseTarget"
  />
  <ReplayStatus v-if="current.history" class="replay" />
</template>

<style scoped>
.heading,
.replay {
  grid-column: 1 / -1;
}
</style>
