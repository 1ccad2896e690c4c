<script setup lang="ts">
import type { Comparison } from '../../../shared/api/contract.ts';
import type { Format } from '../../../shared/basics/format.ts';
import { POLICY_ACTIONS, policyTitle } from '../../../shared/policy/policies/policies.ts';
import { useScenarioStore } from '../../stores/scenario.ts';
import ComparedFigure from './ComparedFigure.vue';
import { differenceOf, withPurchases, type Difference } from './outcomes.ts';

type Result = Comparison['movers'][number]['results'][number];

const { format } = defineProps<{ comparison: Comparison; format: Format }>();
const scenario = useScenarioStore();

function costDifference(base: Result, result: NonNullable<Result>): Difference | undefined {
  const measure = { kind: 'money', better: 'lower' } as const;
  return base
    ? differenceOf(measure, withPurchases(base), withPurchases(result), format)
    : undefined;
}
</script>

<template>
  <section>
    <h2>Items that moved most <span class="muted small">cost with purchases, a year</span></h2>
    <table
      v-if="comparison.movers.length > 0"
      class="plain-table"
      aria-label="Items that moved most"
    >
      <thead>
        <tr>
          <th scope="col">Item</th>
          <th v-for="{ id, name } in comparison.scenarios" :key="id" class="figure" scope="col">
            <div class="over-value truncate">{{ name }}</div>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ item, description, results } in comparison.movers" :key="item">
          <th scope="row">
            <button class="link truncate" @click="scenario.showItem(item, 'policy')">
              {{ item }}
            </button>
            <div class="muted small truncate" :title="description">{{ description }}</div>
          </th>
          <td v-for="(result, index) in results" :key="index" class="figure">
            <template v-if="result">
              <ComparedFigure
                :value="format.money(withPurchases(result))"
                :difference="costDifference(results[0], result)"
              />
              <div class="over-value policy muted small" :title="policyTitle(result.policy)">
                {{ POLICY_ACTIONS[result.policy] }} ·
                {{ format.percent(result.expressShare, 0) }} express
              </div>
            </template>
            <span v-else class="muted">not planned</span>
          </td>
        </tr>
      </tbody>
    </table>
    <p v-else class="muted">No item’s cost has moved.</p>
  </section>
</template>

<style scoped>
.policy {
  white-space: normal;
}

table {
  table-layout: fixed;
}

h2 {
  font-size: var(--text-body);
}

h2 span {
  font-weight: 400;
}

.over-value {
  margin-right: calc(var(--difference-width) + var(--space-2));
}

button {
  display: block;
  max-width: 100%;
}
</style>
