<script setup lang="ts">
import { computed, reactive } from 'vue';
import { OVER_CAPACITY_NOTE } from '../../../../shared/export/cost-wording.ts';
import type { ItemFields, ItemSettings } from '../../../../shared/inputs/item-settings.ts';
import type { PolicyReport } from '../../../../shared/planning/item-reports.ts';
import type { SupplierWhatIf } from '../../../../shared/planning/suppliers/what-if.ts';
import { useQuery } from '../../../api/use-query.ts';
import AppButton from '../../../components/AppButton.vue';
import AppCallout from '../../../components/AppCallout.vue';
import { useScenarioActions } from '../../../stores/scenario-actions.ts';
import { useScenarioStore } from '../../../stores/scenario.ts';
import LeverSlider from './LeverSlider.vue';
import WhatIfTable from './WhatIfTable.vue';
import { leversOf } from './levers.ts';

const { base, settings } = defineProps<{ base: PolicyReport; settings: ItemSettings }>();
const scenario = useScenarioStore();
const actions = useScenarioActions();

const levers = leversOf(settings, scenario.period, scenario.format, base.plan.suppliers);
const values = reactive(levers.map((lever) => lever.base));
const moved = computed(() =>
  levers
    .map((lever, k) => ({ lever, value: values[k] }))
    .filter(({ lever, value }) => value !== lever.base),
);
const whatIf = computed<ItemFields>(() =>
  Object.assign({}, ...moved.value.map(({ lever, value }) => lever.fieldsAt(value))),
);
const supplierWhatIf = computed(() => {
  let changes: SupplierWhatIf | undefined;
  for (const { lever, value } of moved.value) {
    if (!lever.ofSupplier) continue;
    const { source, term } = lever.ofSupplier;
    changes = { ...changes, [source]: { ...changes?.[source], [term]: value } };
  }
  return changes;
});

const answer = useQuery(
  'policyReport',
  () =>
    moved.value.length > 0
      ? {
          scenarioId: scenario.id,
          item: settings.item,
          whatIf: whatIf.value,
          supplierWhatIf: supplierWhatIf.value,
        }
      : null,
  { on: 'inputs' },
);

function reset(): void {
  levers.forEach((lever, k) => (values[k] = lever.base));
}

function save(): void {
  const changes = moved.value.map(
    ({ lever, value }) => `${lever.label.toLowerCase()} ${lever.write(value)}`,
  );
  actions.ask('what-if', {
    name: `${settings.item}: ${changes.join(', ')}`,
    edits: [{ item: settings.item, set: whatIf.value }],
  });
}
</script>

<template>
  <div class="what-if card">
    <div class="stack">
      <LeverSlider
        v-for="(lever, k) in levers"
        :key="lever.label"
        v-model="values[k]"
        :lever="lever"
      />
      <div class="row">
        <AppButton
          :disabled="moved.length === 0 || Boolean(answer.error ?? supplierWhatIf)"
          variant="primary"
          @click="save"
        >
          Save as a scenario…
        </AppButton>
        <AppButton :disabled="moved.length === 0" @click="reset">Reset</AppButton>
      </div>
      <p v-if="supplierWhatIf" class="muted small">
        The interval and lateness hold for all of a supplier’s items. To keep them, duplicate the
        scenario and change them under Data.
      </p>
    </div>
    <div :aria-busy="answer.loading">
      <AppCallout v-if="answer.error" tone="warning">{{ answer.error.message }}</AppCallout>
      <WhatIfTable v-else :base="base" :changed="answer.data ?? base" />
      <AppCallout v-if="(answer.data ?? base).plan.isOverCapacity" tone="danger">{{
        OVER_CAPACITY_NOTE
      }}</AppCallout>
    </div>
    <p class="rule" aria-live="polite">{{ answer.error ? '' : (answer.data ?? base).plan.rule }}</p>
  </div>
</template>

<style scoped>
.what-if {
  display: grid;
  grid-template-columns: minmax(260px, 1fr) 2fr;
  gap: var(--space-2) var(--space-4);
}

.rule {
  grid-column: 1 / -1;
  min-height: 2lh;
  font-weight: 500;
}

@container detail (width < 700px) {
  .what-if {
    grid-template-columns: minmax(0, 1fr);
  }
}
</style>
