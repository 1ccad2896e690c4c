<script setup lang="ts">
import { computed, ref } from 'vue';
import type { OrderSummary } from '../../../../shared/api/contract.ts';
import { countOf } from '../../../../shared/basics/wording.ts';
import { call } from '../../../api/client.ts';
import AppButton from '../../../components/AppButton.vue';
import AppDialog from '../../../components/AppDialog.vue';
import { useNotices } from '../../../stores/notices.ts';
import { useScenarioStore } from '../../../stores/scenario.ts';
import PlanWarnings from '../PlanWarnings.vue';
import { orderTotal } from '../order-total.ts';
import { useOrdersStore } from '../orders-store.ts';
import SupplierChoice from './SupplierChoice.vue';

const { summary } = defineProps<{ summary: OrderSummary }>();
const emit = defineEmits<{ close: [] }>();
const scenario = useScenarioStore();
const orders = useOrdersStore();
const notices = useNotices();

const supplier = ref(orders.tab === 'lines' ? orders.supplier : undefined);
const names = computed(() => summary.suppliers.map(({ name }) => name));
const total = computed(() => orderTotal(summary, supplier.value));
const isMarking = ref(false);
const isReady = computed(() => !isMarking.value && total.value.lineCount > 0 && scenario.isPlanned);

async function mark(): Promise<void> {
  if (!isReady.value) return;
  isMarking.value = true;
  const request = { scenarioId: scenario.id, supplier: supplier.value };
  const placed = await notices.attempt(() => call('markOrdered', request));
  emit('close');
  if (!placed) return;
  const lines = countOf(placed.lineCount, 'line', scenario.format);
  notices.tell(`Marked ${lines} as ordered`, { undoable: true });
}
</script>

<template>
  <AppDialog
    title="Mark as ordered"
    description="Do this once the orders have been sent. Basesurge itself sends nothing."
    size="medium"
    @update:open="emit('close')"
    @submit="mark"
  >
    <SupplierChoice v-model="supplier" :names="names" />
    <p>
      <strong>
        {{ countOf(total.lineCount, 'line', scenario.format) }} worth
        {{ scenario.format.money(total.value) }}
      </strong>
      will count as open orders, so that planning again does not order the same goods twice. You can
      still export them, under Placed plans.
    </p>
    <PlanWarnings :skipped-count="summary.skippedCount" />
    <template #footer>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton type="submit" variant="primary" :disabled="!isReady">Mark as ordered</AppButton>
    </template>
  </AppDialog>
</template>
