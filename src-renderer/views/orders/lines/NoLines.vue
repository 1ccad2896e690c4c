<script setup lang="ts">
import { CircleCheck, Hourglass, PackageCheck } from '@lucide/vue';
import { computed } from 'vue';
import {
  nextOrderSentence,
  type NextPurchaseOrder,
} from '../../../../shared/planning/suppliers/next-purchase-orders.ts';
import AppButton from '../../../components/AppButton.vue';
import EmptyState from '../../../components/EmptyState.vue';
import SourceMark from '../../../components/SourceMark.vue';
import { useDataScreen } from '../../../stores/data-screen.ts';
import { useScenarioStore } from '../../../stores/scenario.ts';
import NoMatch from '../NoMatch.vue';
import { useOrdersStore } from '../orders-store.ts';

const { nextOrders } = defineProps<{ isPlaced: boolean; nextOrders: NextPurchaseOrder[] }>();
const dataScreen = useDataScreen();
const scenario = useScenarioStore();
const orders = useOrdersStore();

const MOST_NAMED = 4;
const coming = computed(() =>
  nextOrders.slice(0, MOST_NAMED).map((order) => ({
    ...order,
    text: nextOrderSentence(order, scenario.format),
  })),
);
</script>

<template>
  <NoMatch v-if="orders.search" />
  <EmptyState v-else-if="scenario.planning?.staleCount" title="No lines so far" :icon="Hourglass">
    They appear here as the items are planned.
  </EmptyState>
  <EmptyState v-else-if="isPlaced" title="Everything is ordered" :icon="PackageCheck">
    The lines now count as open orders. Next {{ scenario.period }}, import the new demand, stock and
    open orders under Data.
    <span v-for="({ supplier, source, text }, place) in coming" :key="place" class="next">
      <SourceMark :source="source" /> <strong>{{ supplier }}.</strong> {{ text }}
    </span>
    <template #actions>
      <AppButton @click="orders.tab = 'placed'">See what was placed</AppButton>
    </template>
  </EmptyState>
  <EmptyState v-else :title="`Nothing to order this ${scenario.period}`" :icon="CircleCheck">
    Each planned item has enough on hand and on order,
    {{
      coming.length > 0
        ? 'is cheaper to order later, or must wait for its supplier’s next order date'
        : 'or is cheaper to order later'
    }}. If that is a surprise, check the stock and the open orders.
    <span v-for="({ supplier, source, text }, place) in coming" :key="place" class="next">
      <SourceMark :source="source" /> <strong>{{ supplier }}.</strong> {{ text }}
    </span>
    <template #actions
      ><AppButton @click="dataScreen.open('items')">See the stock</AppButton></template
    >
  </EmptyState>
</template>

<style scoped>
.next {
  display: block;
  margin-top: var(--space-2);
  color: var(--text);
}
</style>
