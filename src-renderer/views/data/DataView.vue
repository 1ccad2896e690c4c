<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue';
import { storeToRefs } from 'pinia';
import { computed, type Component } from 'vue';
import type { Scenario } from '../../../shared/api/contract.ts';
import { countOf } from '../../../shared/basics/wording.ts';
import { INPUT_TABLES, type TableKind } from '../../../shared/inputs/tables.ts';
import AppBadge from '../../components/AppBadge.vue';
import AppTabs from '../../components/AppTabs.vue';
import ScreenLayout from '../../components/ScreenLayout.vue';
import { useDataScreen } from '../../stores/data-screen.ts';
import { useScenarioStore } from '../../stores/scenario.ts';
import DefaultsTab from './defaults/DefaultsTab.vue';
import HistoryTab from './history/HistoryTab.vue';
import ImportedTab from './ImportedTab.vue';
import ItemsTab from './items/ItemsTab.vue';
import CustomerOrdersTab from './open-orders/CustomerOrdersTab.vue';
import OpenOrdersTab from './open-orders/OpenOrdersTab.vue';
import ReceiptsTab from './suppliers/ReceiptsTab.vue';
import SuppliersTab from './suppliers/SuppliersTab.vue';

const scenario = useScenarioStore();
const { tab } = storeToRefs(useDataScreen());
const current = computed(() => scenario.current);

if (current.value?.itemCount === 0 && tab.value !== 'defaults') tab.value = 'history';

interface Tab {
  component: Component;
  props?: object;
  count?(scenario: Scenario): number;
  /** Most plans do without it, so it is listed only while it has rows or is open. */
  isOptional?: boolean;
}

/** In their order on screen. null for a table that is shown as part of another. */
const TABS: Record<'defaults' | TableKind, Tab | null> = {
  history: { component: HistoryTab },
  defaults: { component: DefaultsTab },
  items: { component: ItemsTab, count: ({ itemCount }) => itemCount },
  suppliers: { component: SuppliersTab, count: ({ suppliers }) => suppliers.length },
  'open-orders': { component: OpenOrdersTab, count: ({ openOrderCount }) => openOrderCount },
  receipts: { component: ReceiptsTab, count: ({ receiptCount }) => receiptCount, isOptional: true },
  forecast: {
    component: ImportedTab,
    props: { kind: 'forecast' },
    count: ({ forecastItemCount }) => forecastItemCount,
    isOptional: true,
  },
  'customer-orders': {
    component: CustomerOrdersTab,
    count: ({ customerOrderCount }) => customerOrderCount,
    isOptional: true,
  },
  promotions: {
    component: ImportedTab,
    props: { kind: 'promotions' },
    count: ({ importedPromotionCount }) => importedPromotionCount,
    isOptional: true,
  },
  'stock-outs': null,
};

const tabs = computed(() =>
  (Object.keys(TABS) as (keyof typeof TABS)[]).flatMap((value) => {
    const shown = TABS[value];
    if (!shown) return [];
    const count = current.value && shown.count?.(current.value);
    if (shown.isOptional && !count && tab.value !== value) return [];
    return {
      value,
      label: value === 'defaults' ? 'Defaults' : INPUT_TABLES[value].label,
      count: typeof count === 'number' ? scenario.format.number(count) : undefined,
      component: shown.component,
      props: shown.props,
    };
  }),
);
</script>

<template>
  <ScreenLayout v-if="current" title="Data" subtitle="What the plan is made from">
    <AppTabs v-model="tab" label="Data" :tabs="tabs">
      <template
        v-if="current.itemCount > 0 && current.placeholders.length > 0 && tab !== 'defaults'"
        #actions
      >
        <template v-if="current.placeholders.join() === 'onHand'">
          <AppBadge tone="warning" :icon="TriangleAlert"
            >Stock counts as 0 until you enter it</AppBadge
          >
          <button v-if="tab !== 'items'" class="link" @click="tab = 'items'">
            Enter the stock
          </button>
        </template>
        <template v-else>
          <AppBadge tone="warning" :icon="TriangleAlert">
            The plan rests on
            {{ countOf(current.placeholders.length, 'made-up figure', scenario.format) }}
          </AppBadge>
          <button class="link" @click="tab = 'defaults'">Type in your own</button>
        </template>
      </template>
      <template v-for="{ value, component, props } in tabs" :key="value" #[value]>
        <component :is="component" :current="current" v-bind="props" />
      </template>
    </AppTabs>
  </ScreenLayout>
</template>
