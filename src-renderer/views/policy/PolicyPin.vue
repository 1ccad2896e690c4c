<script setup lang="ts">
import { DEFAULTS_ITEM } from '../../../shared/inputs/item-settings.ts';
import {
  POLICY_LABELS,
  POLICY_NAMES,
  type PolicyName,
} from '../../../shared/policy/policies/policies.ts';
import { useScenarioStore } from '../../stores/scenario.ts';
import { useItemEdit } from '../../stores/use-item-edit.ts';
import SelectField from '../../components/SelectField.vue';

const scenario = useScenarioStore();
const edit = useItemEdit();

const OPTIONS = [
  { value: undefined, label: 'Best for each item' },
  ...POLICY_NAMES.map((value) => ({ value, label: POLICY_LABELS[value] })),
];

function pin(policy: PolicyName | undefined): void {
  const item = DEFAULTS_ITEM;
  if (policy)
    void edit({ item, set: { policy } }, `Pinned the scenario to ${POLICY_LABELS[policy]}`);
  else void edit({ item, clear: ['policy'] }, 'Unpinned the scenario’s policy');
}
</script>

<template>
  <SelectField
    label="Policy for all items"
    inline
    :options="OPTIONS"
    :model-value="scenario.current?.defaults.policy"
    @update:model-value="pin"
  />
</template>
