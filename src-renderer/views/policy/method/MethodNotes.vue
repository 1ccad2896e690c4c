<script setup lang="ts">
import { computed } from 'vue';
import { otherCostParts } from '../../../../shared/export/cost-wording.ts';
import type { ItemPlan } from '../../../../shared/planning/item-plan.ts';
import { isUnderConditions } from '../../../../shared/planning/suppliers/conditions.ts';
import { POLICIES } from '../../../../shared/policy/policies/policies.ts';
import { losesSales } from '../../../../shared/simulation/costs.ts';
import { policyOptions, unitsOf } from '../../../components/labels.ts';
import { useScenarioStore } from '../../../stores/scenario.ts';
import BackorderMethod from './BackorderMethod.vue';
import ConditionsMethod from './ConditionsMethod.vue';
import LostSalesMethod from './LostSalesMethod.vue';

const { plan } = defineProps<{ plan: ItemPlan }>();
const { format, period } = useScenarioStore();
const isLost = computed(() => losesSales(plan.shortage));

const symbols = computed(() => {
  const [slow, fast] = Object.values(plan.suppliers).sort((a, b) => b.leadTime - a.leadTime);
  const leadTime = ({ leadTime } = slow): string => format.periods(leadTime, period);
  return [
    ['D, μ', `Demand of one ${period}, and its mean`, unitsOf(plan.demand.mean, format)],
    ['L', 'The longer lead time', leadTime(slow)],
    ['L₀', 'The shorter lead time; n = L − L₀', leadTime(fast)],
    ['c', 'Premium a unit', fast ? format.price(fast.landedCost - slow.landedCost) : '–'],
    ['h', `Holding cost a unit a ${period}`, format.price(plan.holdingCost)],
    plan.shortage.lostSaleCost === undefined
      ? ['b', `Backorder cost a unit a ${period}`, format.price(plan.shortage.backorderCost)]
      : ['p', 'Cost of a lost sale, a unit', format.price(plan.shortage.lostSaleCost)],
    ['Λ', `Demand over L₀ + 1 ${period}s`, ''],
  ];
});
</script>

<template>
  <div class="method">
    <section class="stack">
      <h3>The model</h3>
      <p>
        Each {{ period }}: order, receive, meet demand, then pay for what is left or short. Demand
        that cannot be met {{ isLost ? 'is lost' : 'waits' }}. Cost means premium,
        {{ otherCostParts([plan]) }}; the purchase bill at the cheaper price is the same under every
        policy, so no saving or percentage includes it.
      </p>
      <table class="plain-table" aria-label="Symbols, with their values for this item">
        <tbody>
          <tr v-for="[symbol, meaning, value] in symbols" :key="symbol">
            <th scope="row">{{ symbol }}</th>
            <td>{{ meaning }}</td>
            <td class="figure">{{ value }}</td>
          </tr>
        </tbody>
      </table>
      <h3>Today’s orders</h3>
      <p>
        The rule is tuned for steady demand, and the cost and the certificate are its own. Today’s
        orders look ahead from the real stock and open orders: other quantities are played through
        the same simulated futures, with a rule taking over afterwards. They replace the rule’s only
        where the saving is clear. A pinned policy follows its rule alone.
      </p>
      <h3>The policies</h3>
      <p v-for="{ value, label } in policyOptions(isLost)" :key="value">
        <strong>{{ label }}.</strong> {{ POLICIES[value].meaning }}
      </p>
    </section>
    <ConditionsMethod v-if="isUnderConditions(plan)" :plan="plan" />
    <LostSalesMethod
      v-else-if="isLost"
      :has-two-suppliers="Object.keys(plan.suppliers).length > 1"
    />
    <BackorderMethod v-else :plan="plan" />
  </div>
</template>

<style scoped>
.method {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 560px));
  align-content: start;
  gap: var(--space-5);
}

.stack {
  gap: var(--space-2);
}

.method :deep(h3:not(:first-child)) {
  margin-top: var(--space-2);
}

th {
  white-space: nowrap;
}

.method :deep(.formula) {
  padding: var(--space-2) var(--space-3);
  border-radius: var(--radius);
  background: var(--surface-sunken);
}

.method :deep(:is(sub, sup)) {
  line-height: 0;
}

@container detail (width < 700px) {
  .method {
    grid-template-columns: minmax(0, 1fr);
  }
}
</style>
