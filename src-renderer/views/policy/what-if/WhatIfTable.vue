<script setup lang="ts">
import { computed } from 'vue';
import { shortageLabel } from '../../../../shared/export/cost-wording.ts';
import type { PolicyReport } from '../../../../shared/planning/item-reports.ts';
import { conditionsOf } from '../../../../shared/planning/suppliers/conditions.ts';
import { POLICY_ACTIONS, policyTitle } from '../../../../shared/policy/policies/policies.ts';
import { useScenarioStore } from '../../../stores/scenario.ts';
import { chosenPolicy } from '../chosen-policy.ts';
import { changeText } from '../wording.ts';

const { base, changed } = defineProps<{ base: PolicyReport; changed: PolicyReport }>();
const { format } = useScenarioStore();

interface Line {
  label: string;
  read: (report: PolicyReport) => number;
  write: (value: number) => string;
  writeChange?: (value: number) => string;
  kind?: 'total' | 'part';
}

const money = { write: format.moneyLike(base.plan.yearly.cost) };
const share = {
  write: format.percent,
  writeChange: (change: number) => `${format.number(change * 100, 1)} pts`,
};
const ORDERING: Line = {
  ...money,
  label: 'Ordering',
  kind: 'part',
  read: (report) => chosenPolicy(report).orderingCost ?? 0,
};
const LINES: Line[] = [
  { ...money, label: 'Cost a year', kind: 'total', read: ({ plan }) => plan.yearly.cost },
  {
    ...money,
    label: 'Express premium',
    kind: 'part',
    read: (report) => chosenPolicy(report).premiumCost,
  },
  { ...money, label: 'Holding', kind: 'part', read: (report) => chosenPolicy(report).holdingCost },
  {
    ...money,
    label: shortageLabel([base.plan]),
    kind: 'part',
    read: (report) => chosenPolicy(report).backorderCost,
  },
  ORDERING,
  { ...money, label: 'Purchases a year', read: ({ plan }) => plan.yearly.purchases },
  { ...share, label: 'Fill rate', read: ({ plan }) => plan.performance.fillRate },
  { ...share, label: 'Express share', read: ({ plan }) => plan.performance.expressShare },
  {
    write: format.quantity,
    label: 'Average stock, units',
    read: ({ plan }) => plan.performance.averageStock,
  },
];
const lines = computed(() =>
  LINES.filter((line) => line !== ORDERING || conditionsOf([base.plan, changed.plan]).orderCost),
);
</script>

<template>
  <table class="plain-table" aria-label="Today against the what-if">
    <thead>
      <tr>
        <td class="labels" />
        <th class="figure">Today</th>
        <th class="figure">What if</th>
        <th class="change figure">Change</th>
      </tr>
    </thead>
    <tbody>
      <tr>
        <th scope="row">Policy</th>
        <td class="policy figure small" :title="policyTitle(base.plan.policy)">
          {{ POLICY_ACTIONS[base.plan.policy] }}
        </td>
        <td class="policy figure small" :title="policyTitle(changed.plan.policy)">
          {{ POLICY_ACTIONS[changed.plan.policy] }}
        </td>
        <td />
      </tr>
      <tr v-for="{ label, read, write, writeChange, kind } in lines" :key="label" :class="kind">
        <th scope="row">{{ label }}</th>
        <td class="figure">{{ write(read(base)) }}</td>
        <td class="figure">{{ write(read(changed)) }}</td>
        <td class="figure">{{ changeText(read(changed) - read(base), writeChange ?? write) }}</td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
/* Fixed, so that the columns stay put while a slider moves. */
table {
  table-layout: fixed;
}

.labels {
  width: 142px;
}

.change {
  width: 16%;
}

/* Always two lines high, so that the rows below stay put too. */
.plain-table .policy {
  height: 44px;
  padding-block: 0;
  white-space: normal;
}

.total {
  font-weight: 600;
}

.part {
  color: var(--text-muted);
}

.plain-table .part th {
  padding-left: 20px;
}
</style>
