<script setup lang="ts">
import { computed } from 'vue';
import { intervalText } from '../../../shared/planning/suppliers/conditions.ts';
import type { OrderInterval } from '../../../shared/planning/suppliers/order-interval.ts';
import { choiceLabel, intervalAdvice } from '../../../shared/planning/suppliers/page-wording.ts';
import type { RolePage } from '../../../shared/planning/suppliers/supplier-page.ts';
import { call } from '../../api/client.ts';
import AppBadge from '../../components/AppBadge.vue';
import AppButton from '../../components/AppButton.vue';
import { focusScreen } from '../../components/focus.ts';
import { useNotices } from '../../stores/notices.ts';
import { useScenarioStore } from '../../stores/scenario.ts';
import { changeText } from '../policy/wording.ts';

const { supplier, role, interval } = defineProps<{
  supplier: string;
  role: RolePage;
  interval: OrderInterval;
}>();
const { id: scenarioId, format, period } = useScenarioStore();
const notices = useNotices();

const presentCost = computed(
  () => interval.choices.find(({ orderEvery }) => orderEvery === interval.present)?.yearlyCost ?? 0,
);
const money = computed(() => format.moneyLike(presentCost.value));
/** The recommendation, where the plan does not follow it yet. */
const advised = computed(() =>
  interval.recommended === interval.present ? undefined : interval.recommended,
);

function adopt(orderEvery: number): void {
  // The button goes with the advice.
  focusScreen();
  const request = { scenarioId, supplier, source: role.source, orderEvery };
  void notices.attempt(() => call('adoptOrderInterval', request), {
    done: `Orders now go to ${supplier} ${intervalText(orderEvery, period, format)}`,
    undoable: true,
  });
}
</script>

<template>
  <section>
    <div class="row">
      <div class="spacer">
        <h3>Order interval</h3>
        <p :class="{ muted: !advised }">{{ intervalAdvice(interval, period, format) }}</p>
      </div>
      <AppButton v-if="advised" variant="primary" @click="adopt(advised)">
        Order {{ intervalText(advised, period, format) }}
      </AppButton>
    </div>
    <table class="plain-table" aria-label="Yearly cost of each order interval">
      <thead>
        <tr>
          <th>Interval</th>
          <th class="figure">Orders<br />a year</th>
          <template v-if="role.orderCost > 0">
            <th class="figure">Their cost<br />a year</th>
            <th class="figure">Items’ cost<br />a year</th>
          </template>
          <th class="figure">{{ role.orderCost > 0 ? 'In all' : 'Items’ cost' }}<br />a year</th>
          <th class="figure">Against<br />now</th>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="choice in interval.choices"
          :key="choice.orderEvery"
          :class="{ chosen: choice.orderEvery === interval.present }"
        >
          <th scope="row">
            {{ choiceLabel(choice, period, format) }}
            <AppBadge v-if="choice.orderEvery === interval.present" tone="accent">Now</AppBadge>
            <AppBadge v-if="choice.orderEvery === interval.recommended" tone="good"
              >Recommended</AppBadge
            >
          </th>
          <td class="figure">{{ format.number(choice.purchaseOrders, 0) }}</td>
          <template v-if="role.orderCost > 0">
            <td class="figure">{{ money(choice.ordersCost) }}</td>
            <td class="figure">{{ money(choice.itemsCost) }}</td>
          </template>
          <td class="figure">{{ money(choice.yearlyCost) }}</td>
          <td class="figure">{{ changeText(choice.yearlyCost - presentCost, money) }}</td>
        </tr>
      </tbody>
    </table>
    <p v-if="advised || interval.scalesCapacity" class="note muted small">
      <template v-if="advised"
        >This is advice: the plan does not follow it until you adopt it.
      </template>
      <template v-if="interval.scalesCapacity">
        Capacities follow the interval, here and once you adopt one.
      </template>
    </p>
  </section>
</template>

<style scoped>
table,
.note {
  margin-top: var(--space-2);
}
</style>
