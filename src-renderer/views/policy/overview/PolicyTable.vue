<script setup lang="ts">
import { Pin, PinOff } from '@lucide/vue';
import { computed } from 'vue';
import type { ItemSettings } from '../../../../shared/inputs/item-settings.ts';
import type { PolicyReport } from '../../../../shared/planning/item-reports.ts';
import { gapText } from '../../../../shared/planning/wording/certificate.ts';
import {
  policyTitle,
  POLICIES,
  type PolicyName,
} from '../../../../shared/policy/policies/policies.ts';
import AppBadge from '../../../components/AppBadge.vue';
import AppButton from '../../../components/AppButton.vue';
import { useScenarioStore } from '../../../stores/scenario.ts';
import { useItemEdit } from '../../../stores/use-item-edit.ts';
import { changeText, levelsText } from '../wording.ts';

const { report, own } = defineProps<{ report: PolicyReport; own: ItemSettings }>();
const { format } = useScenarioStore();
const edit = useItemEdit();

const money = computed(() => format.moneyLike(report.plan.yearly.cost));
const recommendedCost = computed(() => report.plan.yearly.cost - report.plan.yearly.pinCost);

function togglePin(policy: PolicyName): void {
  const { item } = report.plan;
  if (own.policy === policy) void edit({ item, clear: ['policy'] }, `Unpinned ${item}`);
  else void edit({ item, set: { policy } }, `Pinned ${item} to ${policyTitle(policy)}`);
}
</script>

<template>
  <div>
    <h3>Policies compared{{ report.plan.isOverCapacity ? ', without the capacity' : '' }}</h3>
    <table class="plain-table">
      <thead>
        <tr>
          <th>Policy and levels, in units</th>
          <th class="figure">Cost<br />a year</th>
          <th class="figure">Against the<br />recommended</th>
          <th class="figure">Proven<br />within</th>
          <th class="figure">Fill<br />rate</th>
          <th class="figure">Express<br />share</th>
          <th class="figure">Pin</th>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="policy in report.policies"
          :key="policy.name"
          :class="{ chosen: policy.name === report.plan.policy }"
        >
          <th scope="row" :title="POLICIES[policy.name].meaning">
            {{ policyTitle(policy.name) }}

            <span class="levels muted small">{{ levelsText(policy.parameters, format) }}</span>
          </th>
          <td class="figure">{{ money(policy.cost) }}</td>
          <td class="figure">
            <AppBadge v-if="policy.name === report.plan.recommended" tone="good"
              >Recommended</AppBadge
            >
            <template v-else>{{ changeText(policy.cost - recommendedCost, money) }}</template>
          </td>
          <td class="figure">
            {{ typeof policy.gap === 'number' ? gapText(policy.gap, format) : '–' }}
          </td>
          <td class="figure">
            {{ report.plan.isOverCapacity ? '–' : format.percent(policy.fillRate) }}
          </td>
          <td class="figure">{{ format.percent(policy.expressShare, 0) }}</td>
          <td class="pin figure">
            <AppButton
              :variant="own.policy === policy.name ? 'plain' : 'ghost'"
              :icon="own.policy === policy.name ? PinOff : Pin"
              :label="`${own.policy === policy.name ? 'Unpin' : 'Pin'} ${policyTitle(policy.name)}`"
              @click="togglePin(policy.name)"
            />
          </td>
        </tr>
      </tbody>
    </table>
    <p class="note muted small">
      These levels are for steady demand. Those in the rule above follow the forecast, and can
      differ. A pinned policy follows its rule alone, with no look-ahead from today’s stock.
    </p>
  </div>
</template>

<style scoped>
.note {
  margin-top: var(--space-2);
}

.levels {
  display: block;
}

.plain-table .pin {
  padding-block: 0;
  line-height: 0;
}

@container detail (width > 1100px) {
  .levels {
    display: inline;
    margin-left: var(--space-2);
  }
}
</style>
