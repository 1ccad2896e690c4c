<script setup lang="ts">
import { computed } from 'vue';
import type { ItemPlan } from '../../../../shared/planning/item-plan.ts';
import { conditionsOf } from '../../../../shared/planning/suppliers/conditions.ts';
import { useScenarioStore } from '../../../stores/scenario.ts';

const { plan } = defineProps<{ plan: ItemPlan }>();
const { period } = useScenarioStore();
const conditions = computed(() => conditionsOf([plan]));
</script>

<template>
  <section class="stack">
    <h3>The suppliers’ conditions</h3>
    <p v-if="conditions.calendar">
      <strong>Order calendar.</strong> The supplier takes orders on its order dates only, so each
      order must cover demand until the next one arrives. A standing order, an order limit and a
      capacity are then for one order, not one {{ period }}.
    </p>
    <p v-if="conditions.lateness">
      <strong>Late deliveries.</strong> Each order is delayed as a whole, independently of the
      others, so a later order can overtake it. The rule learns of a delay only when the order fails
      to arrive.
    </p>
    <p v-if="conditions.orderCost">
      <strong>Order cost.</strong> It is paid in each {{ period }} in which this item is ordered
      from that supplier. The rule waits until the inventory position is at or below a reorder point
      s, and then orders up to the level S.
    </p>
    <p>
      The policies are tuned and costed by simulation under these conditions. Xin and Goldberg’s
      formula and theorem are for suppliers without them.
    </p>
    <h3>The certificate</h3>
    <p>
      It divides the policy’s cost, plus two standard errors, by a cost that no policy can beat.
      That bound leaves out any condition for which it is not proved, so it stays valid but can be
      loose: a wide gap need not mean a poor rule.
    </p>
    <p>
      It holds for the fitted model with steady demand, and does not cover today’s stock or a
      supplier’s closures. Today’s orders allow for both.
    </p>
  </section>
</template>
