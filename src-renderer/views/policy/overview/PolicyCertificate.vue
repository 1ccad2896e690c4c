<script setup lang="ts">
import { computed, ref } from 'vue';
import type { OptimumReport, PolicyReport } from '../../../../shared/planning/item-reports.ts';
import { isUnderConditions } from '../../../../shared/planning/suppliers/conditions.ts';
import { isWithin } from '../../../../shared/policy/gap.ts';
import { losesSales } from '../../../../shared/simulation/costs.ts';
import { asApiError, call } from '../../../api/client.ts';
import AppCallout from '../../../components/AppCallout.vue';
import { unitsOf } from '../../../components/labels.ts';
import { useScenarioStore } from '../../../stores/scenario.ts';

const { report } = defineProps<{
  report: PolicyReport;
  hasClosures: boolean;
  /** On past demand. Without that, a tick here would seem to vouch for the service above it. */
  keptService: boolean;
}>();
const scenario = useScenarioStore();

/** Up to this gap the certificate is shown as good news. */
const TIGHT_GAP = 0.1;
const optimum = ref<OptimumReport>();
const refusal = ref<string>();
const isWorking = ref(false);
const hasCertificate = computed(() => typeof (optimum.value ?? report.plan).gap === 'number');
/** The rule above follows the season, so its figures may lie far from the level. */
const seasonAside = computed(() =>
  report.plan.demand.warnings.some(({ kind }) => kind === 'season')
    ? ' with the season taken out'
    : '',
);

async function findOptimum(): Promise<void> {
  if (isWorking.value) return;
  isWorking.value = true;
  try {
    optimum.value = await call('exactOptimum', { scenarioId: scenario.id, item: report.plan.item });
  } catch (error) {
    const { kind, message } = asApiError(error);
    if (kind !== 'cancelled') refusal.value = message;
  }
  isWorking.value = false;
}
</script>

<template>
  <AppCallout
    :tone="keptService && isWithin((optimum ?? report.plan).gap, TIGHT_GAP) ? 'good' : 'info'"
  >
    <strong>{{ (optimum ?? report).certificate }}</strong>
    <p class="small" aria-live="polite">
      {{ hasCertificate ? 'That and the cost are' : 'The cost is' }} for the steady rule at today’s
      level, {{ unitsOf(report.plan.demand.mean, scenario.format) }} a {{ scenario.period
      }}{{ seasonAside }}, not for your own forecasts{{ hasClosures ? ',' : ' or' }} today’s stock{{
        hasClosures ? ' or a closure' : ''
      }}.
      <template v-if="optimum">
        The exact optimum costs {{ scenario.format.money(optimum.optimalCost) }} a year.
      </template>
      <template v-else-if="refusal">{{ refusal }}</template>
      <button
        v-else-if="
          report.plan.gap !== 0 &&
          !losesSales(report.plan.shortage) &&
          !isUnderConditions(report.plan)
        "
        class="link"
        :aria-disabled="isWorking"
        @click="findOptimum"
      >
        {{ isWorking ? 'Finding the exact optimum…' : 'Find the exact optimum' }}
      </button>
    </p>
  </AppCallout>
</template>
