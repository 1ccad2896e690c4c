<script setup lang="ts">
import { computed } from 'vue';
import { countOf } from '../../shared/basics/wording.ts';
import { call } from '../api/client.ts';
import { useNotices } from '../stores/notices.ts';
import { useScenarioStore } from '../stores/scenario.ts';
import AppButton from './AppButton.vue';

const scenario = useScenarioStore();
const notices = useNotices();

const count = computed(() => scenario.current?.overdueOrderCount ?? 0);
const orders = computed(() => countOf(count.value, 'overdue order', scenario.format));

function receive(): Promise<unknown> {
  return notices.attempt(() => call('receiveOverdueOrders', { scenarioId: scenario.id }), {
    done: `Closed ${orders.value}. Stock on hand must already include the goods.`,
    undoable: true,
  });
}
</script>

<template>
  <AppButton
    v-if="count > 0"
    title="Takes them off the open orders. Stock on hand must already include them."
    @click="receive"
  >
    Close {{ orders }} as received
  </AppButton>
</template>
