<script setup lang="ts">
import { computed } from 'vue';
import type { ItemPlan } from '../../../../shared/planning/item-plan.ts';
import { useQuery } from '../../../api/use-query.ts';
import { useScenarioStore } from '../../../stores/scenario.ts';

const { plan } = defineProps<{ plan: ItemPlan }>();
const { id: scenarioId, format, period } = useScenarioStore();
const curves = useQuery(
  'policyCurves',
  () => (plan.isOverCapacity ? null : { scenarioId, item: plan.item }),
  { on: 'inputs' },
);
const theorem = computed(() => (curves.loading ? undefined : curves.data?.theorem));
</script>

<template>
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
      The certificate divides the policy’s cost, plus two standard errors where it is simulated, by
      this bound, or by the exact optimum where that is known. It holds for the fitted model with
      steady demand. Real demand moves, which is what the backtest is for.
    </p>
    <h3>Xin and Goldberg’s theorem</h3>
    <p>
      Theorem 1 of “Asymptotic optimality of Tailored Base-Surge policies in dual-sourcing inventory
      systems” puts the best such policy within a share ε of the optimum once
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
</template>
