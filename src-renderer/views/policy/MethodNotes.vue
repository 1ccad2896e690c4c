<script setup lang="ts">
import { computed } from 'vue';
import type { ItemPlan } from '../../../shared/planning/item-plan.ts';
import { POLICIES, POLICY_LABELS, POLICY_NAMES } from '../../../shared/policy/policies/policies.ts';
import { useQuery } from '../../api/use-query.ts';
import { unitsOf } from '../../components/labels.ts';
import { useScenarioStore } from '../../stores/scenario.ts';

const { plan } = defineProps<{ plan: ItemPlan }>();
const { id: scenarioId, format, period } = useScenarioStore();
const curves = useQuery('policyCurves', () => ({ scenarioId, item: plan.item }), { on: 'inputs' });
const theorem = computed(() => (curves.loading ? undefined : curves.data?.theorem));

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
        Each {{ period }}: order, receive, meet demand, then pay for what is left or owed. Demand
        that cannot be met waits. Cost means premium, holding and backorders; the purchase bill at
        the cheaper price is the same under every policy, so no saving or percentage includes it.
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
      <h3>The policies</h3>
      <p v-for="name in POLICY_NAMES" :key="name">
        <strong>{{ POLICY_LABELS[name] }}.</strong> {{ POLICIES[name].meaning }}
      </p>
    </section>
    <section class="stack">
      <h3>Tailored base-surge</h3>
      <p>With standing order r and top-up level S, the cost a {{ period }} is exactly</p>
      <p class="formula">c(μ − r) + E[ h(S + O − Λ)⁺ + b(Λ − S − O)⁺ ]</p>
      <p>
        where O, the stock above the top-up level, has the stationary distribution of O′ = (O + r −
        D)⁺. It does not depend on L. Where a policy has no such formula, its cost is simulated.
      </p>
      <h3>The certificate</h3>
      <p>No policy costs less than the least value, over 0 ≤ r ≤ μ and all m, of</p>
      <p class="formula">
        c(μ − r) + (h + b)·E W<sub>n</sub>(m − Λ) − b(m − (L₀ + 1)μ)<br />
        W<sub>0</sub>(x) = x⁺, &emsp; W<sub>k</sub>(x) = max(x, E W<sub>k−1</sub>(x + r − D))
      </p>
      <p>
        The certificate divides the policy’s cost, plus two standard errors where it is simulated,
        by this bound, or by the exact optimum where that is known. It holds for the fitted model
        with steady demand. Real demand moves, which is what the backtest is for.
      </p>
      <h3>Xin and Goldberg’s theorem</h3>
      <p>
        Theorem 1 of “Asymptotic optimality of Tailored Base-Surge policies in dual-sourcing
        inventory systems” puts the best such policy within a share ε of the optimum once
      </p>
      <p class="formula">L &gt; ε<sub>0</sub><sup>−2</sup> + Y<sub>0</sub>·ε<sup>−2</sup></p>
      <p>
        where ε<sub>0</sub> and Y<sub>0</sub> depend on demand and costs.
        <template v-if="theorem">
          For this item and ε = {{ format.percent(theorem.tolerance, 0) }}, that is about
          <strong
            >10<sup>{{ Math.round(theorem.log10Periods) }}</sup> {{ period }}s</strong
          >.
        </template>
        The bound above comes from the same argument, and is of use at real lead times.
      </p>
    </section>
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

h3:not(:first-child) {
  margin-top: var(--space-2);
}

th {
  white-space: nowrap;
}

.formula {
  padding: var(--space-2) var(--space-3);
  border-radius: var(--radius);
  background: var(--surface-sunken);
}

sub,
sup {
  line-height: 0;
}

@container detail (width < 700px) {
  .method {
    grid-template-columns: minmax(0, 1fr);
  }
}
</style>
