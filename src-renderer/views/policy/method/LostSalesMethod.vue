<script setup lang="ts">
defineProps<{ hasTwoSuppliers: boolean }>();
</script>

<template>
  <section class="stack">
    <h3>The cost of a policy</h3>
    <p>
      Where sales are lost, the policies are tuned and costed by simulation. With mean closing stock
      m, mean orders s from all suppliers and r from the slower one, the mean cost is
    </p>
    <p class="formula">c(s − r) + p(μ − s) + h·m</p>
    <h3>The certificate</h3>
    <p>
      Stock is never negative, so selling s takes some stock. No policy costs less than the least
      value of that cost, over 0&nbsp;≤&nbsp;r&nbsp;≤&nbsp;s&nbsp;≤&nbsp;μ and all m for which
    </p>
    <p class="formula">
      W<sub>L+1</sub>(m; r) ≤ m<br />
      <template v-if="hasTwoSuppliers">
        W<sub>L₀+1</sub>(m; s) ≤ m<br />
        E W<sub>n</sub>(m + (L₀ + 1)s − Λ; r) ≤ m<br />
      </template>
      W<sub>0</sub>(x; a) = x⁺, &emsp; W<sub>k</sub>(x; a) = max(x, E W<sub>k−1</sub>(x + a − D; a))
    </p>
    <p v-if="!hasTwoSuppliers">With one supplier, s = r.</p>
    <p>
      The certificate divides the policy’s cost, plus two standard errors, by this bound. It holds
      for the fitted model with steady demand. Real demand moves, which is what the backtest is for.
    </p>
  </section>
</template>
