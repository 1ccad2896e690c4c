<script setup lang="ts">
import { computed, watchEffect } from 'vue';
import type { OrderSummary } from '../../../shared/api/contract.ts';
import { countOf } from '../../../shared/basics/wording.ts';
import { nextOrderSentence } from '../../../shared/planning/suppliers/next-purchase-orders.ts';
import { about } from '../../../shared/planning/wording/phrases.ts';
import SourceMark from '../../components/SourceMark.vue';
import { useScenarioStore } from '../../stores/scenario.ts';
import { useSuppliersStore } from '../suppliers/suppliers-store.ts';
import { orderTotal } from './order-total.ts';
import { useOrdersStore } from './orders-store.ts';

const props = defineProps<{ summary: OrderSummary }>();
const scenario = useScenarioStore();
const orders = useOrdersStore();
const suppliers = useSuppliersStore();

const tiles = computed(() => [
  { name: undefined, source: undefined, orderDate: undefined, ...orderTotal(props.summary) },
  // By name, so that no tile moves when a quantity changes.
  ...props.summary.suppliers.toSorted((a, b) => a.name.localeCompare(b.name)),
]);

function show(supplier?: string): void {
  orders.supplier = supplier;
  orders.tab = 'lines';
}

/** One stop for Tab however many suppliers there are, and the arrow keys within. */
function step({ key, target }: KeyboardEvent): void {
  const { previousElementSibling, nextElementSibling } = target as HTMLElement;
  const next = key === 'ArrowLeft' ? previousElementSibling : nextElementSibling;
  (next as HTMLElement | null)?.focus();
}

// A supplier whose lines have all been ordered has no tile left to say that it is the filter.
watchEffect(() => {
  if (!tiles.value.some(({ name }) => name === orders.supplier)) orders.supplier = undefined;
});
</script>

<template>
  <div
    class="tiles"
    role="toolbar"
    aria-label="To order now, by supplier"
    @keydown.left.right.prevent="step"
  >
    <button
      v-for="{ name, source, orderDate, lineCount, value } in tiles"
      :key="name ?? ''"
      class="tile"
      :aria-pressed="orders.tab === 'lines' && orders.supplier === name"
      :tabindex="orders.supplier === name ? 0 : -1"
      @click="show(name)"
    >
      <span class="name row muted small">
        <SourceMark v-if="source" :source="source" />
        <span class="truncate" :title="name">{{ name ?? 'To order now' }}</span>
        <span v-if="orderDate && orderDate !== scenario.current?.planDate" class="date">
          · order on {{ scenario.format.dayAndMonth(orderDate) }}
        </span>
      </span>
      <span class="amount">
        <strong>{{ scenario.format.money(value) }}</strong>
        {{ ' ' }}
        <span class="muted small">{{ countOf(lineCount, 'line', scenario.format) }}</span>
      </span>
    </button>
    <button
      v-for="order in summary.nextOrders"
      :key="`${order.source} ${order.supplier}`"
      class="tile later"
      tabindex="-1"
      :title="nextOrderSentence(order, scenario.format)"
      @click="suppliers.show(order.supplier, order.source)"
    >
      <span class="name row muted small">
        <SourceMark :source="order.source" />
        <span class="truncate">{{ order.supplier }}</span>
        <span class="date">· {{ order.closure ? 'closed, next' : 'next order' }}</span>
      </span>
      <span class="amount">
        <strong>{{ scenario.format.dayAndMonth(order.orderDate) }}</strong>
        {{ ' ' }}
        <span class="muted small">
          {{ order.lineCount > 0 ? about(order.value, scenario.format) : 'probably nothing' }}
        </span>
      </span>
    </button>
  </div>
</template>

<style scoped>
.tiles {
  display: flex;
  gap: var(--space-2);
  overflow-x: auto;
}

.tile {
  display: grid;
  flex: 1 0 auto;
  max-width: 260px;
  padding: 5px var(--space-3);
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: none;
  text-align: left;
  cursor: pointer;
}

.later {
  border-color: var(--border-strong);
  border-style: dashed;
}

.date {
  flex: none;
}

.tile:hover {
  background: var(--surface-hover);
}

.tile[aria-pressed='true'] {
  border-color: var(--accent);
  background: var(--surface-selected);
}

.name {
  gap: 6px;
}

.amount {
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}

.amount strong {
  margin-right: 2px;
  font-size: var(--text-large);
}
</style>
