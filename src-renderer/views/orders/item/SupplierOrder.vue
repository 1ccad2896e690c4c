<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import type { ItemPlan } from '../../../../shared/planning/item-plan.ts';
import { nextLineSentence } from '../../../../shared/planning/suppliers/next-purchase-orders.ts';
import type { Source } from '../../../../shared/supply/suppliers.ts';
import NumberField from '../../../components/NumberField.vue';
import SourceMark from '../../../components/SourceMark.vue';
import { useScenarioStore } from '../../../stores/scenario.ts';
import { overrideOrder } from '../override-order.ts';

const { plan, source } = defineProps<{ plan: ItemPlan; source: Source }>();
const scenario = useScenarioStore();
const terms = computed(() => plan.suppliers[source]);
const line = computed(() => plan.orders.find((order) => order.source === source));
const leftOut = computed(() => plan.leftOut.find((order) => order.source === source));
const next = computed(() => plan.nextOrders.find((order) => order.source === source));

const field = useTemplateRef('field');

async function change(typed: number | undefined): Promise<void> {
  const before = { item: plan.item, source, quantity: 0, ...line.value };
  if (!(await overrideOrder(before, typed))) field.value?.showValue();
}

const when = computed(() => {
  const { format, period } = scenario;
  if (!line.value && next.value) return `no order this ${period}`;
  if (!line.value) return `takes ${format.periods(terms.value?.leadTime ?? 0, period)}`;
  const { orderDate, dueDate } = line.value;
  const placed =
    orderDate === scenario.current?.planDate ? '' : `order ${format.dayAndMonth(orderDate)}, `;
  return `${placed}due ${format.dayAndMonth(dueDate)}`;
});
</script>

<template>
  <div v-if="terms" class="order">
    <p class="row">
      <SourceMark :source="source" />
      <span class="truncate" :title="terms.name">{{ terms.name }}</span>
      <span class="terms muted small"
        >{{ scenario.format.price(terms.unitPrice) }} · {{ when }}</span
      >
    </p>
    <NumberField
      ref="field"
      :model-value="line?.quantity ?? 0"
      :label="`Units to order from ${terms.name}`"
      hide-label
      unit="units"
      :min="0"
      @update:model-value="change"
    />
    <p v-if="line" class="reason muted small">
      {{ line.reason }}
      <button v-if="line.suggested !== undefined" class="link" @click="change(undefined)">
        Go back to {{ scenario.format.number(line.suggested, 4) }}
      </button>
    </p>
    <p v-else-if="leftOut" class="reason muted small">{{ leftOut.reason }}</p>
    <p v-if="next" class="reason muted small">{{ nextLineSentence(next, scenario.format) }}</p>
  </div>
</template>

<style scoped>
.order {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 128px;
  gap: 0 var(--space-3);
  align-items: center;
}

.terms {
  flex: none;
}

.reason {
  grid-column: 1 / -1;
  padding-left: var(--space-4);
}
</style>
